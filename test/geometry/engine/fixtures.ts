import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Geometry } from '../../../src/geometry/index.js';

/** WKT in a local plane. */
export const flat = (wkt) => Geometry.from(wkt, null);
export const point = (...coordinates) => ({ type: 'Point', coordinates });
export const line = (...coordinates) => ({ type: 'LineString', coordinates });
export const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings.map((ring) => [...ring, ring[0]]) });
export const box = (west, south, east, north) =>
  polygon([
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ]);

/** A circle made of two true arcs. */
export const disc = (x, y, r) =>
  Geometry.from(
    {
      curveRings: [
        [
          [x + r, y],
          {
            c: [
              [x - r, y],
              [x, y - r],
            ],
          },
          {
            c: [
              [x + r, y],
              [x, y + r],
            ],
          },
        ],
      ],
    },
    null,
  );

export function near(actual, expected, tolerance = 1e-9, message = '') {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected} ${message}`);
}

/** Checks a seeded property. PROPERTY_RUNS multiplies the number of runs, for a longer search. */
export function holds(runs, ...args) {
  fc.assert(fc.property(...args), {
    seed: 8,
    numRuns: runs * Number(process.env.PROPERTY_RUNS ?? 1),
    endOnFailure: true,
  });
}

/** Evenly spread numbers, which `fc.double` does not give. */
export const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => min + ((max - min) * i) / 1e6);
