import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import * as g from '../../../src/geometry/index.js';
import { between, holds, line, near, point, polygon } from './fixtures.js';

const { WGS84 } = geographiclib.Geodesic;
const CURVES = ['geodesic', 'loxodrome', 'great-elliptic', 'normal-section', 'shape-preserving'];
const apart = (a, b) => WGS84.Inverse(a[1], a[0], b[1], b[0]).s12;
const metres = (min, max) => between(Math.log(min), Math.log(max)).map(Math.exp);

function travel([lon, lat], azimuth, distance) {
  const { lon2, lat2 } = WGS84.Direct(lat, lon, azimuth, distance);
  return [lon2, lat2];
}

const centres = fc.oneof(
  fc.tuple(between(-180, 180), between(-90, 90)),
  fc.constantFrom([180, 10], [-180, -60], [0, 90], [40, -90], [179.99, 89.9]),
);
const scatter = (count) =>
  fc.array(fc.tuple(between(0, 360), between(0, 1)), { minLength: count, maxLength: 2 * count });
const spread = (centre, size, offsets) => offsets.map(([azimuth, share]) => travel(centre, azimuth, share * size));

/** The distance to a path of geodesics, by ternary search along each. */
function distanceToPath(path, place) {
  return Math.min(
    ...path.slice(1).map((end, i) => {
      const edge = WGS84.InverseLine(path[i][1], path[i][0], end[1], end[0]);
      const gap = (s) => apart([edge.Position(s).lon2, edge.Position(s).lat2], place);
      let [low, high] = [0, edge.s13];
      while (high - low > 1e-3) {
        const [a, b] = [low + (high - low) * 0.4, high - (high - low) * 0.4];
        if (gap(a) < gap(b)) high = b;
        else low = a;
      }
      return Math.min(gap(low), gap(0), gap(edge.s13));
    }),
  );
}

test('the nearest place on a line agrees with a search', () =>
  holds(25, centres, metres(100, 4e6), scatter(3), (centre, size, offsets) => {
    const [place, ...path] = spread(centre, size, offsets);
    const { distance, coordinate } = g.nearestCoordinateGeodetic(line(...path), point(...place));
    near(distance, distanceToPath(path, place), 0.002);
    near(apart([coordinate.x, coordinate.y], place), distance, 1e-6);
  }));

const onFrame = ([x, y]) => Math.abs(x) === 180 || Math.abs(y) === 90;

function checkBuffer(shape, distance, places, signed) {
  const result = g.bufferGeodetic(shape, distance);
  const tolerance = Math.max(0.01, Math.abs(distance) * 0.002);
  assert.ok(g.isSimple(result));
  const stride = Math.ceil(result.pointCount / 150);
  for (const ring of result.rings) {
    for (let i = 1; i < ring.length; i += stride) {
      const [a, b] = [ring[i - 1], ring[i]];
      assert.ok(Math.abs(b[0]) <= 180 && Math.abs(b[1]) <= 90);
      if (onFrame(a) && onFrame(b)) continue;
      for (const place of [b, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]])
        near(signed(place), distance, tolerance, `at ${place}`);
    }
  }
  for (const place of places.filter((each) => !onFrame(each) && Math.abs(signed(each) - distance) > tolerance)) {
    assert.equal(g.contains(result, point(...place)), signed(place) < distance, `at ${place}`);
  }
}

test('each vertex of the buffer of a point lies at its distance, to a millimetre', () =>
  holds(40, centres, metres(1, 19e6), scatter(8), (centre, distance, offsets) => {
    for (const place of g.bufferGeodetic(point(...centre), distance).rings.flat()) {
      if (!onFrame(place)) near(apart(centre, place), distance, 0.001);
    }
    checkBuffer(point(...centre), distance, spread(centre, 2 * distance, offsets), (place) => apart(centre, place));
  }));

test('the buffer of a line follows it at its distance, and holds just what is nearer', () =>
  holds(
    14,
    centres,
    metres(1e3, 6e6),
    metres(0.01, 3),
    scatter(3),
    scatter(8),
    (centre, size, ratio, offsets, probes) => {
      const shape = g.Geometry.from(line(...spread(centre, size, offsets)));
      const places = spread(centre, size * (1 + 2 * ratio), probes);
      checkBuffer(shape, size * ratio, places, (place) => g.nearestCoordinateGeodetic(shape, point(...place)).distance);
    },
  ));

test('so does the buffer of an area, outwards and inwards', () =>
  holds(
    14,
    centres,
    metres(1e3, 6e6),
    between(-0.3, 1.5),
    scatter(5),
    scatter(8),
    (centre, size, ratio, corners, probes) => {
      const star = corners.map(([, share], i) => [(360 * i) / corners.length, 0.2 + 0.8 * share]);
      const shape = g.Geometry.from(polygon(spread(centre, size, star)));
      const edge = g.boundary(shape);
      checkBuffer(shape, size * ratio, spread(centre, size * (1 + 2 * ratio), probes), (place) => {
        const outside = g.nearestCoordinateGeodetic(shape, point(...place)).distance;
        return outside || -g.nearestCoordinateGeodetic(edge, point(...place)).distance;
      });
    },
  ));

const places = fc.tuple(between(-89, 89), between(-75, 75));

test('on every curve, a move by the measured distance and azimuth arrives', () =>
  holds(25, places, places, fc.constantFrom(...CURVES), (from, to, curve) => {
    const { distance, azimuth1 } = g.distanceGeodetic(point(...from), point(...to), { curve });
    const { x, y } = g.moveGeodetic(point(...from), distance, azimuth1, { curve });
    near(apart([x, y], to), 0, curve === 'shape-preserving' ? 0.01 : 1e-5);
    assert.ok(distance >= apart(from, to) - 1e-6);
  }));

test('on every curve, lengths and areas are those of ever denser geodesics', () =>
  holds(10, places, scatter(3), fc.constantFrom(...CURVES), (centre, corners, curve) => {
    const shape = polygon(
      spread(
        centre,
        1e6,
        corners.map(([, share], i) => [(360 * i) / corners.length, 0.5 + share / 2]),
      ),
    );
    const dense = g.densifyGeodetic(shape, 2000, { curve });
    const [ring] = dense.rings;
    assert.ok(ring.slice(1).every((place, i) => apart(ring[i], place) <= 2000 + 1e-6));
    near(g.lengthGeodetic(shape, { curve }) / g.lengthGeodetic(dense), 1, 2e-7);
    near(g.areaGeodetic(shape, { curve }) / g.areaGeodetic(dense), 1, 3e-6);
  }));
