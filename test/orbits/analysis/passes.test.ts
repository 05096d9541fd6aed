import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromEcef, lineOfSight, lookAngles, passes, readElements, toEcef } from '../../../src/orbits/index.js';
import { EPOCH, FLEET } from '../element-sets.js';

const [low, , , stationary] = (await readElements(FLEET)).satellites;

test('a pass of a second or two is found, wherever it falls among the samples', () => {
  const overhead = EPOCH + 1_000_000;
  const [lon, lat] = low.positionAt(overhead);
  for (const before of [5000, 37_000, 600_000]) {
    const [pass, ...others] = passes(
      low,
      { lon, lat },
      { start: overhead - before, end: overhead + 20_000, minElevation: 89 },
    );
    assert.deepEqual(others, []);
    assert.ok(Math.abs(pass.culmination.time - overhead) < 5 && pass.set.time - pass.rise.time < 3000);
  }
});

test('a pass that is cut by the span has null ends', () => {
  const [lon] = stationary.positionAt(EPOCH);
  const span = { start: EPOCH, end: EPOCH + 3_600_000 };
  assert.deepEqual(
    passes(stationary, [lon, 40], span).map(({ rise, set }) => [rise, set]),
    [[null, null]],
  );
  assert.deepEqual(passes(stationary, [lon + 180, 40], span), []);
  assert.throws(() => passes(low, [0, 0], { start: EPOCH, end: Infinity }), { code: 'limit-exceeded' });
  assert.throws(() => passes(low, [0, 0]), /needs a start and an end/);
});

test('look angles and Earth-fixed coordinates', () => {
  assert.deepEqual(toEcef('0 0 1km'), [6_379_137, 0, 0]);
  assert.ok(Math.abs(fromEcef([0, 0, 6_356_852.314])[2] - 100) < 0.001);
  const { azimuth, elevation, range } = lookAngles([0, 0], fromEcef([6_379_137, -1000, 0]));
  assert.ok(Math.abs(azimuth - 270) + Math.abs(elevation - 45) + Math.abs(range - 1414.2136) < 1e-4);
  assert.throws(() => fromEcef([1, 2]), { code: 'invalid-value' });
});

test('sight follows the ellipsoid, which is 21 km lower at the poles', () => {
  const overPole = (z) => [fromEcef([3e6, 0, z]), fromEcef([-3e6, 0, z])];
  assert.equal(lineOfSight(...overPole(6_356_753)), true);
  assert.equal(lineOfSight(...overPole(6_356_751)), false);
  assert.equal(lineOfSight(...overPole(6_456_753), { clearance: '100km' }), true);
  assert.equal(lineOfSight(...overPole(6_456_751), { clearance: '100km' }), false);
  for (const height of [0, -400]) {
    assert.equal(lineOfSight([35, 31, height], [36, 32, 5e5]), true);
    assert.equal(lineOfSight([35, 31, height], [70, 32, 5e5]), false);
  }
});
