import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Geometry } from '../../../src/geometry/shapes/index.js';
import { triangulate } from '../../../src/render/symbols/fills/triangulate.js';
import { seeded } from '../../support/oracle.js';

function shoelace(ring) {
  return (
    Math.abs(
      ring.reduce(
        (sum, a, i) => sum + a[0] * ring[(i + 1) % ring.length][1] - a[1] * ring[(i + 1) % ring.length][0],
        0,
      ),
    ) / 2
  );
}

test('the triangles of a jagged area with a hole cover it exactly, wherever it lies', () => {
  const random = seeded(7);
  for (let trial = 0; trial < 300; trial++) {
    const [lon, lat, size] = [random(-180, 180), random(-60, 60), random(0.5, 20)];
    // Whole degrees put vertices and edges right on the cells' sides.
    const snap = trial % 3 === 0 && size > 12 ? Math.round : (value) => value;
    const star = (count, min, max) =>
      Array.from({ length: count }, (_, i) => {
        const [angle, radius] = [(i / count) * 2 * Math.PI, size * random(min, max)];
        return [snap(lon + radius * Math.cos(angle)), snap(lat + radius * Math.sin(angle))];
      });
    const rings = [star(20, 0.6, 1), star(7, 0.2, 0.45)];
    const coordinates = rings.map((ring) => [...ring, ring[0]].map(([x, y]) => [((x + 540) % 360) - 180, y]));
    const triangles = triangulate(Geometry.from({ type: 'Polygon', coordinates }), 'linear');
    let area = 0;
    for (let at = 0; at < triangles.length; at += 9)
      area += shoelace([0, 3, 6].map((k) => triangles.subarray(at + k, at + k + 2)));
    const expected = shoelace(rings[0]) - shoelace(rings[1]);
    assert.ok(Math.abs(area / expected - 1) < 1e-6, `trial ${trial}: ${area} is not ${expected}`);
  }
});
