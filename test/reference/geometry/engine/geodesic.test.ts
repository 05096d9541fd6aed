import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wrap180 } from '../../../../src/core/angles.js';
import { geodeticToEcef } from '../../../../src/core/ellipsoid.js';
import { areaGeodetic, distanceGeodetic, lengthGeodetic, moveGeodetic } from '../../../../src/geometry/index.js';
import { referenceJson } from '../../../support/reference.js';

const reference = referenceJson('geometry/geodesic.json');
const point = (coordinates) => ({ type: 'Point', coordinates });
const MILLIMETRE = 0.001;

function near(actual, expected, tolerance, each) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}: ${JSON.stringify(each)}`);
}

function samePlace({ x, y }, [lon, lat], each) {
  const [a, b] = [geodeticToEcef(x, y, 0, []), geodeticToEcef(lon, lat, 0, [])];
  near(Math.hypot(...a.map((value, i) => value - b[i])), 0, MILLIMETRE, each);
}

test('the reference has all its cases', () => assert.equal(Object.values(reference).flat().length, 940));

for (const [name, curve] of [
  ['inverse', 'geodesic'],
  ['rhumb', 'loxodrome'],
]) {
  test(`${curve} distances and azimuths`, () => {
    for (const each of reference[name]) {
      const result = distanceGeodetic(point(each.from), point(each.to), { curve });
      near(result.distance, each.distance, MILLIMETRE, each);
      if (each.kind === 'degenerate') continue;
      const angle = Math.min(1e-5, ((MILLIMETRE / each.distance) * 180) / Math.PI);
      for (const end of ['azimuth1', 'azimuth2']) near(wrap180(result[end] - each[end]), 0, angle, each);
      samePlace(moveGeodetic(point(each.from), each.distance, each.azimuth1, { curve }), each.to, each);
    }
  });
}

test('moves along geodesics', () => {
  for (const each of reference.direct)
    samePlace(moveGeodetic(point(each.from), each.distance, each.azimuth), each.to, each);
});

test('areas and perimeters', () => {
  for (const each of reference.area) {
    const polygon = { type: 'Polygon', coordinates: [each.ring] };
    near(areaGeodetic(polygon), Math.abs(each.area), Math.max(0.1, Math.abs(each.area) * 1e-14), each);
    near(lengthGeodetic(polygon), each.perimeter, MILLIMETRE, each);
  }
});

test('Earth-fixed positions', () => {
  for (const each of reference.ecef) {
    geodeticToEcef(...each.position, []).forEach((value, i) => near(value, each.ecef[i], MILLIMETRE, each));
  }
});
