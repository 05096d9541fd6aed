import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Camera } from '../../../src/camera/camera.js';
import { frameExtent, viewpointOf } from '../../../src/camera/globe/framing.js';
import { GlobeRig } from '../../../src/camera/globe/globe-rig.js';
import {
  axisOf,
  between,
  close,
  closeAngle,
  closePoint,
  ecef,
  eyeOf,
  forAll,
  onScreen,
  powerOfTen,
  runFrames,
} from '../sight.js';

function rigAt(placement, width = 800, height = 600) {
  const rig = new GlobeRig();
  rig.resize(width, height);
  rig.lookAt(placement);
  rig.step(0, 0);
  return rig;
}

const highest = (cameras) => Math.max(...cameras.map(({ position }) => position[2]));

test('the default view fits the whole Earth to any shape of view', () => {
  for (const [width, height] of [
    [800, 600],
    [300, 900],
  ]) {
    const rig = rigAt({}, width, height);
    const radius = (height / 2 / Math.tan(Math.PI / 8)) * Math.tan(Math.asin(6378137 / eyeOf(rig.camera).length()));
    close((2 * radius) / Math.min(width, height), 0.88, 0.01);
    closePoint(onScreen(rig, [0, 20]), { x: width / 2, y: height / 2 }, 1e-6);
  }
});

test('a still rig reports no change and wants no frames', () => {
  const rig = rigAt({ center: [8, 47], distance: 1000 });
  assert.deepEqual([rig.step(16, 5000), rig.moving], [false, false]);
  rig.camera = rig.camera.elevate(1);
  assert.deepEqual([rig.step(32, 5000), rig.step(48, 5000)], [true, false]);
});

test('the camera stays above terrain, whatever terrain came before', () => {
  const rig = rigAt(new Camera({ position: [8, 47, 500] }));
  for (const [height, expected] of [
    [900, 900.1],
    [100, 500],
  ]) {
    rig.ground = { heightAt: () => height, intersect: () => null };
    assert.equal(rig.step(0, 0), true);
    close(rig.camera.position[2], expected, 1e-9);
  }
});

test('in the inertial frame the Earth turns beneath the camera', () => {
  const rig = rigAt({ center: [10, 20], distance: 2e7 });
  rig.frame = 'inertial';
  rig.step(0, 3_600_000);
  closeAngle(rig.camera.position[0], 10 - 15.041069, 1e-5);
  rig.step(0, 86_164_090.5);
  closeAngle(rig.camera.position[0], 10, 1e-4);
  rig.clock = () => 5e9;
  rig.lookAt({ center: [50, 0] });
  rig.step(0, 5e9);
  close(rig.camera.position[0], 50, 1e-9);
});

test('any flight is smooth, stays above ground and ends exactly', () => {
  const camera = fc.record({
    position: fc.tuple(between(-180, 180), between(-90, 90), powerOfTen(0.5, 7.6)),
    heading: between(0, 360),
    pitch: between(0, 120),
    roll: between(-30, 30),
  });
  forAll(
    [camera, camera],
    (from, to) => {
      const rig = rigAt(new Camera(from));
      const start = rig.camera;
      void rig.flyTo(new Camera(to), { duration: 3000 });
      const cameras = [start, ...runFrames(rig)];
      assert.deepEqual(rig.camera, new Camera(to));
      for (let i = 1; i < cameras.length; i++) {
        assert.ok(cameras[i].position[2] > 0);
        for (const axis of [1, 2]) assert.ok(axisOf(cameras[i], axis).angleTo(axisOf(cameras[i - 1], axis)) < 0.35);
      }
      const hop = (a, b) => eyeOf(a).distanceTo(eyeOf(b)) / Math.max(a.position[2], b.position[2]);
      assert.ok(hop(cameras[0], cameras[1]) < 0.5 && hop(cameras.at(-1), cameras.at(-2)) < 0.5);
    },
    60,
  );
});

test('a long hop lifts off, takes longer, and goes the short way', () => {
  const fly = (center, options) => {
    const rig = rigAt({ center: [170, 0], distance: 1e4 });
    void rig.flyTo({ center, distance: 1e4 }, options);
    return runFrames(rig);
  };
  const long = fly([-150, 0]);
  assert.ok(highest(long) > 2e6);
  assert.ok(long.every(({ position }) => Math.abs(position[0]) >= 150 - 1e-9));
  assert.ok(long.length > 2 * fly([170.05, 0]).length);
  close(highest(fly([-150, 0], { liftOff: false })), 1e4, 1e-3);
  close(fly([-150, 0], { duration: '0.5s' }).length, 30, 1);
  assert.equal(fly([-10, 0]).at(-1).position[0].toFixed(6), '-10.000000');
});

test('a flight ends once, and says whether it arrived', async () => {
  const rig = rigAt({});
  let ends = 0;
  rig.onEnd = () => ends++;
  const whole = rig.flyTo({ center: [5, 5] });
  runFrames(rig);
  rig.step(1e6, 0);
  assert.deepEqual([await whole, ends], [true, 1]);

  const controller = new AbortController();
  const interruptions = [() => controller.abort(), () => rig.hold()(), () => (rig.camera = rig.camera.elevate(0))];
  for (const interrupt of interruptions) {
    const flight = rig.flyTo(
      { center: [90, 5] },
      { signal: interrupt === interruptions[0] ? controller.signal : undefined },
    );
    rig.step(0, 0);
    rig.step(100, 0);
    const there = rig.camera;
    interrupt();
    runFrames(rig);
    assert.equal(await flight, false);
    assert.ok(rig.camera.equals(there));
  }
  assert.equal(ends, 4);
  assert.equal(await rig.flyTo({}, { signal: controller.signal }), false);
  assert.throws(() => rig.flyTo({}, { duration: -1 }), /duration: -1/);
});

test('a flight that gets no frames still arrives', async () => {
  const rig = rigAt({});
  assert.equal(await rig.flyTo({ center: [5, 6] }, { duration: 1 }), true);
  assert.deepEqual([rig.focus.center, rig.moving], [[5, 6, 0], false]);
});

test('a framed extent is all in view and fills it, also across 180°', () => {
  forAll(
    [between(-180, 180), between(-60, 40), powerOfTen(-3, 1.5), powerOfTen(-3, 1.3)],
    (west, south, wide, tall) => {
      const east = west + wide > 180 ? west + wide - 360 : west + wide;
      const rig = rigAt({});
      rig.lookAt(frameExtent(rig, [west, south, east, south + tall], [0, 0]));
      let reach = 0;
      for (const lon of [west, west + wide / 2, east]) {
        for (const lat of [south, south + tall / 2, south + tall]) {
          const { x, y } = onScreen(rig, [lon, lat]);
          reach = Math.max(reach, Math.abs(x / 400 - 1), Math.abs(y / 300 - 1));
        }
      }
      close(reach, 0.88, 0.02);
    },
    100,
  );
});

test('a viewpoint gives the scale at 96 dpi and the extent in view', () => {
  const rig = rigAt({ center: [180, 0], distance: 1e4 });
  const { scale, extent, center } = viewpointOf(rig.camera, rig, rig.ground);
  const metresPerPixel = ecef([180, 0]).distanceTo(ecef([180, 0.001])) / (300 - onScreen(rig, [180, 0.001]).y);
  close(scale, (metresPerPixel * 96) / 0.0254, 1);
  closeAngle(center[0], 180, 1e-9);
  closePoint(onScreen(rig, [extent[0], extent[3]]), { x: 0, y: 0 }, 0.5);
  closePoint(onScreen(rig, [extent[2], extent[1]]), { x: 800, y: 600 }, 0.5);
  rig.lookAt({ center: [0, 85], distance: 3e6 });
  assert.deepEqual(viewpointOf(rig.camera, rig, rig.ground).extent.toSpliced(1, 1), [-180, 180, 90]);
  rig.camera = new Camera({ position: [0, 0, 100], pitch: 170 });
  assert.equal(viewpointOf(rig.camera, rig, rig.ground).extent, null);
});
