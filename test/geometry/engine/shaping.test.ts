import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as g from '../../../src/geometry/index.js';
import { box, disc, flat, line, near, point } from './fixtures.js';

const square = flat('POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))');
const corner = flat('LINESTRING (0 0, 10 0, 10 10)');

test('buffers have the areas of their formulas', () => {
  near(g.area(g.buffer(flat('POINT (3 4)'), 2)), 4 * Math.PI, 0.013);
  near(g.area(g.buffer(square, 1)), 140 + Math.PI, 0.004);
  assert.equal(g.area(g.buffer(square, -1)), 64);
  assert.ok(g.buffer(square, -5).isEmpty && g.buffer(corner, -1).isEmpty);
  const pinhole = flat('POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (4 4, 6 4, 5 6, 4 4))');
  assert.equal(g.buffer(pinhole, 30).partCount, 1);
});

test('many buffers take the last distance for the rest, and can be united', () => {
  const points = [point(0, 0), point(3, 0), point(20, 0)];
  assert.deepEqual(
    g.buffer(points, [1, 3]).map(({ extent }) => extent.width),
    [2, 6, 6],
  );
  assert.deepEqual(
    g.buffer(points, [1, 3], { unionResult: true }).map((each) => each.partCount),
    [2],
  );
  assert.deepEqual(g.buffer([], [1], { unionResult: true }), []);
});

test('offset goes to the right, with each kind of join', () => {
  const paths = (distance, options) => g.offset(corner, distance, options).paths;
  assert.deepEqual(paths(1), [
    [
      [0, -1],
      [11, -1],
      [11, 10],
    ],
  ]);
  assert.deepEqual(paths(-1), [
    [
      [0, 1],
      [9, 1],
      [9, 10],
    ],
  ]);
  assert.deepEqual(paths(-8), [
    [
      [0, 8],
      [2, 8],
      [2, 10],
    ],
  ]);
  assert.deepEqual(paths(1, { offsetType: 'bevelled' }), [
    [
      [0, -1],
      [10, -1],
      [11, 0],
      [11, 10],
    ],
  ]);
  assert.deepEqual(paths(1, { bevelRatio: 1.2 }), paths(1, { offsetType: 'bevelled' }));
  near(g.length(g.offset(corner, 1, { offsetType: 'rounded' })), 20 + Math.PI / 2, 1e-3);
  assert.ok(paths(1, { offsetType: 'rounded', flattenError: 1e-12 })[0].length < 100);
  assert.equal(g.offset(flat('LINESTRING (0 0, 10 0, 0 0)'), 1, { offsetType: 'squared' }).extent.xmax, 11);
  assert.deepEqual(
    [1, -1].map((distance) => g.area(g.offset(square, distance))),
    [64, 144],
  );
  assert.equal(g.area(g.offset(square, -1, { offsetType: 'bevelled' })), 142);
  assert.equal(g.length(g.offset(g.boundary(square), -4)), 8);
  assert.deepEqual(g.offset(flat('LINESTRING Z (0 0 1, 5 0 2)'), 1).paths, [
    [
      [0, -1, 1],
      [5, -1, 2],
    ],
  ]);
});

test('densify and generalize undo one another, with z and m', () => {
  const track = flat('LINESTRING ZM (0 0 0 0, 9 0 3 30)');
  const dense = g.densify(track, 4);
  assert.deepEqual(dense.paths, [
    [
      [0, 0, 0, 0],
      [3, 0, 1, 10],
      [6, 0, 2, 20],
      [9, 0, 3, 30],
    ],
  ]);
  assert.deepEqual(g.generalize(dense, 0.1).paths, track.paths);
  assert.equal(g.generalize(flat('LINESTRING (0 0, 5 1, 10 0)'), 0.9).pointCount, 3);
  assert.ok(!g.generalize(square, 20).isEmpty && g.generalize(square, 20, { removeDegenerateParts: true }).isEmpty);
  assert.equal(g.generalize(new g.Envelope(0, 0, 5, 5), 1).type, 'polygon');
});

test('isSimple follows the rules for each type, and simplify meets them', () => {
  const esri = (...rings) => g.Geometry.from({ rings }, null);
  const counterClockwise = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 0],
  ];
  const simple = [
    flat('LINESTRING (0 0, 2 2, 2 0, 0 2)'),
    flat('LINESTRING Z (0 0 0, 0 0 5)'),
    flat('POLYGON ((0 0, 0 9, 9 9, 9 0, 5 0, 6 3, 4 3, 5 0, 0 0))'),
    flat('MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((1 1, 2 1, 2 2, 1 1)))'),
    esri(counterClockwise.toReversed()),
    square,
    disc(0, 0, 1),
  ];
  const faulty = [
    flat('MULTIPOINT (1 1, 1 1)'),
    flat('LINESTRING (0 0, 0 0, 1 1)'),
    flat('POLYGON ((0 0, 1 0, 1 0, 1 1, 0 0))'),
    flat('POLYGON ((0 0, 1 1, 2 2, 2 0, 1 1, 0 2, 0 0))'),
    flat('MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((0 0, 1 1, 0 1, 0 0)))'),
    flat('MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0)), ((5 1, 6 1, 6 2, 5 1)))'),
    esri(counterClockwise),
  ];
  assert.deepEqual(
    simple.map(g.isSimple),
    simple.map(() => true),
  );
  assert.deepEqual(
    faulty.map(g.isSimple),
    faulty.map(() => false),
  );
  assert.ok(faulty.map(g.simplify).every(g.isSimple));
  const turned = g.simplify(g.scale(disc(0, 0, 1), -1, 1));
  assert.ok(turned.hasCurves);
  near(g.area(turned), Math.PI);
});

test('extend goes to the nearest crossing, as its options say', () => {
  const walls = flat('MULTILINESTRING ((-1 -5, -1 5), (9 -5, 9 5), (4 -5, 4 5))');
  const paths = (options) => g.extend(flat('LINESTRING Z (0 0 10, 2 0 12)'), walls, options).paths[0];
  assert.deepEqual(paths(), [
    [-1, 0, 9],
    [0, 0, 10],
    [2, 0, 12],
    [4, 0, 14],
  ]);
  assert.deepEqual(paths({ relocateEnds: true, keepEndAttributes: true }), [
    [-1, 0, 10],
    [4, 0, 12],
  ]);
  assert.deepEqual(paths({ doNotExtendFromStart: true, noEndAttributes: true }), [
    [0, 0, 10],
    [2, 0, 12],
    [4, 0, 0],
  ]);
  assert.equal(paths({ doNotExtendFromEnd: true }).length, 3);
  assert.equal(g.extend(flat('LINESTRING (0 0, 0 1)'), walls), null);
  assert.equal(g.extend(flat('MULTILINESTRING ((0 0, 1 0), (1 0, 1 1))'), walls).pointCount, 5);
  assert.throws(() => paths({ keepEndAttributes: true, noEndAttributes: true }), /cannot both/);
});

test('reshape replaces the stretch between the first and last crossing', () => {
  const detour = flat('LINESTRING (7 -1, 7 2, 3 2, 3 -1)');
  assert.equal(
    g.reshape(flat('LINESTRING (0 0, 5 0, 10 0)'), detour).toWKT(),
    'LINESTRING (0 0, 3 0, 3 2, 7 2, 7 0, 10 0)',
  );
  assert.equal(g.length(g.reshape(flat('MULTILINESTRING ((0 0, 4 0), (6 0, 10 0))'), detour)), 14);
  assert.equal(g.area(g.reshape(square, detour)), 92);
  assert.equal(g.area(g.reshape(square, flat('LINESTRING (3 1, 3 -2, 7 -2, 7 1)'))), 108);
  assert.equal(g.area(g.reshape(square, flat('LINESTRING (-1 3, 3 -1)'))), 98);
  assert.equal(g.reshape(square, flat('LINESTRING (5 5, 5 -5)')), null);
});

test('move, rotate and scale', () => {
  assert.deepEqual(g.move(point(1, 2, 3), 10, 20).toGeoJSON(), point(11, 22, 3));
  assert.deepEqual(g.rotate(point(2, 1), 450, point(1, 1)).toGeoJSON(), point(1, 2));
  assert.deepEqual(g.rotate(line([0, 0], [4, 0]), 90).paths, [
    [
      [2, -2],
      [2, 2],
    ],
  ]);
  assert.deepEqual(g.scale(line([1, 1], [3, 2]), -2, 3, { origin: point(1, 1) }).paths, [
    [
      [1, 1],
      [-3, 4],
    ],
  ]);
  const envelope = new g.Envelope(0, 0, 4, 2);
  assert.deepEqual([g.rotate(envelope, 30).type, g.scale(envelope, -1, 2).type], ['polygon', 'envelope']);
  assert.equal(g.scale(envelope, -1, 2).width, 4);
  const origin = g.project(point(10, 0), g.SpatialReference.webMercator);
  near(g.rotate(point(11, 0), 180, origin).x, 9);
});

test('curves stay curves when they are moved, and are measured as such', () => {
  const ellipse = g.move(g.rotate(g.scale(disc(0, 0, 1), 3, -1), 90), 5, 0);
  assert.ok(ellipse.hasCurves && g.setZ(ellipse, 4).hasCurves);
  near(g.area(ellipse), 3 * Math.PI);
  near(g.length(ellipse), 13.364893220555258);
  near(ellipse.extent.height, 6);
  near(g.area(g.scale(g.rotate(ellipse, 30), 2, 0.25)), 1.5 * Math.PI);
  const ring = g.boundary(disc(0, 0, 2));
  const { x, y } = g.createPointAlong(ring, 2);
  near(Math.hypot(x - 2 * Math.cos(1), y + 2 * Math.sin(1)), 0);
  near(g.nearestCoordinate(ring, flat('POINT (3 4)')).distance, 3);
  near(g.fractionAlong(ring, flat('POINT (0 5)')), 0.75, 1e-7);
});

test('normalizeCentralMeridian folds and cuts at the edge of the world', async () => {
  assert.deepEqual(g.normalizeCentralMeridian(point(550, 5)).toGeoJSON(), point(-170, 5));
  const paths = [
    [
      [170, 0, 0],
      [180, 5, 1],
    ],
    [
      [-180, 5, 1],
      [-170, 10, 2],
    ],
  ];
  assert.deepEqual(g.normalizeCentralMeridian(line([170, 0, 0], [190, 10, 2])).paths, paths);
  for (const shape of [box(170, 0, 190, 10), box(-550, 0, -530, 10), new g.Envelope(170, 0, -170, 10)]) {
    const folded = g.normalizeCentralMeridian(shape);
    assert.deepEqual([folded.partCount, g.area(folded), folded.extent.xmin, folded.extent.xmax], [2, 200, -180, 180]);
  }
  near(g.normalizeCentralMeridian(g.Geometry.from(point(3e7, 0), 3857)).x, 3e7 - 2 * Math.PI * 6378137, 1e-6);
  const utm = g.Geometry.from(point(5e7, 0), await g.SpatialReference.load(32631));
  assert.equal(g.normalizeCentralMeridian(utm), utm);
});

test('a label point is far from the edges of the largest part, even of a sliver', () => {
  const { x, y } = g.labelPoint(flat('MULTIPOLYGON (((20 0, 21 0, 21 1, 20 0)), ((0 0, 10 0, 10 10, 0 10, 0 0)))'));
  near(Math.hypot(x - 5, y - 5), 0, 0.02);
  const sliver = flat('POLYGON ((0 0, 1000 0, 1000 0.001, 0 0))');
  assert.ok(g.contains(sliver, g.labelPoint(sliver)));
});

test('z and m are set and removed', () => {
  const both = g.setZAndM(corner, 1, 2);
  assert.deepEqual(
    [both, g.removeZ(both), g.setM(g.removeM(both), 7)].map(({ paths }) => paths[0][0]),
    [
      [0, 0, 1, 2],
      [0, 0, 2],
      [0, 0, 1, 7],
    ],
  );
  assert.deepEqual(g.removeZAndM(both).paths, corner.paths);
  assert.equal(g.removeZAndM(corner), corner);
  assert.equal(g.setZ(new g.Envelope(0, 0, 1, 1), 5).zmax, 5);
});

test('nearest places and places along a line', () => {
  const parts = flat('MULTILINESTRING Z ((0 0 0, 10 0 10), (30 0 0, 40 0 0, 50 0 0))');
  const summary = ({ coordinate: { x, z }, distance, partIndex, pointIndex }) => [
    x,
    z,
    distance,
    partIndex,
    pointIndex,
  ];
  assert.deepEqual(summary(g.nearestCoordinate(parts, flat('POINT (4 3)'))), [4, 4, 3, 0, 0]);
  assert.deepEqual(summary(g.nearestVertex(parts, flat('POINT (46 3)'))), [50, 0, 5, 1, 2]);
  assert.deepEqual(summary(g.nearestCoordinate(square, flat('POINT (4 3)'))), [4, undefined, 0, -1, -1]);
  assert.deepEqual(
    [-1, 5, 20, 30, 99].map((distance) => g.createPointAlong(parts, distance).x),
    [0, 5, 40, 50, 50],
  );
  const fractions = [
    ['45 2', -1],
    ['45 2', 1],
    ['-1 0', -1],
    ['-1 0', 2],
    ['0 3', -1],
  ];
  assert.deepEqual(
    fractions.map(([at, tolerance]) => g.fractionAlong(parts, flat(`POINT (${at})`), tolerance)),
    [25 / 30, NaN, NaN, 0, 0],
  );
  // A degree of the equator is 111,319.49 m, and the first of a meridian 110,574.39 m.
  near(g.fractionAlong(line([0, 0], [1, 0], [1, 1]), point(1, 0)), 111319.49 / (111319.49 + 110574.39), 1e-7);
});
