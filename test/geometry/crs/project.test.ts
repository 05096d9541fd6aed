import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SpatialReference, project } from '../../../src/geometry/crs/index.js';
import { Envelope, Geometry, Point } from '../../../src/geometry/shapes/index.js';
import { near } from './near.js';

const { wgs84, webMercator } = SpatialReference;
const R = 6378137;
const mercator = (lon, lat) => [(R * lon * Math.PI) / 180, R * Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360))];
const sides = ({ xmin, ymin, xmax, ymax }) => [xmin, ymin, xmax, ymax];
const numbers = (text) => text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);

test('every kind of geometry keeps its structure, heights and measures, and the input is untouched', () => {
  for (const wkt of [
    'POINT ZM (10 50 5 6)',
    'MULTIPOINT ZM ((10 50 5 6), (11 51 7 8))',
    'MULTILINESTRING ZM ((10 50 1 2, 11 51 3 4), (-20 -30 5 6, -21 -31 7 8))',
    'POLYGON ZM ((1 1 1 2, 9 1 1 2, 9 9 1 2, 1 1 1 2), (6 2 3 4, 8 4 3 4, 8 2 3 4, 6 2 3 4))',
    'GEOMETRYCOLLECTION ZM (POINT ZM (10 50 5 6), LINESTRING ZM (10 50 1 2, 11 51 3 4))',
  ]) {
    const source = Geometry.from(wkt);
    const before = source.toWKT();
    const result = project(source, webMercator);
    const expected = numbers(before).flatMap((_, i, all) =>
      i % 4 ? [] : [...mercator(all[i], all[i + 1]), all[i + 2], all[i + 3]],
    );
    near(numbers(result.toWKT()), expected, 1e-6);
    assert.equal(result.toWKT().replace(/-?[\d.]+/g, ''), before.replace(/-?[\d.]+/g, ''));
    assert.equal(result.spatialReference, webMercator);
    assert.equal(source.toWKT(), before);
  }
});

test('GeoJSON is WGS 84, a local plane is only labelled, and empty stays empty', () => {
  near(project({ type: 'Point', coordinates: [10, 50] }, 3857), mercator(10, 50), 1e-6);
  const labelled = project(new Point([5, 6], null), webMercator);
  assert.deepEqual([labelled.x, labelled.y, labelled.spatialReference], [5, 6, webMercator]);
  for (const empty of [new Point(), new Envelope(), Geometry.from('POLYGON EMPTY')]) {
    const result = project(empty, webMercator);
    assert.deepEqual([result.type, result.isEmpty, result.spatialReference], [empty.type, true, webMercator]);
  }
});

test('a curve is projected along its whole length', () => {
  const arc = Geometry.from({
    curvePaths: [
      [
        [-10, 50],
        {
          c: [
            [10, 50],
            [0, 60],
          ],
        },
      ],
    ],
    spatialReference: { wkid: 4326 },
  });
  const vertices = project(project(arc, webMercator), wgs84).toGeoJSON().coordinates;
  assert.ok(vertices.length > 20);
  for (const [x, y] of vertices) near([Math.hypot(x, y - 50)], [10], 1e-9);
});

test('an envelope holds its curved sides, a pole inside it, or both sides of 180°', async () => {
  const inDegrees = async (box, code) => sides(project(new Envelope(box, await SpatialReference.load(code)), wgs84));
  // From PROJ's transform_bounds.
  near(await inDegrees([2e5, 5e6, 8e5, 7e6], 32633), [9.0700458, 45.0898017, 20.9299542, 63.1293397], 1e-6);
  near(await inDegrees([-1e6, -1e6, 1e6, 2e6], 3413), [-180, 69.5687658, 180, 90], 1e-6);
  near(await inDegrees([6e5, 1e6, 9e5, 2e6], 32660), [177.9098795, 9.0285234, -179.2226417, 18.0863946], 1e-6);
  near(await inDegrees([-20037508.35, -1e6, 20037508.35, 0], 3857), [-180, -8.9465739, 180, 0], 1e-6);
  const world = project(new Envelope(-180, -90, 180, 90), await SpatialReference.load(54009));
  near(
    sides(world),
    [-2, -1, 2, 1].map((radii) => radii * R * Math.SQRT2),
    1e-3,
  );
  const tall = project(new Envelope({ xmin: 1, ymin: 2, xmax: 3, ymax: 4, zmin: 5, zmax: 6, mmin: 7, mmax: 8 }), 3857);
  near(
    [...sides(tall), tall.zmin, tall.zmax, tall.mmin, tall.mmax],
    [...mercator(1, 2), ...mercator(3, 4), 5, 6, 7, 8],
    1e-6,
  );
});

test('a point outside a domain is an error that names it and the system', async () => {
  assert.throws(() => project('LINESTRING (0 0, 12 90)', webMercator), {
    code: 'out-of-range',
    message: /the point 12 90 is outside the domain of 3857 \(WGS 84 \/ Pseudo-Mercator\)/,
  });
  assert.throws(() => project(new Point(40, 120), webMercator), /40 120 is not a place in 4326.*longitude comes first/);
  const corner = new Point([1.8e7, 9e6], await SpatialReference.load(54012));
  assert.throws(() => project(corner, wgs84), /outside the domain of 54012/);
});
