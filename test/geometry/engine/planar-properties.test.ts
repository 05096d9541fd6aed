import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import DistanceOp from 'jsts/org/locationtech/jts/operation/distance/DistanceOp.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';
import * as g from '../../../src/geometry/index.js';
import { between, holds, line, near, point, polygon } from './fixtures.js';

const toJsts = (shape) => new GeoJSONReader(new GeometryFactory()).read(g.Geometry.from(shape).toGeoJSON());
const assertValid = (shape) =>
  assert.ok(g.isSimple(shape) && (shape.isEmpty || IsValidOp.isValid(toJsts(shape))), shape.toWKT());

// A coarse grid makes shared edges and vertices common; tenths make them all but shared.
const grid = fc.integer({ min: 0, max: 7 });
const ordinates = [grid, grid.map((i) => 3 + i * 0.1), between(0, 7)];
const positions = (minLength, maxLength) =>
  fc.oneof(
    ...ordinates.map((ordinate) => fc.array(fc.tuple(ordinate, ordinate), { minLength, maxLength, size: 'max' })),
  );
const polygons = fc.array(positions(3, 10), { minLength: 1, maxLength: 2 }).map((rings) => polygon(...rings));
const lines = positions(2, 8).map((path) => line(...path));
const probes = fc.array(fc.tuple(between(-3.01, 10.02), between(-3.03, 10.04)), { minLength: 20, maxLength: 20 });

test('the areas of set operations add up, and their results are valid', () =>
  holds(120, polygons, polygons, (a, b) => {
    const results = [g.union, g.intersection, g.difference, g.symmetricDifference].map((operation) => operation(a, b));
    results.forEach(assertValid);
    const [either, both, only, one] = results.map(g.area);
    near(either + both, g.area(a) + g.area(b));
    near(only + both, g.area(a));
    near(one + both, either);
  }));

test('the lengths of a line inside and outside an area add up', () =>
  holds(100, lines, polygons, (a, b) =>
    near(g.length(g.intersection(a, b)) + g.length(g.difference(a, b)), g.length(g.union([a]))),
  ));

test('the pieces of a cut make the whole', () =>
  holds(150, fc.oneof(polygons, lines), lines, (shape, cutter) => {
    const pieces = g.cut(shape, cutter);
    if (!pieces.length) return;
    const size = shape.type === 'Polygon' ? g.area : g.length;
    near(
      pieces.reduce((sum, piece) => sum + size(piece), 0),
      size(shape),
    );
    near(size(g.symmetricDifference(g.union(pieces), shape)), 0);
    if (size === g.area) pieces.forEach(assertValid);
  }));

test('results of simplify are simple, and hold the points that the input winds round', () =>
  holds(150, polygons, probes, (shape, places) => {
    const simple = g.simplify(shape);
    assert.ok(g.isSimple(simple));
    assert.equal(g.simplify(simple), simple);
    for (const place of places) assert.equal(g.contains(simple, point(...place)), g.contains(shape, point(...place)));
  }));

test('a buffer holds just the points within its distance', () =>
  holds(80, fc.oneof(polygons, lines), between(-1, 3), probes, (shape, distance, places) => {
    const result = g.buffer(shape, distance);
    assertValid(result);
    const source = shape.type === 'Polygon' ? g.union([shape]) : shape;
    const edge = shape.type === 'Polygon' ? g.boundary(source) : source;
    if (source.isEmpty) return assert.ok(result.isEmpty);
    const signed = (place) =>
      g.nearestCoordinate(edge, point(...place)).distance *
      (source !== edge && g.contains(source, point(...place)) ? -1 : 1);
    const tolerance = Math.abs(distance) / 1000;
    for (const place of result.rings.flat()) near(signed(place), distance, tolerance);
    for (const place of places) {
      if (Math.abs(signed(place) - distance) > tolerance)
        assert.equal(g.contains(result, point(...place)), signed(place) < distance);
    }
  }));

test('an offset line never lies beyond its distance, and an offset area is valid', () =>
  holds(
    60,
    lines,
    polygons,
    between(-1, 1),
    fc.constantFrom('mitered', 'bevelled', 'squared'),
    (path, shape, distance, offsetType) => {
      for (const place of g.offset(path, distance, { offsetType: 'rounded' }).paths.flat()) {
        assert.ok(g.nearestCoordinate(path, point(...place)).distance <= Math.abs(distance) + 1e-9);
      }
      const moved = g.offset(shape, distance || 1, { offsetType });
      assertValid(moved);
      near(g.area(distance < 0 ? g.difference(shape, moved) : g.difference(moved, shape)), 0);
    },
  ));

test('distances agree with an exhaustive search', () =>
  holds(60, fc.oneof(polygons, lines), lines, between(-9, 9), (a, b, shift) => {
    const [first, second] = [a.type === 'Polygon' ? g.union([a]) : a, g.move(b, shift, 1)];
    if (!first.isEmpty) near(g.distanceBetween(first, second), DistanceOp.distance(toJsts(first), toJsts(second)));
  }));

test('a label point lies inside', () =>
  holds(60, polygons, (shape) => assert.ok(g.area(shape) < 1e-9 || g.contains(shape, g.labelPoint(shape)))));
