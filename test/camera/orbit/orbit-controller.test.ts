import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { GlobeRig } from '../../../src/camera/globe/globe-rig.js';
import { OrbitController } from '../../../src/camera/orbit/orbit-controller.js';
import { normalizeHeading } from '../../../src/camera/orbit/orbit-state.js';
import { OrbitState, offsetsBetween } from '../../../src/camera/orbit/orbit-state.js';
import {
  between,
  close,
  closeAngle,
  closePoint,
  distanceTo,
  ecef,
  eyeOf,
  forAll,
  onScreen,
  powerOfTen,
  runFrames,
} from '../sight.js';

function orbit(position, turned = {}, offsets = {}, settings = {}) {
  const rig = new GlobeRig();
  rig.resize(800, 600);
  const state = Object.assign(new OrbitState(), settings);
  for (const [axis, value] of Object.entries(offsets)) state.set(axis, value);
  rig.controller = new OrbitController(rig, state, () => ({ origin: ecef(position).toArray(), ...turned }));
  rig.step(0, 0);
  return { rig, state };
}

test('a heading comes within its limits by whole turns, or stops at the one it passed', () => {
  const byTurns = (heading, min, max) => {
    if (heading < min) {
      while (heading <= min) heading += 360;
      return heading < max ? heading : min;
    }
    if (heading <= max) return heading;
    while (heading >= max) heading -= 360;
    return heading > min ? heading : max;
  };
  const tens = (min, max) => fc.integer({ min, max }).map((n) => n * 10);
  forAll(
    [tens(-150, 150), tens(-36, 36), tens(0, 40)],
    (heading, min, range) => {
      assert.equal(normalizeHeading(heading, min, min + range), byTurns(heading, min, min + range));
    },
    2000,
  );
  assert.deepEqual(
    [190, 540, -540].map((heading) => normalizeHeading(heading, -180, 180)),
    [-170, 180, -180],
  );
  assert.deepEqual(
    [350, 300, -300].map((heading) => normalizeHeading(heading, -45, 45)),
    [-10, 45, -45],
  );
});

test('the target is at its distance and on its row, however it is turned', () => {
  const turned = fc.record({ heading: between(0, 360), pitch: between(-90, 90), roll: between(-180, 180) });
  const offsets = fc.record({ distance: powerOfTen(0, 6), heading: between(-180, 180), pitch: between(0, 180) });
  const place = fc.tuple(between(-180, 180), between(-90, 90), powerOfTen(0, 7));
  forAll([place, turned, offsets, between(0, 1)], (position, angles, values, verticalScreenFactor) => {
    const { rig } = orbit(position, angles, values, { verticalScreenFactor });
    closePoint(onScreen(rig, position), { x: 400, y: 600 * (1 - verticalScreenFactor) }, 0.001);
    close(distanceTo(rig.camera, position), values.distance, 1e-6);
    assert.ok(rig.camera.position[2] > 0.099);
  });
});

test('follow chooses which of the angles of the target turn the camera', () => {
  const seen = (follow) =>
    orbit([8, 47, 900], { heading: 70, pitch: 10, roll: 20 }, { distance: 10, pitch: 90 }, { follow }).rig.camera;
  for (const [follow, expected] of [
    [
      ['heading', 'pitch', 'roll'],
      [70, 100, 20],
    ],
    [['heading'], [70, 90, 0]],
    [
      ['pitch', 'roll'],
      [0, 100, 20],
    ],
    [[], [0, 90, 0]],
  ]) {
    ['heading', 'pitch', 'roll'].forEach((name, i) => closeAngle(seen(follow)[name], expected[i], 0.001, name));
  }
  // A quarter turn clockwise from behind a target that faces north is west of it.
  assert.ok(orbit([8, 47, 0], {}, { heading: 90 }).rig.camera.position[0] < 7.95);
});

test('the target offset is in the frame of the target, followed or not', () => {
  const settings = { targetOffset: [1, 20, 3], follow: [] };
  const { rig } = orbit([0, 0, 1000], { heading: 90 }, { distance: 0.001 }, settings);
  close(eyeOf(rig.camera).distanceTo(ecef([0, 0, 1000]).add({ x: 3, y: 20, z: -1 })), 0.001, 1e-6);
});

test('a camera location gives the offsets that put the camera there', () => {
  const { rig } = orbit([8, 47, 500], {}, offsetsBetween([8.1, 47.05, 4000], [8, 47, 500]));
  close(distanceTo(rig.camera, [8.1, 47.05, 4000]), 0, 1e-6);
  assert.throws(() => offsetsBetween([8, 47, 0], [8, 47, 0]), /distance is zero/);
});

test('a heading delta of 720 goes round twice', async () => {
  const { rig, state } = orbit([8, 47, 0]);
  const done = state.move(rig, { heading: 720, distance: 5000, pitch: -15 }, { duration: 1000 });
  let [turned, last] = [0, 0];
  runFrames(rig, () => {
    turned += (state.offsets.heading - last + 360) % 360;
    last = state.offsets.heading;
  });
  assert.equal(await done, true);
  close(turned, 720, 1e-9);
  assert.deepEqual(state.offsets, { distance: 15_000, heading: 0, pitch: 30 });
});

test('input obeys limits and locks, and moves obey only limits', async () => {
  const limits = { distance: [500, 20_000], heading: [-30, 30], pitch: [25, 75] };
  const { rig, state } = orbit([8, 47, 0], {}, {}, { limits });
  rig.navigation.zoom(1000, rig.middle);
  rig.navigation.pan({ x: 0, y: 0 }, { x: 1150, y: 500 });
  assert.deepEqual(state.offsets, { distance: 500, heading: 30, pitch: 25 });
  state.lock = ['distance', 'pitch'];
  rig.navigation.zoom(0.5, rig.middle);
  rig.navigation.pan({ x: 0, y: 0 }, { x: -100, y: -100 });
  assert.deepEqual(state.offsets, { distance: 500, heading: 0, pitch: 25 });
  await state.move(rig, { distance: 1e6, pitch: 10 }, {});
  assert.deepEqual(state.offsets, { distance: 20_000, heading: 0, pitch: 35 });
});

test('a controller overrules flights, and leaves the camera where it was', async () => {
  const { rig } = orbit([8, 47, 0]);
  const { camera } = rig;
  rig.lookAt({ center: [0, 0] });
  assert.equal(await rig.flyTo({ center: [0, 0] }), false);
  rig.controller = null;
  assert.equal(rig.step(16, 0), false);
  assert.equal(rig.camera, camera);
});
