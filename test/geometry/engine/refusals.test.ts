import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as g from '../../../src/geometry/index.js';
import { box, flat, line, point } from './fixtures.js';

const square = box(0, 0, 10, 10);
const diagonal = line([0, 0], [10, 10]);

test('mixed spatial references are refused, by name', () => {
  const other = g.Geometry.from(point(1, 1), 3857);
  const names = `contains within crosses disjoint equals intersects overlaps touches union intersection intersections
    difference symmetricDifference combineExtents distanceBetween nearestCoordinate nearestVertex distanceGeodetic
    nearestCoordinateGeodetic cut clip extend reshape fractionAlong`;
  for (const name of names.split(/\s+/)) {
    assert.throws(
      () => g[name](point(1, 1), other),
      { code: 'spatial-reference', message: /4326.*3857|3857.*4326/ },
      name,
    );
  }
  assert.throws(() => g.lengthGeodetic(flat('LINESTRING (0 0, 1 1)')), /needs a spatial reference/);
  assert.throws(() => g.lengthGeodetic(g.Geometry.from(diagonal, 2154)), /not loaded/);
});

test('numbers that are not finite are refused', () => {
  for (const bad of [NaN, Infinity, undefined]) {
    for (const name of 'buffer bufferGeodetic offset densify densifyGeodetic generalize rotate setZ setM createPointAlong'.split(
      ' ',
    )) {
      assert.throws(() => g[name](diagonal, bad), /must be a finite number/, name);
    }
    assert.throws(() => g.move(square, 1, bad), /deltaY/);
    assert.throws(() => g.moveGeodetic(point(0, 0), 1, bad), /azimuth/);
    assert.throws(() => g.contains(box(0, 0, bad, 1), point(5, 5)), { code: 'invalid-geometry' });
    assert.throws(() => g.distanceGeodetic(point(0, bad), point(5, 5)), /not a position/);
  }
  assert.throws(() => g.scale(square, 1e308, 1), /finite/);
});

test('more than ten million vertices are refused', () => {
  const requests = [
    () => g.densify(diagonal, 1e-6),
    () => g.densifyGeodetic(diagonal, 0.01),
    () => g.buffer(square, 1, { maxDeviation: 1e-15 }),
    () => g.bufferGeodetic(line(...Array.from({ length: 200 }, (_, i) => [i % 2 ? 170 : 0, 10])), 1),
    () => g.ellipseGeodesic({ center: point(0, 0), semiAxis1Length: 1e6, maxSegmentLength: 0.01 }),
    () => g.normalizeCentralMeridian(line([0, 0], [1e12, 0])),
  ];
  for (const request of requests) assert.throws(request, { code: 'limit-exceeded', message: /ten million/ });
});

test('other slips are named', () => {
  assert.throws(() => g.lengthGeodetic(diagonal, { unit: 'acres' }), /"acres" is not a unit of length/);
  assert.throws(() => g.lengthGeodetic(diagonal, { units: 'km' }), /it is called "unit"/);
  assert.throws(() => g.lengthGeodetic(diagonal, 'km'), /not an options object/);
  assert.throws(() => g.lengthGeodetic(diagonal, { curve: 'straight' }), /not a curve/);
  assert.throws(() => g.distanceGeodetic(point(40, -120), point(0, 0)), /longitude comes first/);
  assert.throws(() => g.moveGeodetic(point(0, 80), 2e6, 10, { curve: 'rhumb' }), /ends at the pole/);
  assert.throws(() => g.relate(square, square, 'T*F'), /DE-9IM/);
  assert.throws(() => g.offset(point(0, 0), 1), /not point/);
  assert.throws(() => g.union([]), /empty/);
  assert.throws(() => g.buffer([square], []), /empty/);
});

test('empty inputs give empty results', () => {
  for (const type of ['Point', 'MultiPoint', 'LineString', 'Polygon']) {
    const empty = { type, coordinates: [] };
    const names = 'buffer bufferGeodetic densify densifyGeodetic generalize rotate setZ';
    for (const name of names.split(' ')) assert.ok(g[name](empty, 1).isEmpty, `${name} ${type}`);
    for (const name of ['boundary', 'convexHull', 'simplify', 'normalizeCentralMeridian'])
      assert.ok(g[name](empty).isEmpty, name);
    for (const name of ['area', 'length', 'areaGeodetic', 'lengthGeodetic']) assert.equal(g[name](empty), 0, name);
    for (const name of ['nearestCoordinate', 'nearestVertex', 'nearestCoordinateGeodetic'])
      assert.equal(g[name](empty, point(0, 0)), null);
    assert.ok(g.clip(empty, new g.Envelope(0, 0, 1, 1)).isEmpty && g.isSimple(empty));
    assert.deepEqual(
      [g.cut(empty, diagonal), g.intersections(empty, square), g.distanceBetween(empty, square)],
      [[], [], NaN],
    );
  }
  assert.ok(g.labelPoint(new g.Polygon()).isEmpty && g.createPointAlong(new g.Polyline(), 1).isEmpty);
  assert.ok(g.offset(new g.Polygon(), 1).isEmpty && g.moveGeodetic(new g.Point(), 1, 0).isEmpty);
  assert.ok(g.ellipseGeodesic({ center: new g.Point(), semiAxis1Length: 5 }).isEmpty);
});
