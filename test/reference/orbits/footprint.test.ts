import assert from 'node:assert/strict';
import { test } from 'node:test';
import { footprint, readElements, toEcef } from '../../../src/orbits/index.js';
import { contains, distanceToEdge, polygonsOf, signedArea, trueVertices } from '../../orbits/sensors/ground-checks.js';
import { referenceJson } from '../../support/reference.js';

const RAD = Math.PI / 180;
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** How many radians a place lies outside the field of view, from the reference's own axes. */
function outside({ ecef, axes, sensor }, place) {
  const line = toEcef(place).map((value, i) => value - ecef[i]);
  const [x, y, z] = [axes.x, axes.y, axes.z].map((axis) => dot(axis, line));
  const [roll, pitch] = [sensor.roll * RAD, sensor.pitch * RAD];
  const [right, down] = [y * Math.cos(roll) - z * Math.sin(roll), y * Math.sin(roll) + z * Math.cos(roll)];
  const [ahead, depth] = [x * Math.cos(pitch) - down * Math.sin(pitch), x * Math.sin(pitch) + down * Math.cos(pitch)];
  if (sensor.shape === 'cone') return Math.atan2(Math.hypot(ahead, right), depth) - sensor.halfAngle * RAD;
  return Math.max(
    Math.atan2(Math.abs(ahead), depth) - sensor.alongTrackHalfAngle * RAD,
    Math.atan2(Math.abs(right), depth) - sensor.crossTrackHalfAngle * RAD,
  );
}

for (const expected of referenceJson('orbits/expected-footprints.json').cases) {
  test(`footprint: ${expected.tag}`, async (t) => {
    const [satellite] = (await readElements([expected.line1, expected.line2])).satellites;
    const found = footprint(satellite, expected.sensor, expected.time);
    const edge = [...expected.boundary, ...expected.limb, ...expected.limbCrossings];
    if (!edge.length) return assert.equal(found, null);
    const worst = Math.max(...edge.map(({ lon, lat }) => distanceToEdge(found, [lon, lat])));
    t.diagnostic(`worst ${worst.toFixed(2)} m, ${trueVertices(found).length} vertices`);
    assert.ok(worst < 1.6, `${worst} m`);
    for (const place of trueVertices(found)) assert.ok(outside(expected, place) < 3e-6);
    const { lon, lat } = expected.boresight;
    assert.ok(contains(found, [lon, lat]) && !contains(found, [lon - 180 * Math.sign(lon), -lat]));
    for (const [outer, ...holes] of polygonsOf(found)) {
      assert.deepEqual([outer.at(-1), holes], [outer[0], []]);
      assert.ok(signedArea(outer) > 0);
    }
  });
}
