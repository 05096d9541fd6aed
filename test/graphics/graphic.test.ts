import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { Point, Polygon } from '../../src/geometry/shapes/index.js';
import { curveBetween } from '../../src/graphics/curve-between.js';
import { GraphicCollection } from '../../src/graphics/graphic-collection.js';
import { Change, Graphic } from '../../src/graphics/graphic.js';

const earth = geographiclib.Geodesic.WGS84;
const square = {
  type: 'Polygon',
  coordinates: [
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 0],
    ],
  ],
};
const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);

function watched(init) {
  const collection = new GraphicCollection();
  const graphic = collection.add(init);
  const changes = [];
  collection.observer = { changed: (_, flags) => changes.push(flags) };
  return { graphic, changes };
}

test('each field reports its own change once, refuses bad values, and returns to its default', () => {
  for (const [name, good, bad, flag] of [
    ['geometry', new Point(1, 2), { type: 'Point', coordinates: [0, 91] }, Change.geometry],
    ['symbol', { type: 'line', width: 2 }, { type: 'line', width: -1 }, Change.symbol],
    ['curve', 'loxodrome', 'wiggly', Change.geometry],
    ['surfacePlacement', 'relative', 'floating', Change.geometry],
    ['extruded', true, 'tall', Change.geometry],
    ['start', '2026-01-01', '2026-02-30', Change.time],
    ['end', new Date(5), NaN, Change.time],
    ['trail', 'all', '-1s', Change.time],
    ['times', [1, 2], [2, 1], Change.geometry | Change.time],
    ['isVisibleAt', () => true, 'true', Change.callbacks],
    ['animation', () => ({}), {}, Change.callbacks],
    ['visible', false, 'maybe', Change.state],
    ['selected', true, {}, Change.state],
    ['zIndex', 3, 'top', Change.order],
  ]) {
    const { graphic, changes } = watched({});
    const initial = graphic[name];
    graphic[name] = good;
    graphic[name] = good;
    const kept = graphic[name];
    assert.notEqual(kept, initial, name);
    assert.throws(() => (graphic[name] = bad), { name: 'SceneError', message: new RegExp(name) });
    assert.equal(graphic[name], kept, name);
    graphic[name] = null;
    assert.equal(graphic[name], initial, name);
    assert.deepEqual(changes, [flag, flag], name);
  }
});

test('properties are copied, and writes to them take effect', () => {
  const given = { a: 1 };
  const { graphic, changes } = watched({ properties: given });
  graphic.properties.a = 1;
  graphic.properties.b = 2;
  delete graphic.properties.a;
  delete graphic.properties.absent;
  assert.deepEqual([graphic.rawProperties, given], [{ b: 2 }, { a: 1 }]);
  assert.deepEqual(changes, [Change.properties, Change.properties]);
  const bare = new Graphic();
  bare.properties.x = 1;
  assert.deepEqual([bare.rawProperties, new Graphic().rawProperties], [{ x: 1 }, {}]);
});

test('only polygons given as GeoJSON default to linear edges', () => {
  const graphic = new Graphic({ geometry: square });
  assert.equal(graphic.curve, 'linear');
  graphic.geometry = new Polygon(square.coordinates);
  assert.equal(graphic.curve, undefined);
  assert.equal(new Graphic(JSON.parse(JSON.stringify(graphic))).curve, 'geodesic');
});

test('a projected geometry has no position until its projection is assigned', () => {
  const graphic = new Graphic({ geometry: new Point([1e6, 2e6], 3857) });
  assert.equal(graphic.positionAt(0), null);
  graphic.geographic = new Point(9, 17.7);
  assert.deepEqual(graphic.positionAt(0), [9, 17.7, 0]);
  graphic.geometry = new Point([0, 0], 3857);
  assert.equal(graphic.geographic, undefined);
});

test('a track spans its times, and waits at its ends once they are lifted', () => {
  const track = new Graphic({ points: '179 0 0, -179 0 1000', times: [1000, 3000] });
  assert.deepEqual([track.start, track.end, track.positionAt(999), track.positionAt(3001)], [1000, 3000, null, null]);
  const { position, heading, pitch } = track.poseAt(2500);
  [-179.5, 0, 750].forEach((expected, i) => near(position[i], expected, 1e-8));
  near(heading, 90, 1e-6);
  near(pitch, (Math.atan(1000 / 222_639) * 180) / Math.PI, 1e-3);
  track.end = Infinity;
  assert.deepEqual(track.positionAt(1e12), [-179, 0, 1000]);
  assert.deepEqual(new Graphic(JSON.parse(JSON.stringify(track))).toJSON(), track.toJSON());
});

test('a track keeps its heading at rest, and has no position between its parts', () => {
  const coordinates = [
    [
      [0, 0],
      [0, -0.01],
      [0, -0.01],
    ],
    [
      [5, 5],
      [6, 5],
    ],
  ];
  const track = new Graphic({
    geometry: { type: 'MultiLineString', coordinates },
    times: [
      [0, 10, 20],
      [50, 60],
    ],
  });
  near(track.poseAt(15).heading, 180, 1e-6);
  assert.deepEqual(
    [20, 30, 50].map((time) => track.positionAt(time)),
    [[0, -0.01, 0], null, [5, 5, 0]],
  );
});

test('a track grows by its geometry and then its times, or by both at once', () => {
  const { graphic, changes } = watched({ points: '0 0, 1 0', times: [0, 1] });
  assert.throws(() => (new Graphic({ points: '0 0, 1 0' }).times = [0, 1, 2]), /3 times for 2 vertices/);
  graphic.points = [...graphic.points, [2, 0]];
  assert.equal(graphic.trackTimes, undefined);
  graphic.times = [...graphic.times, 2];
  assert.equal(graphic.end, 2);
  assert.throws(() => graphic.assign({ points: '0 0, 5 0', times: [0] }), /1 times for 2/);
  changes.length = 0;
  graphic.assign({ points: '0 0, 5 0', times: [0, 9], selected: true });
  assert.deepEqual([graphic.end, changes], [9, [Change.geometry | Change.time | Change.state]]);
});

test('positions and headings agree with GeographicLib, near and far', () => {
  const real = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
  fc.assert(
    fc.property(
      real(-180, 180),
      real(-89, 89),
      real(0, 360),
      real(1, 7.29),
      real(0, 1),
      (lon, lat, azimuth, power, t) => {
        const end = earth.Direct(lat, lon, azimuth, 10 ** power);
        const expected = earth.Direct(lat, lon, azimuth, 10 ** power * t);
        const { position, heading } = new Graphic({
          points: [
            [lon, lat],
            [end.lon2, end.lat2],
          ],
          times: [0, 1],
        }).poseAt(t);
        near(earth.Inverse(position[1], position[0], expected.lat2, expected.lon2).s12, 0, 0.05);
        if (Math.abs(expected.lat2) < 89.9) near(((heading - expected.azi2 + 540) % 360) - 180, 0, 0.1);
      },
    ),
    { seed: 3, numRuns: 1000 },
  );
});

test('a geodesic between nearly opposite points meets its end by a way that is nearly shortest', () => {
  for (const end of [
    [180, 0],
    [179.7, 0],
    [179.8, 0.2],
    [-179.9, -0.1],
  ]) {
    const leg = curveBetween([0, 0, 0], [...end, 0]);
    let length = 0;
    for (let i = 0; i < 100; i++) {
      const [a, b] = [leg(i / 100), leg((i + 1) / 100)];
      length += earth.Inverse(a[1], a[0], b[1], b[0]).s12;
    }
    near(earth.Inverse(leg(1)[1], leg(1)[0], end[1], end[0]).s12, 0, 0.01);
    near(length / earth.Inverse(0, 0, end[1], end[0]).s12, 1, 0.002);
  }
});

test('a track follows its curve', () => {
  const on = (curve, points) => new Graphic({ points, times: [0, 1], curve });
  const rhumb = on('rhumb', '-70 10, 20 60');
  near(rhumb.poseAt(0.1).heading, rhumb.poseAt(0.9).heading, 1e-3);
  assert.deepEqual(on('linear', '-70 10, 20 60').positionAt(0.5), [-25, 35, 0]);
  near(on('straight', '-45 0, 45 0').positionAt(0.5)[2], 6_378_137 * (Math.SQRT1_2 - 1), 0.01);
});
