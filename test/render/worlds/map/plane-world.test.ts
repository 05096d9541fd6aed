import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SpatialReference } from '../../../../src/geometry/crs/spatial-reference.js';
import { densify } from '../../../../src/render/symbols/lines/densify.js';
import { loadProjection } from '../../../../src/render/worlds/map/load-projection.js';
import { plainCylinder } from '../../../../src/render/worlds/map/map-projection.js';
import { PlaneWorld } from '../../../../src/render/worlds/map/plane-world.js';
import { between, close, closeAngle, forAll } from '../../../camera/sight.js';

const HALF_WORLD = 20_037_508.342789244;
const mercator = new PlaneWorld(plainCylinder(true));
const load = async (code) => new PlaneWorld(await loadProjection(SpatialReference.from(code)));
const place = (world, lon, lat) => world.place(lon, lat, 0, [0, 0, 0]);
const path = (...positions) => ({ coords: Float64Array.from(positions.flatMap(([lon, lat]) => [lon, lat, 0])) });
const degrees = new PlaneWorld(plainCylinder(false));
const traced = (given) =>
  degrees
    .trace(given)
    .map(({ coords }) => [...coords].filter((_, i) => i % 3 < 2).map((v) => +((v / HALF_WORLD) * 180).toFixed(6)));

test('a line is cut at 180°, with its time there', () => {
  assert.deepEqual(traced(path([179, 0], [-179, 2])), [
    [179, 0, 180, 1],
    [-180, 1, -179, 2],
  ]);
  assert.deepEqual(traced(path([-179, 0], [-181, 2])), [
    [-179, 0, -180, 1],
    [180, 1, 179, 2],
  ]);
  const pieces = degrees.trace({ ...path([179.5, 0], [-178.5, 0]), times: Float64Array.of(0, 8) });
  assert.deepEqual(
    pieces.map(({ times }) => [...times]),
    [
      [0, 2],
      [2, 8],
    ],
  );
});

test('a vertex on 180° keeps to the side of its line', () => {
  assert.deepEqual(traced(path([179, 0], [-180, 0], [179, 1])), [[179, 0, 180, 0, 179, 1]]);
  assert.deepEqual(traced(path([180, 0], [-179, 0])), [[-180, 0, -179, 0]]);
  assert.deepEqual(traced(path([180, 0], [180, 1], [-180, 2])), [[180, 0, 180, 1, 180, 2]]);
});

test('Web Mercator is a square that repeats', () => {
  close(place(mercator, 90, 0)[0], HALF_WORLD / 2, 1e-6);
  close(place(mercator, 0, 90)[1], HALF_WORLD, 1e-3);
  close(mercator.locate([HALF_WORLD * 2.5, 0])[0], 90, 1e-9);
  assert.equal(mercator.locate([0, HALF_WORLD + 1]), null);
});

test('the cut and the repeat of a projection are found', async () => {
  for (const [code, seam, period] of [
    [3832, -30, 2 * HALF_WORLD],
    [4269, 180, 2 * HALF_WORLD],
    [54030, 180, 0],
    [5070, 84, 0],
    [3413, undefined, 0],
  ]) {
    const world = await load(code);
    assert.equal(world.projection.isCut, seam !== undefined, `${code}`);
    if (seam) closeAngle(world.seam, seam, 1e-4, `${code}`);
    close(world.period, period, 10, `the period of ${code}`);
  }
});

test('a grid in feet, or one that counts south and west, is in metres with north up', async () => {
  for (const [code, lon, lat] of [
    [2263, -73.9, 40.8],
    [5513, 15, 50],
    [2053, 29, -26],
  ]) {
    const world = await load(code);
    const [here, north, east] = [place(world, lon, lat), place(world, lon, lat + 0.01), place(world, lon + 0.01, lat)];
    close(north[1] - here[1], 1110, 15, `${code}`);
    close(east[0] - here[0], 1115 * Math.cos((lat * Math.PI) / 180), 10, `${code}`);
    close(world.locate(here)[1], lat, 1e-7);
  }
});

for (const code of [3857, 3832, 3413, 54009, 27700, '+proj=aeqd +lat_0=47 +lon_0=8', '+proj=ortho +lat_0=40']) {
  test(`no line smears across ${code}, and places come back`, async () => {
    const world = code === 3857 ? mercator : await load(code);
    let segments = 0;
    forAll(
      [between(-180, 180), between(-84, 84), between(-180, 180), between(-84, 84)],
      (lon, lat, toLon, toLat) => {
        const point = place(world, lon, lat);
        if (!Number.isNaN(point[0])) close(world.locate(point)[1], lat, 1e-4);
        for (const { coords } of world.trace(densify(path([lon, lat], [toLon, toLat]), 'geodesic', true))) {
          for (let at = 3; at < coords.length; at += 3, segments++) {
            assert.ok(Math.hypot(coords[at] - coords[at - 3], coords[at + 1] - coords[at - 2]) <= 5e6);
          }
        }
      },
      60,
    );
    assert.ok(segments > 500);
  });
}
