// Where things are and what a camera sees, worked out apart from the code under test.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Matrix4, PerspectiveCamera, Vector3 } from 'three';

export function ecef([lon, lat, height = 0]) {
  const [a, b] = [6378137, 6356752.314245179];
  const [λ, φ] = [(lon * Math.PI) / 180, (lat * Math.PI) / 180];
  const n = a ** 2 / Math.hypot(a * Math.cos(φ), b * Math.sin(φ));
  const out = (n + height) * Math.cos(φ);
  return new Vector3(out * Math.cos(λ), out * Math.sin(λ), ((n * b ** 2) / a ** 2 + height) * Math.sin(φ));
}

export const eyeOf = (camera) => new Vector3().fromArray(camera.matrix, 12);
export const axisOf = (camera, column) => new Vector3().fromArray(camera.matrix, column * 4);
export const distanceTo = (camera, position) => eyeOf(camera).distanceTo(ecef(position));

export function inCameraAxes(camera, position) {
  const rotation = new Matrix4().fromArray(camera.matrix).setPosition(0, 0, 0).transpose();
  return ecef(position).sub(eyeOf(camera)).applyMatrix4(rotation);
}

export function onScreen({ camera, width, height, fov }, position) {
  const lens = new PerspectiveCamera(fov, width / height, 1, 10);
  const local = inCameraAxes(camera, position);
  assert.ok(local.z < 0, `${position} is behind the camera`);
  const { x, y } = local.applyMatrix4(lens.projectionMatrix);
  return { x: ((x + 1) * width) / 2, y: ((1 - y) * height) / 2 };
}

export function close(actual, expected, tolerance, what = 'value') {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} is ${actual}, not ${expected} ± ${tolerance}`);
}

export const closeAngle = (actual, expected, tolerance, what = 'angle') =>
  close(((((actual - expected) % 360) + 540) % 360) - 180, 0, tolerance, `${what} ${actual} less ${expected}`);

export const closePoint = (actual, { x, y }, tolerance) =>
  close(Math.hypot(actual.x - x, actual.y - y), 0, tolerance, `pixels from ${x}, ${y}`);

/** Evenly spread, where `fc.double` would give mostly tiny numbers. The ends still come up often. */
export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
export const powerOfTen = (min, max) => between(min, max).map((exponent) => 10 ** exponent);
export const forAll = (arbitraries, check, numRuns = 300) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 20_260_822, numRuns },
  );

/** Steps a rig at 60 frames a second until it rests, and gives the camera of each frame. */
export function runFrames(rig, each = () => {}) {
  const cameras = [];
  let now = 0;
  do {
    rig.step((now += 1000 / 60), 0);
    cameras.push(rig.camera);
    each();
    assert.ok(cameras.length < 2000, 'the rig never rests');
  } while (rig.moving);
  return cameras;
}
