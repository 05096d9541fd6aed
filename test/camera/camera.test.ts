import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Matrix4 } from 'three';
import { Camera } from '../../src/camera/camera.js';
import { Viewpoint } from '../../src/camera/viewpoint.js';
import {
  axisOf,
  between,
  close,
  closeAngle,
  distanceTo,
  ecef,
  eyeOf,
  forAll,
  inCameraAxes,
  powerOfTen,
} from './sight.js';

const latitude = fc.oneof(between(-90, 90), fc.constantFrom(-90, 90));
const place = fc.tuple(between(-180, 180), latitude, between(0, 9000));
const angles = { heading: between(-720, 720), pitch: between(0, 180), roll: between(-180, 180) };
const anyCamera = fc
  .record({ position: fc.tuple(between(-180, 180), latitude, powerOfTen(0, 8.6)), ...angles })
  .map((init) => new Camera(init));

const sameNumbers = (actual, expected, tolerance) =>
  expected.forEach((n, i) => close(actual[i], n, tolerance, `[${i}]`));

test('the matrix holds right, up, back and the eye', () => {
  const at = (init) => new Camera({ position: [0, 0, 100], ...init }).matrix;
  sameNumbers(at({}), [0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 6378237, 0, 0, 1], 1e-9);
  sameNumbers(at({ heading: 90, pitch: 90 }), [0, 0, -1, 0, 1, 0, 0, 0, 0, -1, 0, 0], 1e-9);
  // Rolled a quarter turn, the right side points at the ground.
  sameNumbers(at({ pitch: 90, roll: 90 }), [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0], 1e-9);
});

test('heading and roll wrap, and pitch stops at its ends', () => {
  const camera = new Camera({ position: '190 10 2km', heading: 361, pitch: 200, roll: -10 });
  assert.deepEqual(camera.toJSON(), { position: [-170, 10, 2000], heading: 1, pitch: 180, roll: 350 });
  assert.equal(camera.rotate(-2, -300).heading, 359);
  assert.equal(camera.rotate({ pitch: -300 }).pitch, 0);
  assert.deepEqual(camera.rotateTo({ pitch: 5 }).toJSON(), { ...camera.toJSON(), pitch: 5 });
  assert.deepEqual(camera.rotateTo(1, 2, 3).toJSON(), { position: [-170, 10, 2000], heading: 1, pitch: 2, roll: 3 });
});

test('a camera cannot be changed', () => {
  const position = [1, 2, 3];
  const camera = new Camera({ position });
  position[0] = 9;
  assert.throws(() => (camera.heading = 1), TypeError);
  assert.throws(() => (camera.position[0] = 1), TypeError);
  assert.throws(() => (camera.matrix[0] = 1), TypeError);
  assert.equal(camera.position[0], 1);
});

test('matrices and JSON come back as the same camera, at the poles too', () => {
  forAll([anyCamera], (camera) => {
    close(eyeOf(camera).distanceTo(ecef(camera.position)), 0, 1e-6);
    close(new Matrix4().fromArray(camera.matrix).determinant(), 1, 1e-12);
    const back = Camera.fromMatrix(new Matrix4().fromArray(camera.matrix));
    sameNumbers(back.matrix.slice(0, 12), camera.matrix.slice(0, 12), 1e-9);
    assert.ok(back.equals(camera));
    if (Math.abs(camera.position[1]) < 89 && camera.pitch > 1 && camera.pitch < 179) {
      for (const name of ['heading', 'pitch', 'roll']) closeAngle(back[name], camera[name], 1e-8, name);
    }
    assert.deepEqual(Camera.fromJSON(JSON.stringify(camera)), camera);
    assert.ok(!camera.equals(camera.elevate(0.001)) && !camera.equals(camera.rotate(0, 0, 0.001)));
  });
});

test('lookAt centres its point at the distance and angles asked for', () => {
  forAll([place, fc.record({ distance: powerOfTen(0, 7.7), ...angles, pitch: between(0, 90) })], (target, options) => {
    const camera = Camera.lookAt(target, options);
    sameNumbers(inCameraAxes(camera, target).toArray(), [0, 0, -options.distance], 1e-6 + options.distance * 1e-9);
    const up = ecef([target[0], target[1], target[2] + 1e6])
      .sub(ecef(target))
      .normalize();
    close(axisOf(camera, 2).dot(up), Math.cos((options.pitch * Math.PI) / 180), 1e-9);
  });
  const camera = Camera.lookAt([8, 47], { distance: '1km', heading: 30, pitch: 60 });
  assert.ok(camera.position[0] < 8 && camera.position[1] < 47);
  close(camera.heading, 30, 0.01);
  assert.equal(camera.roll, 0);
});

test('rotateAround keeps the distance and the place of the target on screen', () => {
  const deltas = fc.tuple(between(-400, 400), between(-200, 200), between(-90, 90));
  forAll([anyCamera, place, deltas], (camera, target, by) => {
    const before = inCameraAxes(camera, target);
    const after = inCameraAxes(camera.rotateAround(target, ...by), target);
    close(after.distanceTo(before), 0, 1e-6 + before.length() * 1e-9);
  });
});

test('rotateAround adds its angles, and stops at straight down', () => {
  const start = Camera.lookAt([8, 47], { distance: 500, heading: 10, pitch: 40 });
  const expected = Camera.lookAt([8, 47], { distance: 500, heading: 100, pitch: 60, roll: 5 });
  sameNumbers(start.rotateAround([8, 47], 90, 20, 5).matrix, expected.matrix, 1e-3);
  close(start.rotateAround([8, 47], { pitch: -90 }).pitch, 0, 1e-4);
  assert.equal(start.rotateAround([8, 47], 77, 10).roll, 0);
});

test('moves go the distance asked for', () => {
  forAll([anyCamera, place, between(0.1, 0.9)], (camera, target, share) => {
    const distance = distanceTo(camera, target);
    const zoomed = camera.zoomToward(target, 1 / share);
    const tolerance = 1e-6 + distance * 1e-9;
    close(inCameraAxes(zoomed, target).distanceTo(inCameraAxes(camera, target).multiplyScalar(share)), 0, tolerance);
    close(distanceTo(camera.moveToward(target, 0.25), target), Math.abs(distance - 0.25), 1e-5);
    const ahead = camera.moveForward(1000);
    sameNumbers(inCameraAxes(camera, ahead.position).toArray(), [0, 0, -1000], 1e-5);
    assert.deepEqual([ahead.heading, ahead.pitch, ahead.roll], [camera.heading, camera.pitch, camera.roll]);
  });
  const camera = new Camera({ position: [1, 2, 3], heading: 4, pitch: 5, roll: 6 });
  assert.deepEqual(camera.elevate(10).toJSON(), { ...camera.toJSON(), position: [1, 2, 13] });
  assert.deepEqual(camera.moveTo({ lng: 7, lat: 8 }).toJSON(), { ...camera.toJSON(), position: [7, 8, 0] });
});

test('bad values are refused by name', () => {
  const camera = new Camera({ position: [0, 0, 1] });
  for (const [run, message] of [
    [() => new Camera(), /is not a camera/],
    [() => new Camera({ position: [47, 120] }), /position: .*longitude comes first/],
    [() => new Camera({ position: [0, 0], heading: NaN }), /heading: NaN is not a number/],
    [() => Camera.lookAt([0, 0], { distance: 0 }), /distance: 0 is not .*greater than zero/],
    [() => Camera.lookAt([0, 0]), /distance: undefined/],
    [() => Camera.fromMatrix([1, 2]), /16 numbers/],
    [() => Camera.fromMatrix(new Matrix4().fromArray(camera.matrix).transpose()), /column-major/],
    [() => Camera.fromJSON('8 47'), /is not a camera/],
    [() => Camera.fromJSON('{"position"'), /is not JSON/],
    [() => camera.zoomToward([0, 0], -2), /factor: -2/],
    [() => new Viewpoint({ scale: 5 }), /a center, an extent or a camera/],
    [() => new Viewpoint({ center: [0, 0], scale: 0 }), /scale: 0/],
  ]) {
    assert.throws(run, { name: 'SceneError', code: 'invalid-value', message });
  }
});

test('the stored forms stay as released', () => {
  const camera = '{"position":[8.5,47.25,1200],"heading":30,"pitch":60,"roll":0}';
  const full = `{"center":[8,47,0],"scale":25000,"rotation":30,"extent":[170,-10,-170,10],"camera":${camera}}`;
  assert.equal(JSON.stringify(Camera.fromJSON(camera)), camera);
  assert.equal(JSON.stringify(Camera.fromJSON('8.5 47.25 1.2km 30 60')), camera);
  assert.equal(JSON.stringify(Viewpoint.fromJSON(full)), full);
  assert.ok(Viewpoint.fromJSON(JSON.parse(full)).camera instanceof Camera);
  assert.equal(
    JSON.stringify(new Viewpoint({ center: '8 47', fieldOfALaterRelease: 1 })),
    '{"center":[8,47,0],"scale":null,"rotation":0,"extent":null,"camera":null}',
  );
});
