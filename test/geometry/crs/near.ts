import assert from 'node:assert/strict';

/** Asserts that a point's x, y and z, or a list's numbers, are each within `tolerance` of those expected. */
export function near(actual, expected, tolerance) {
  const values = 'length' in actual ? [...actual] : [actual.x, actual.y, actual.z];
  const isNear = expected.every((value, i) => Math.abs(values[i] - value) <= tolerance);
  assert.ok(isNear, `${values.join(' ')} is not within ${tolerance} of ${expected.join(' ')}`);
}
