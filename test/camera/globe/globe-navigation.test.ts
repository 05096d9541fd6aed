import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Camera } from '../../../src/camera/camera.js';
import { GlobeRig } from '../../../src/camera/globe/globe-rig.js';
import { groundAlong, rayThrough } from '../../../src/camera/viewport.js';
import { geodeticOf, rayToEllipsoid } from '../../../src/core/ellipsoid.js';
import {
  axisOf,
  between,
  close,
  closeAngle,
  closePoint,
  distanceTo,
  eyeOf,
  forAll,
  onScreen,
  powerOfTen,
  runFrames,
} from '../sight.js';

function rigAt(placement) {
  const rig = new GlobeRig();
  rig.resize(800, 600);
  rig.lookAt(placement);
  return rig;
}

const placeAt = (rig, at) => geodeticOf(groundAlong(rig.camera, rayThrough(rig.camera, rig, at), rig.ground));
const anywhere = fc.record({
  center: fc.tuple(between(-180, 180), between(-90, 90)),
  distance: powerOfTen(0.8, 7),
  heading: between(0, 360),
  pitch: between(0, 30),
});
const nearMiddle = fc.record({ x: between(310, 490), y: between(230, 400) });

test('a pan pins the grabbed place, from metres to the whole Earth and over the poles', () => {
  forAll([anywhere, nearMiddle, nearMiddle], (placement, from, to) => {
    const rig = rigAt(placement);
    const before = rig.camera;
    const place = placeAt(rig, from);
    rig.navigation.pan(from, to);
    closePoint(onScreen(rig, place), to, 0.01);
    assert.deepEqual([rig.camera.position[2], rig.camera.pitch], [before.position[2], before.pitch]);
  });
});

test('north stays up across the antimeridian', () => {
  const rig = rigAt({ center: [175, 45], distance: 9e6 });
  for (let i = 0; i < 20; i++) rig.navigation.pan({ x: 500 - i * 10, y: 250 + i }, { x: 490 - i * 10, y: 251 + i });
  assert.equal(rig.camera.heading, 0);
  assert.ok(rig.camera.position[0] < -140);
});

test('a drag goes over the pole without a jump', () => {
  const rig = rigAt({ center: [0, 70], distance: 5e6 });
  for (let i = 0; i < 150; i++) {
    const before = rig.camera;
    rig.navigation.pan({ x: 400, y: 300 }, { x: 400, y: 305 });
    assert.ok(axisOf(before, 1).angleTo(axisOf(rig.camera, 1)) < 0.01);
  }
  closeAngle(rig.camera.position[0], 180, 1e-6);
  closeAngle(rig.camera.heading, 180, 1e-6);
  assert.ok(rig.camera.position[1] < 70);
});

test('near and beyond the horizon the pan is steady', () => {
  const rig = rigAt({ center: [0, 0], distance: 2e7 });
  const steps = [];
  for (let x = 400; x < 800; x += 4) {
    const [lon] = rig.camera.position;
    rig.navigation.pan({ x, y: 300 }, { x: x + 4, y: 300 });
    steps.push((lon - rig.camera.position[0] + 360) % 360);
  }
  assert.ok(Math.min(...steps) > 0.99 * steps[0] && Math.max(...steps) < 4 * steps[0]);
  for (const step of steps.slice(-50)) close(step, steps.at(-1), 1e-9);
});

test('a drag from the horizon raises a low camera, and pans a high one', () => {
  const rig = rigAt(new Camera({ position: [8, 47, 500], pitch: 90 }));
  const rowBelowHorizon = (degrees) =>
    300 + (300 / Math.tan(Math.PI / 8)) * Math.tan(((degrees + 0.717) * Math.PI) / 180);
  assert.equal(rig.navigation.grab({ x: 400, y: rowBelowHorizon(5.1) }), undefined);
  const drag = rig.navigation.grab({ x: 400, y: rowBelowHorizon(4.9) });
  drag({ x: 400, y: 300 }, { x: 400, y: 400 });
  assert.ok(rig.camera.position[2] > 900);
  close(rig.camera.position[1], 47, 1e-9);
  assert.equal(rigAt(new Camera({ position: [8, 47, 1e6], pitch: 60 })).navigation.grab({ x: 400, y: 300 }), undefined);
});

test('a zoom keeps the place under the pointer and divides its distance', () => {
  forAll([anywhere, nearMiddle, between(0.8, 3)], (placement, at, factor) => {
    const rig = rigAt(placement);
    const place = placeAt(rig, at);
    const before = distanceTo(rig.camera, place);
    rig.navigation.zoom(factor, at);
    closePoint(onScreen(rig, place), at, 0.01);
    close(before / distanceTo(rig.camera, place), factor, factor * (placement.distance < 1e5 ? 0.002 : 0.1));
    assert.equal(rig.camera.roll, 0);
  });
});

test('zooming out from a tilted view keeps the Earth in the middle', () => {
  const rig = rigAt({ center: [8, 47], distance: 300, pitch: 75 });
  for (let i = 0; i < 40; i++) {
    rig.navigation.zoom(1 / 1.4, { x: 700, y: 500 });
    assert.notEqual(rig.ground.intersect(rig.camera.pose.origin, rayThrough(rig.camera, rig)), null);
  }
  assert.ok(rig.camera.position[2] > 4e7);
});

test('rotating and tilting circle the place in the centre', () => {
  forAll(
    [anywhere, between(-170, 170), between(0, 40)],
    (placement, heading, pitch) => {
      const rig = rigAt(placement);
      rig.navigation.rotate(heading);
      rig.navigation.tilt(pitch);
      closePoint(onScreen(rig, placement.center), { x: 400, y: 300 }, 0.01);
      close(distanceTo(rig.camera, placement.center), placement.distance, placement.distance * 1e-6);
      close(rig.focus.pitch, placement.pitch + pitch, 0.01);
      if (Math.abs(placement.center[1]) < 89) closeAngle(rig.focus.heading, placement.heading + heading, 0.2);
    },
    100,
  );
});

test('from low down one can tilt up to the sky and back', () => {
  const rig = rigAt({ center: [8, 47], distance: 1000, pitch: 40 });
  rig.navigation.tilt(80);
  close(rig.camera.pitch, 120, 0.2);
  rig.navigation.tilt(-80);
  close(rig.camera.pitch, 40, 0.2);
  close(rig.focus.distance, 1000, 250);
});

test('no run of gestures goes underground or loses the camera', () => {
  const plateau = { heightAt: () => 2000, intersect: (origin, ray) => rayToEllipsoid(origin, ray, 2000) };
  const point = fc.record({ x: between(-100, 900), y: between(-100, 700) });
  const gesture = fc.oneof(
    fc.tuple(fc.constant('pan'), point, point),
    fc.tuple(fc.constant('zoom'), powerOfTen(-3, 5), point),
    fc.tuple(fc.constantFrom('rotate', 'turn', 'tilt'), between(-60, 90)),
    fc.tuple(fc.constant('elevate'), powerOfTen(-4, 2)),
  );
  forAll(
    [anywhere, fc.array(gesture, { minLength: 12, maxLength: 12 })],
    (placement, gestures) => {
      const rig = new GlobeRig();
      rig.ground = plateau;
      rig.resize(800, 600);
      rig.lookAt(placement);
      for (const [name, ...values] of gestures) {
        rig.navigation[name](...values);
        assert.ok(
          rig.camera.position[2] > 2000.99 && eyeOf(rig.camera).length() < 2.1e9,
          `${name}: ${rig.camera.position}`,
        );
      }
    },
    100,
  );
});

test('the resets turn to north, look down, and go home', () => {
  const rig = rigAt({ center: [8, 47], distance: 5e4, heading: 200, pitch: 60 });
  rig.navigation.reset('heading');
  runFrames(rig);
  assert.equal(rig.camera.heading, 0);
  close(rig.focus.pitch, 60, 1e-3);
  rig.navigation.reset('pitch');
  runFrames(rig);
  assert.equal(rig.camera.pitch, 0);
  closePoint(onScreen(rig, [8, 47]), { x: 400, y: 300 }, 0.1);
  rig.navigation.reset('view');
  runFrames(rig);
  assert.deepEqual(rig.focus.center, [0, 20, 0]);
});
