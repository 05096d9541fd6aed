import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readElements, toEcef } from '../../../src/orbits/index.js';
import { referenceBytes, referenceJson, referenceText } from '../../support/reference.js';

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
const { satellites } = await readElements(referenceBytes('orbits/catalog.tle'));

test('240 positions are within 2.5 mm of Skyfield', (t) => {
  const { cases } = referenceJson('orbits/expected-positions.json');
  const errors = cases.flatMap(({ id, time, ecef, lon, lat, height }) => {
    const satellite = satellites.find((candidate) => candidate.id === id);
    const geodetic = distance(toEcef(satellite.positionAt(time)), toEcef([lon, lat, height]));
    return [distance(satellite.stateAt(time).position, ecef), geodetic];
  });
  t.diagnostic(`worst ${Math.max(...errors).toFixed(3)} m`);
  assert.equal(cases.length, 240);
  assert.ok(Math.max(...errors) < 0.0025);
});

test("Vallado's verification set", async (t) => {
  const { satellites, warnings } = await readElements(referenceBytes('orbits/SGP4-VER.TLE'));
  assert.equal(satellites.length, 32);
  assert.equal(warnings.length, 5);
  for (const warning of warnings) assert.match(warning, /^line \d+: the checksum/);
  let [satellite, states, worst] = [null, 0, 0];
  for (const line of referenceText('orbits/tcppver.out').trim().split('\n')) {
    const [minutes, ...expected] = line.trim().split(/\s+/).slice(0, 7).map(Number);
    if (line.includes('xx')) satellite = satellites.find(({ id }) => +id === minutes);
    // 33334 fails at once, and the file repeats the state before it.
    else if (satellite.id === '33334') assert.equal(satellite.stateAt(satellite.epochs[0]), null);
    else {
      const state = satellite.stateAt(satellite.epochs[0] + minutes * 60_000, 'inertial');
      assert.ok(state, `${satellite.id} at ${minutes}`);
      const metres = expected.map((km) => km * 1000);
      worst = Math.max(worst, distance(state.position, metres));
      assert.ok(distance(state.position, metres) < 0.0045, `${satellite.id} at ${minutes}`);
      assert.ok(distance(state.velocity, metres.slice(3)) < 0.001, `${satellite.id} at ${minutes}`);
      states++;
    }
  }
  t.diagnostic(`${states} states, worst ${worst.toFixed(4)} m`);
  assert.equal(states, 666);
  for (const [id, minutes] of Object.entries({ 22312: 495, 28350: 1560, 28872: 55, 29141: 440, 33333: 25 })) {
    const failing = satellites.find((candidate) => candidate.id === id);
    assert.equal(failing.positionAt(failing.epochs[0] + minutes * 60_000), null, id);
  }
});

test('old elements give no position rather than an absurd one', (t) => {
  for (const [days, least, most] of [
    [0, 0, 3],
    [3, 3, 10],
    [30, 94, 130],
    [120, 540, 700],
    [3650, 1000, 17_000],
    [-3650, 1000, 17_000],
  ]) {
    const time = Date.UTC(2026, 7, 22 + days, 12);
    let lost = 0;
    for (const satellite of satellites) {
      const position = satellite.stateAt(time)?.position;
      if (!position) lost++;
      else
        assert.ok(
          Math.hypot(...position) < 1.5 * (satellite.properties.apogee + 6_378_137),
          `${satellite.id}, ${days}`,
        );
    }
    t.diagnostic(`${lost} without a position after ${days} days`);
    assert.ok(lost >= least && lost <= most, `${lost} after ${days} days`);
  }
});

test('objects close to re-entry never come back once they are gone', async () => {
  const decaying = (await readElements(referenceBytes('orbits/celestrak-decaying.tle'))).satellites;
  let goneCount = 0;
  for (const satellite of decaying) {
    const found = Array.from(
      { length: 500 },
      (_, i) => !!satellite.positionAt(satellite.epochs[0] + (i + 1) * 7.3 * 86_400_000),
    );
    const gone = found.indexOf(false);
    if (gone >= 0) goneCount++;
    assert.ok(gone < 0 || !found.includes(true, gone), satellite.id);
  }
  assert.ok(goneCount > 60);
});
