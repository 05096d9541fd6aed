import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Keyframes, interpolationError, keyframeStep } from '../../../src/orbits/ephemeris/keyframes.js';
import { PlaybackRate } from '../../../src/orbits/ephemeris/playback-rate.js';
import { readElements } from '../../../src/orbits/reading/read-elements.js';
import { runAtOnce } from '../../../src/core/slices.js';
import { OrbitJobs } from '../../../src/orbits/worker/orbit-jobs.js';
import { OrbitService } from '../../../src/orbits/worker/orbit-service.js';
import { EPOCH, FALLING, FLEET } from '../element-sets.js';

const { satellites } = await readElements(FLEET);
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
const loadedJobs = (source = FLEET) => {
  const jobs = new OrbitJobs();
  const run = (request) => runAtOnce(jobs.answer(request));
  return { run, first: run({ job: 'load', source, time: EPOCH }).result.keyframe };
};

/** Plays `times` as frames, with replies that take a frame to arrive. Gives the frames that were late. */
async function play(times, clockRate) {
  const { run, first } = loadedJobs();
  const replies = [];
  let requests = 0;
  const request = (time) =>
    new Promise((resolve) => replies.push(() => (requests++, resolve(run({ job: 'keyframe', time }).result))));
  const keyframes = new Keyframes(first, request, () => {});
  const playback = new PlaybackRate();
  const late = [];
  let worst = 0;
  for (const [frame, time] of times.entries()) {
    for (let attempt = 0; !attempt || !keyframes.isCurrent; attempt++) {
      assert.ok(attempt < 2, `frame ${frame} is not right after one reply`);
      playback.observe(time, clockRate, frame * 16);
      keyframes.update(time, playback, keyframeStep(playback.rate, 20_000));
      if (!keyframes.isCurrent) late.push(frame);
      for (const reply of replies.splice(0)) reply();
      await null;
    }
    satellites.forEach((satellite, index) => {
      const position = [];
      assert.ok(keyframes.position(index, position));
      worst = Math.max(worst, distance(position, satellite.stateAt(time, 'inertial').position));
    });
  }
  return { late, worst, requests };
}
const steps = (count, stride, from = EPOCH) => Array.from({ length: count }, (_, i) => from + i * stride);

for (const rate of [1, -1, 60, 3600, -3600]) {
  test(`keyframes stay ahead of a clock at rate ${rate}`, async () => {
    const times = steps(600, Math.abs(rate) === 1 ? rate * 500 : (rate * 1000) / 60);
    const { late, worst, requests } = await play(times, rate);
    assert.deepEqual(late, []);
    assert.ok(worst < (Math.abs(rate) > 60 ? interpolationError(480_000) : 30), `${worst} m`);
    assert.ok(requests <= Math.abs(times.at(-1) - EPOCH) / keyframeStep(rate, 20_000) + 11, `${requests} keyframes`);
  });
}

for (const stride of [1000, -1000, 10_000, 60_000, -3_600_000]) {
  test(`keyframes follow time stepped by hand, ${stride} ms a frame`, async () => {
    const { late, worst, requests } = await play(steps(200, stride), 0);
    assert.deepEqual(
      late.filter((frame) => frame > 2),
      [],
    );
    assert.ok(worst < (Math.abs(stride) > 1000 ? interpolationError(480_000) : 30), `${worst} m`);
    assert.ok(
      requests <= Math.min(220, Math.abs(200 * stride) / keyframeStep(stride * 0.06, 20_000) + 13),
      `${requests} keyframes`,
    );
  });
}

test('after a jump of any size, one reply makes the picture exact', async () => {
  const { worst } = await play(
    [0, 5e8, 5e8 + 30_000, -4e5, -5e5 + 1, 7e4, 2e9, 3].map((ms) => EPOCH + ms),
    0,
  );
  assert.ok(worst < 30, `${worst} m`);
});

test('a keyframe zeroes and lists what has no position', () => {
  const { states, lost } = loadedJobs(`${FLEET}\n${FALLING}`).run({ job: 'keyframe', time: EPOCH + 1e10 }).result;
  assert.deepEqual([[...lost].map((entry) => entry >> 2), [...states.subarray(30)]], [[5], [0, 0, 0, 0, 0, 0]]);
});

const pathRequest = (from, space = 'inertial', indexes = [0, 1, 2, 3, 4]) => ({
  job: 'paths',
  key: 'a',
  from,
  to: from + 600_000,
  groups: [{ indexes: Uint32Array.from(indexes), lead: { ms: 0, orbits: 1 }, trail: { ms: 60_000, orbits: 0 }, space }],
});
const verticesOf = ({ vertices, blocks, from }, index) =>
  Array.from({ length: vertices.length / 4 }, (_, i) => i)
    .filter((i) => blocks[(i >> 4) * 4] === index && vertices[i * 4])
    .map((i) => ({ position: [...vertices.subarray(i * 4, i * 4 + 3)], time: from + vertices[i * 4 + 3] * 1000 }));

test('each path spans its own period, keeps to SGP4, and turns smoothly, also at a perigee', () => {
  for (const [from, frame] of [
    [EPOCH, 'inertial'],
    [EPOCH + 200 * 864e5, 'inertial'],
    [EPOCH, 'earth'],
  ]) {
    const window = loadedJobs().run(pathRequest(from, frame)).result;
    satellites.forEach((satellite, index) => {
      const path = verticesOf(window, index);
      const span = path.at(-1).time - path[0].time;
      assert.ok(
        path[0].time < from - 60_000 &&
          span > satellite.properties.period + 660_000 &&
          span < satellite.properties.period * 1.01 + 660_000,
      );
      path.forEach(({ position, time }, i) => {
        assert.ok(distance(position, satellite.stateAt(time, frame).position) < 100, satellite.name);
        if (i < 2 || frame === 'earth') return;
        const [a, b, c] = [
          distance(position, path[i - 1].position),
          distance(path[i - 1].position, path[i - 2].position),
          distance(position, path[i - 2].position),
        ];
        assert.ok((c * c - a * a - b * b) / (2 * a * b) > Math.cos(0.012), `${satellite.name} has a corner`);
      });
    });
  }
});

test('a ring propagates only what enters it, either way, and matches a fresh one', () => {
  const { run } = loadedJobs();
  const whole = run(pathRequest(EPOCH, 'inertial', [0])).propagations;
  for (const minutes of [5, 10, 4, -3, -9]) {
    const request = pathRequest(EPOCH + minutes * 60_000, 'inertial', [0]);
    const { result, propagations } = run(request);
    assert.ok(propagations > 0 && propagations < whole / 10);
    assert.deepEqual(result, loadedJobs().run(request).result);
  }
  assert.ok(run(pathRequest(EPOCH + 864e5, 'inertial', [0])).propagations >= whole - 1);
});

test('too long a path is refused', () => {
  const request = pathRequest(EPOCH);
  request.groups[0].lead.orbits = 1e6;
  assert.equal(loadedJobs().run(request).error.code, 'limit-exceeded');
});

test('jobs go on in slices when the worker cannot start, or dies with some unanswered', async () => {
  const expected = loadedJobs().run({ job: 'keyframe', time: EPOCH + 5000 }).result;
  const jobs = new OrbitJobs();
  const dying = {
    terminate() {},
    postMessage: (request) =>
      setTimeout(() =>
        request.job === 'load'
          ? dying.onmessage({ data: runAtOnce(jobs.answer(request)) })
          : dying.onerror(new Event('error')),
      ),
  };
  for (const worker of [null, dying]) {
    const service = new OrbitService(() => worker);
    await service.run('load', { source: FLEET, time: EPOCH });
    const [, second] = await Promise.all([0, 5000].map((ms) => service.run('keyframe', { time: EPOCH + ms })));
    assert.deepEqual(second, expected);
    service.stop();
    assert.deepEqual(await service.run('keyframe', { time: EPOCH + 5000 }), expected);
    service.stop();
  }
});
