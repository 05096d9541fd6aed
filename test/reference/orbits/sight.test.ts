import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromEcef, lineOfSight, lookAngles, passes, readElements } from '../../../src/orbits/index.js';
import { referenceJson } from '../../support/reference.js';

const satelliteOf = async ({ line1, line2 }) => (await readElements(`${line1}\n${line2}`)).satellites[0];

test('59 lines of sight, and the clearance of each to a metre', async () => {
  const { cases } = referenceJson('orbits/expected-sight.json');
  assert.equal(cases.length, 59);
  for (const { a, b, time, blocked, clearance, range, tag } of cases) {
    const place = async (end) => (end.line1 ? (await satelliteOf(end)).positionAt(time) : fromEcef(end.ecef));
    const [from, to] = [await place(a), await place(b)];
    assert.equal(lineOfSight(from, to), !blocked, tag);
    assert.equal(lineOfSight(to, from), !blocked, tag);
    assert.ok(Math.abs(lookAngles(from, to).range - range) < 1, tag);
    if (clearance < -1e6) continue;
    assert.equal(lineOfSight(from, to, { clearance: clearance - 1 }), true, tag);
    assert.equal(lineOfSight(from, to, { clearance: clearance + 1 }), false, tag);
  }
});

test('52 passes', async (t) => {
  let [count, worst] = [0, 0];
  for (const expected of referenceJson('orbits/expected-passes.json').cases) {
    const found = passes(await satelliteOf(expected), expected.station, expected);
    assert.equal(found.length, expected.passes.length, expected.name);
    expected.passes.forEach((pass, i) => {
      count++;
      for (const key of ['rise', 'culmination', 'set']) {
        const [want, got, label] = [pass[key], found[i][key], `${expected.name}, ${key} ${i}`];
        assert.equal(got === null, want === null, label);
        if (!want) continue;
        assert.ok(Math.abs(got.elevation - want.elevation) < 0.001, label);
        // A high orbit's peak is too flat to have a sharp time.
        if (key === 'culmination' && want.range > 5e6) continue;
        assert.ok(Math.abs(got.time - Date.parse(want.time)) < 1000, label);
        if (key === 'culmination') continue;
        worst = Math.max(worst, Math.abs(got.time - Date.parse(want.time)));
        assert.ok(Math.abs(got.azimuth - want.azimuth) < 0.01 && Math.abs(got.range - want.range) < 50, label);
      }
    });
  }
  t.diagnostic(`worst rise or set ${worst} ms`);
  assert.ok(worst < 1.5, `${worst} ms`);
  assert.equal(count, 52);
});
