import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SpatialReference } from '../../../src/geometry/crs/spatial-reference.js';
import {
  Envelope,
  Geometry,
  GeometryCollection,
  Multipoint,
  Point,
  Polygon,
  Polyline,
} from '../../../src/geometry/shapes/index.js';

const { wgs84, webMercator } = SpatialReference;
const fields = (p) => [p.x, p.y, p.z, p.m, p.spatialReference?.wkid ?? null];
const box = (e) => [e.xmin, e.ymin, e.xmax, e.ymax];
const square = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
  [x, y],
];

test('a point takes every usual form', () => {
  const _ = undefined;
  for (const [point, expected] of [
    [new Point(1, 2), [1, 2, _, _, 4326]],
    [new Point(1, 2, 0), [1, 2, 0, _, 4326]],
    [new Point(1, 2, 3, 4), [1, 2, 3, 4, 4326]],
    [new Point('1', '2', '3'), [1, 2, 3, _, 4326]],
    [new Point(1, 2, webMercator), [1, 2, _, _, 3857]],
    [new Point(1, 2, 3, 'EPSG:27700'), [1, 2, 3, _, 27700]],
    [new Point(1, 2, { spatialReference: webMercator }), [1, 2, _, _, 3857]],
    [new Point(1, 2, 3, 4, 3857), [1, 2, 3, 4, 3857]],
    [new Point(1, 2, null), [1, 2, _, _, null]],
    [new Point([1, 2, 3], 3857), [1, 2, 3, _, 3857]],
    [new Point(Float64Array.of(1, 2)), [1, 2, _, _, 4326]],
    [new Point({ x: 1, y: 2, m: 4, spatialReference: { wkid: 102100 } }), [1, 2, _, 4, 3857]],
    [new Point({ lat: 2, lng: 1, height: 3 }), [1, 2, 3, _, 4326]],
    [new Point(new Point(1, 2, null)), [1, 2, _, _, null]],
  ])
    assert.deepEqual(fields(point), expected);
});

test('lines and polygons take one part or several', () => {
  const path = [
    [1, 2],
    [3, 4],
  ];
  for (const input of [path, [path], [path, []], { paths: [path] }, path.map((p) => new Point(p))]) {
    assert.deepEqual(new Polyline(input).paths, [path]);
  }
  assert.equal(new Polyline([new Point(1, 2, webMercator), [3, 4]]).spatialReference, webMercator);
  assert.equal(new Polyline(path, { wkid: 3857 }).spatialReference, webMercator);
  assert.equal(new Polyline({ paths: [path], spatialReference: null }).spatialReference, null);
  assert.deepEqual(fields(new Polyline([[1, 2, 9]], { hasM: true }).point(0)), [1, 2, undefined, 9, 4326]);
  assert.deepEqual(new Polygon(square(0, 0, 1).slice(0, 4)).rings, [square(0, 0, 1)]);
  assert.deepEqual(
    new Multipoint(path).points.map((p) => p.y),
    [2, 4],
  );
});

test('bad coordinates are refused with their cause', () => {
  for (const [make, message] of [
    [() => new Point(1, NaN), /NaN is not a finite number/],
    [() => new Point(1), /a coordinate is missing/],
    [() => new Point(undefined, 2), /a coordinate is missing/],
    [() => new Point(null, 2), /null is not a finite number/],
    [() => new Point(1, 2, Infinity), /Infinity is not a finite/],
    [() => new Point({ east: 1 }), /\{"east":1\} is not a position/],
    [
      () =>
        new Polyline([
          [1, 2],
          [3, 'x'],
        ]),
      /\[3,"x"\] is not a position/,
    ],
    [() => new Polyline([1, 2, 3, 4]), /1 is not a position/],
    [() => new Polygon('abc'), /not a list of positions/],
    [() => new Envelope(0, 0, 1, NaN), /NaN is not a finite/],
    [() => new Envelope({ west: 1 }), /needs xmin/],
  ])
    assert.throws(make, { code: 'invalid-geometry', message });
  const mixed = [new Point(1, 2), new Point(1, 2, webMercator)];
  for (const make of [() => new Polyline(mixed), () => new GeometryCollection(mixed), () => new Envelope(...mixed)]) {
    assert.throws(make, { code: 'spatial-reference', message: /3857 does not match 4326/ });
  }
  assert.throws(() => new Multipoint([[1, 2]]).point(1), { code: 'out-of-range' });
});

test('shapes cannot be changed, through themselves or their input or output', () => {
  const ring = square(0, 0, 2);
  const polygon = new Polygon(ring);
  ring[1][0] = 9;
  polygon.rings[0][1][0] = 9;
  polygon.toGeoJSON().coordinates[0][1][0] = 9;
  assert.deepEqual(polygon.rings, [square(0, 0, 2)]);
  assert.throws(() => (new Point(1, 2).x = 5), TypeError);
  assert.throws(() => (polygon.spatialReference = null), TypeError);
  assert.throws(() => (polygon.extent.xmin = 5), TypeError);
  assert.throws(() => new GeometryCollection([polygon]).geometries.pop(), TypeError);
});

test('every kind can be empty, in every format', () => {
  for (const Kind of [Point, Multipoint, Polyline, Polygon, Envelope, GeometryCollection]) {
    const empty = new Kind();
    assert.ok(empty instanceof Geometry && empty.isEmpty && empty.extent.isEmpty, Kind.name);
    assert.equal(empty.spatialReference, wgs84);
    assert.ok(Geometry.from(JSON.stringify(empty)).equals(empty), Kind.name);
    assert.ok(Geometry.from(empty.toGeoJSON()).isEmpty && Geometry.from(empty.toWKT()).isEmpty, Kind.name);
  }
  assert.ok(!({} instanceof Geometry));
});

test('an extent covers x, y, z and m', () => {
  const line = new Polyline([
    [1, 8, -3, 7],
    [5, 2, 4, null],
    [2, 3, 0, 9],
  ]);
  const { spatialReference, ...numbers } = line.extent;
  assert.deepEqual(numbers, { xmin: 1, ymin: 2, xmax: 5, ymax: 8, zmin: -3, zmax: 4, mmin: 7, mmax: 9 });
  const all = new GeometryCollection([line, new Point(), 'POINT (-1 20)']).extent;
  assert.deepEqual([...box(all), all.zmin], [-1, 2, 5, 20, -3]);
});

test('an envelope runs eastward on the globe, and sorts its corners in a plane', () => {
  const across = new Envelope(170, -10, -160, 10);
  assert.deepEqual([across.width, across.height, across.center.x], [30, 20, -175]);
  assert.equal(
    across.toWKT(),
    'MULTIPOLYGON (((170 -10, 180 -10, 180 10, 170 10, 170 -10)), ((-180 -10, -160 -10, -160 10, -180 10, -180 -10)))',
  );
  assert.deepEqual(box(new Envelope(170, -10, -160, 10, null)), [-160, -10, 170, 10]);
  assert.deepEqual(box(new Envelope(new Point(5, 1), new Point(2, 3))), [2, 1, 5, 3]);
  assert.deepEqual(box(new Envelope([1, 2, 0, 3, 4, 9])), [1, 2, 3, 4]);
});

test('the second argument of from() relabels and does not move', () => {
  const collection = Geometry.from('SRID=27700;GEOMETRYCOLLECTION (POINT (1 2))');
  assert.equal(collection.geometries[0].spatialReference.wkid, 27700);
  assert.equal(Geometry.from(collection), collection);
  assert.deepEqual(fields(Geometry.from(collection, null).geometries[0]), [1, 2, undefined, undefined, null]);
  assert.equal(
    Geometry.from({ x: 1, y: 2, spatialReference: { wkid: 27700 } }, webMercator).spatialReference,
    webMercator,
  );
});

test('equals() notices each difference', () => {
  const texts = [
    'LINESTRING (0 0, 2 0)',
    'LINESTRING (2 0, 0 0)',
    'LINESTRING Z (0 0 0, 2 0 0)',
    'LINESTRING M (0 0 1, 2 0 NaN)',
    'LINESTRING M (0 0 1, 2 0 2)',
    'MULTIPOINT (0 0, 2 0)',
    'MULTILINESTRING ((0 0), (2 0))',
    'CIRCULARSTRING (0 0, 1 1, 2 0)',
    'SRID=3857;LINESTRING (0 0, 2 0)',
    'SRID=0;LINESTRING (0 0, 2 0)',
  ];
  for (const a of texts)
    for (const b of texts) assert.equal(Geometry.from(a).equals(Geometry.from(b)), a === b, `${a}, ${b}`);
});

test('loose rings nest by containment, in any order', () => {
  const groups = (...rings) => new Polygon(rings).ringGroups();
  assert.deepEqual(groups(square(1, 1, 8), square(20, 0, 1), square(3, 3, 1), square(0, 0, 10)), [[1], [2], [3, 0]]);
  assert.deepEqual(
    groups(square(0, 0, 4), [
      [0, 0],
      [4, 2],
      [2, 4],
    ]),
    [[0, 1]],
    'a hole with every vertex on the shell',
  );
  assert.deepEqual(
    groups(
      [
        [0, 0],
        [4, 0],
        [4, 4],
        [2, 1],
        [0, 4],
      ],
      [
        [2, 1],
        [4, 4],
        [0, 4],
      ],
    ),
    [[0], [1]],
    'an island in a bay',
  );
  const across = (size) => [
    [180 - size, -size],
    [size - 180, -size],
    [size - 180, size],
    [180 - size, size],
  ];
  assert.deepEqual(groups(across(10), across(5)), [[0, 1]]);
  const atolls = Array.from({ length: 2500 }, (_, i) => [
    square(i % 50, Math.floor(i / 50), 0.8),
    square((i % 50) + 0.2, Math.floor(i / 50) + 0.2, 0.4),
  ]);
  assert.deepEqual(
    new Polygon(atolls.flat()).ringGroups(),
    atolls.map((_, i) => [2 * i, 2 * i + 1]),
  );
});
