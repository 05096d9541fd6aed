import assert from 'node:assert/strict';
import { test } from 'node:test';
import { geodeticToEcef } from '../../../src/core/ellipsoid.js';
import { inertialToFixed } from '../../../src/formats/vector/czml/inertial-to-fixed.js';
import { readGraphics } from '../../../src/formats/index.js';
import { Graphic } from '../../../src/graphics/graphic.js';
import { CZML } from './samples.js';

const T = Date.UTC(2020, 0, 1);
const distance = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));

test('packets become graphics, and what is not drawn is listed', async () => {
  const { graphics, warnings } = await readGraphics(CZML);
  const [plane, site, link, block] = graphics;
  assert.deepEqual([plane.times, plane.trail, plane.start, plane.end], [[T, T + 180_000], 30_000, T, T + 180_000]);
  assert.deepEqual(
    [30, 90, 150].map((seconds) => plane.isVisibleAt(T + seconds * 1000)),
    [true, false, true],
  );
  const [path, picture, label] = plane.symbol.symbols;
  assert.deepEqual(path, { type: 'line', width: 2, color: '#ff0000', dash: [8, 8] });
  assert.deepEqual([picture.width, picture.height, label.text, label.offset], [8, 8, 'Plane', [3, -4]]);
  assert.ok(distance(site.geometry.coordinates, [0, 0, 0]) < 1e-6);
  assert.deepEqual(
    [site.symbol.size, link.curve, block.extruded, block.geometry.coordinates[0][1]],
    [5, 'straight', true, [1, 0, 50]],
  );
  assert.match(warnings.join('\n'), /"ellipse" of packet "site" is not drawn[^]*1 lines join moving positions/);
  for (const graphic of graphics) assert.equal(new Graphic(graphic).id, graphic.id);
});

test("the inertial frame matches Vallado's example 3-15", () => {
  // The example's UT1 is 0.44 s before its UTC.
  const time = Date.UTC(2004, 3, 6, 7, 51, 28) + 386.009 - 439.9619;
  const fixed = inertialToFixed([5102508.958, 6123011.401, 6378136.928], time);
  // What remains is polar motion and the small terms of nutation.
  assert.ok(distance(fixed, [-1033479.383, 7901295.2754, 6380356.5958]) < 30);
});

// The samples are 2,100 km apart, and chords may stray by 1/50,000 of that.
for (const [algorithm, degree, withVelocity, least, most] of [
  ['LAGRANGE', 7, false, 0, 42],
  ['HERMITE', 5, true, 0, 42],
  ['LINEAR', 1, false, 78_500, 78_700],
]) {
  test(`${algorithm} samples of a circle stray from it by ${least} to ${most} m`, async () => {
    const [radius, rate] = [7e6, 0.001];
    const at = (t) => [radius * Math.cos(rate * t), 0, radius * Math.sin(rate * t)];
    const velocity = (t) => (withVelocity ? [-at(t)[2] * rate, 0, at(t)[0] * rate] : []);
    const samples = Array.from({ length: 9 }, (_, i) => i * 300 - 1200).flatMap((t) => [t, ...at(t), ...velocity(t)]);
    const position = {
      epoch: '2020-01-01T00:00Z',
      interpolationAlgorithm: algorithm,
      interpolationDegree: degree,
      [withVelocity ? 'cartesianVelocity' : 'cartesian']: samples,
    };
    const graphic = new Graphic((await readGraphics([{ id: 'a', position, point: {} }])).graphics[0]);
    let worst = 0;
    for (let t = -1200; t <= 1200; t += 7)
      worst = Math.max(worst, distance(geodeticToEcef(...graphic.positionAt(T + t * 1000), []), at(t)));
    assert.ok(worst >= least && worst <= most, `${worst} m`);
  });
}

test('later packets add samples, and a circle of references is skipped', async () => {
  const sample = (minute, lon) => ({
    id: 'a',
    position: { cartographicDegrees: [`2020-01-01T00:0${minute}Z`, lon, 0, 0] },
  });
  const { graphics, warnings } = await readGraphics([
    { ...sample(0, 0), point: {} },
    sample(2, 2),
    sample(1, 1),
    { id: 'b', point: {}, position: { reference: 'b#position' } },
  ]);
  assert.deepEqual(
    graphics.map(({ times }) => times),
    [[T, T + 60_000, T + 120_000]],
  );
  assert.match(warnings[0], /packet "b" is skipped.*circle/);
});
