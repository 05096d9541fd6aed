import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as g from '../../../src/geometry/index.js';
import { box, disc, flat, line, near, point, polygon } from './fixtures.js';

const square = flat('POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))');
const bowtie = polygon([
  [0, 0],
  [10, 10],
  [10, 0],
  [0, 10],
]);
const wkt = (shapes) => shapes.map((shape) => shape.toWKT());

test('results follow the dimension rules', () => {
  const [across, down] = [flat('LINESTRING (-5 5, 15 5)'), flat('LINESTRING (5 -5, 5 15)')];
  assert.equal(g.intersection(across, down).toWKT(), 'LINESTRING EMPTY');
  assert.deepEqual(g.intersections(across, down)[0].toGeoJSON(), { type: 'MultiPoint', coordinates: [[5, 5]] });
  assert.equal(g.intersection(square, across).toWKT(), 'LINESTRING (0 5, 10 5)');
  assert.ok(g.equals(g.union([across, square, flat('POINT (50 50)')]), square));
  assert.ok(g.equals(g.symmetricDifference(across, square), square));
  const three = flat('MULTIPOLYGON (((-5 -5, 0 -5, 0 0, -5 -5)), ((10 2, 12 2, 10 4, 10 2)), ((4 8, 6 8, 5 12, 4 8)))');
  assert.deepEqual(
    g.intersections(square, three).map((part) => part.type),
    ['multipoint', 'polyline', 'polygon'],
  );
});

test('outer rings come out clockwise, and given vertices keep their exact numbers', () => {
  const [ring] = g.union(box(0.1, 0.1, 0.7, 0.7), box(0.3, 0.3, 1.1, 1.1)).rings;
  assert.deepEqual([...new Set(ring.flat())].sort(), [0.1, 0.3, 0.7, 1.1]);
  assert.ok(ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0) < 0);
});

test('rings that double back along an edge are filled rightly', () => {
  near(
    g.area(
      polygon([
        [2, 7],
        [0, 7],
        [1, 7],
        [7, 1],
      ]),
    ),
    3,
  );
  const tangle = polygon([
    [0, 5],
    [5, 0],
    [5, 1],
    [0, 5],
    [0, 2],
    [0, 4],
    [4, 5],
    [0, 6],
    [6, 0],
    [4, 6],
  ]);
  assert.ok(!g.contains(g.simplify(tangle), point(2.5, 3.25)));
  assert.ok(g.contains(g.simplify(tangle), point(4.5, 1)));
});

test('a self-crossing polygon loses no area', () => {
  assert.equal(g.area(bowtie), 50);
  assert.equal(g.simplify(bowtie).partCount, 2);
  assert.equal(g.area(g.buffer(bowtie, 0)), 50);
  assert.equal(g.area(g.intersection(bowtie, box(0, 0, 10, 10))), 50);
  assert.ok(g.contains(bowtie, line([1, 4], [1, 6])) && g.contains(bowtie, line([9, 4], [9, 6])));
  const star = polygon([0, 2, 4, 1, 3].map((i) => [Math.sin(i * 0.4 * Math.PI), Math.cos(i * 0.4 * Math.PI)]));
  assert.ok(g.contains(g.simplify(star), point(0, 0)));
});

test('z and m are kept, and interpolated at new vertices', () => {
  const track = flat('LINESTRING ZM (-10 5 0 100, 20 5 30 400)');
  assert.deepEqual(g.intersection(track, square).paths, [
    [
      [0, 5, 10, 200],
      [10, 5, 20, 300],
    ],
  ]);
  const ramp = flat('POLYGON Z ((0 0 0, 20 0 20, 20 10 20, 0 10 0, 0 0 0))');
  for (const result of [
    g.intersection(ramp, square),
    g.difference(ramp, square),
    ...g.cut(ramp, flat('LINESTRING (7 -1, 7 11)')),
  ]) {
    for (const [x, , z] of result.rings.flat()) near(z, x);
  }
  assert.ok(g.convexHull(ramp).rings[0].every(([x, , z]) => z === x));
});

test('clip keeps the order and the passes of a line, and returns whole what is inside', () => {
  const window = new g.Envelope(0, 0, 10, 10, null);
  const paths = [
    [
      [0, 5],
      [10, 5],
    ],
    [
      [10, 5],
      [5, 5],
    ],
  ];
  assert.deepEqual(g.clip(flat('LINESTRING (-5 5, 15 5, 5 5)'), window).paths, paths);
  assert.ok(g.clip(disc(5, 5, 2), window).hasCurves);
  near(g.area(g.clip(disc(0, 0, 2), window)), Math.PI, 1e-3);
  assert.ok(g.clip(flat('POINT (11 5)'), window).isEmpty);
  assert.equal(g.area(g.clip(box(-180, 0, 180, 10), new g.Envelope(170, -5, -170, 5))), 100);
});

test('cut gives left, right, and then each uncut part', () => {
  const parts = flat('MULTIPOLYGON (((0 0, 10 0, 10 10, 0 10, 0 0)), ((20 0, 21 0, 21 1, 20 0)))');
  assert.deepEqual(g.cut(parts, flat('LINESTRING (3 -1, 3 11)')).map(g.area), [30, 70, 0.5]);
  assert.deepEqual(g.cut(square, flat('LINESTRING (3 11, 3 -1)')).map(g.area), [70, 30]);
  assert.deepEqual(g.cut(square, flat('LINESTRING (2 2, 4 2, 4 4, 2 4, 2 2)')).map(g.area), [4, 96]);
  for (const miss of ['(3 -1, 3 5)', '(0 -5, 0 15)', '(30 0, 30 9)'])
    assert.deepEqual(g.cut(square, flat(`LINESTRING ${miss}`)), []);
  assert.deepEqual(wkt(g.cut(flat('LINESTRING (0 0, 4 0, 4 2, 9 2)'), flat('LINESTRING (4 -5, 4 5)'))), [
    'LINESTRING (0 0, 4 0)',
    'MULTILINESTRING ((4 0, 4 2), (4 2, 9 2))',
  ]);
});

test('autoComplete fills only the gaps that a new line closes', () => {
  const withHole = flat('POLYGON ((20 0, 30 0, 30 10, 20 10, 20 0), (22 2, 24 2, 24 4, 22 2))');
  const lines = [flat('LINESTRING (5 2, 25 1.999)'), flat('LINESTRING (5 8, 25 7.999)')];
  const [gap, ...others] = g.autoComplete([square, withHole], lines);
  near(g.area(gap), 60);
  assert.deepEqual(others, []);
  assert.deepEqual(g.autoComplete([square, withHole], [lines[0]]), []);
  assert.deepEqual(g.autoComplete([], lines), []);
  assert.deepEqual(
    g.autoComplete([square], [flat('LINESTRING (-5 -5, 15 -5, 15 15, -5 15, -5 -5)')]).map(g.area),
    [300],
  );
});

test('hulls, extents and boundaries', () => {
  const points = [point(0, 0), point(4, 0), point(0, 3)];
  assert.deepEqual(g.convexHull(points, { unionResult: true }).map(g.area), [6]);
  assert.equal(g.convexHull(points).length, 3);
  assert.deepEqual(g.convexHull([]), []);
  const { xmin, ymin, xmax, ymax } = g.combineExtents(disc(0, 0, 2), square);
  [xmin, ymin, xmax, ymax].forEach((side, i) => near(side, [-2, -2, 10, 10][i]));
  assert.ok(g.boundary(disc(0, 0, 1)).hasCurves);
});

test('a point on an edge, or a hair from it, is placed exactly', () => {
  const triangle = polygon([
    [0, 0],
    [3, 0],
    [3, 3],
  ]);
  for (const shape of [triangle, g.Geometry.from(triangle)]) {
    assert.deepEqual(
      [g.contains, g.intersects, g.touches].map((test) => test(shape, point(1, 1))),
      [false, true, true],
    );
    assert.ok(g.contains(shape, point(1 + 2 ** -52, 1)));
    assert.ok(g.disjoint(shape, point(1, 1 + 2 ** -52)));
  }
});

test('collections are taken member by member where that has a meaning', () => {
  const mixed = flat('GEOMETRYCOLLECTION (POINT (20 0), POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0)))');
  assert.ok(g.intersects(mixed, flat('POINT (20 0)')));
  assert.equal(g.distanceBetween(mixed, flat('POINT (23 4)')), 5);
  assert.equal(g.buffer(mixed, 1).partCount, 2);
  assert.throws(() => g.difference(mixed, square), { code: 'unsupported' });
});
