import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runAtOnce } from '../../../src/core/slices.js';
import { Keyframes } from '../../../src/orbits/ephemeris/keyframes.js';
import { PlaybackRate } from '../../../src/orbits/ephemeris/playback-rate.js';
import { readElements } from '../../../src/orbits/index.js';
import { OrbitJobs } from '../../../src/orbits/worker/orbit-jobs.js';
import { referenceText } from '../../support/reference.js';

test('between keyframes 60 s apart, every dot of the catalogue is within 30 m of SGP4', async (t) => {
  const source = referenceText('orbits/catalog.tle');
  const { satellites } = await readElements(source);
  const start = Date.UTC(2026, 7, 22, 12);
  const jobs = new OrbitJobs();
  const run = (job) => runAtOnce(jobs.answer(job)).result;
  const first = run({ job: 'load', source, time: start }).keyframe;
  const keyframes = new Keyframes(
    first,
    async (time) => run({ job: 'keyframe', time }),
    () => {},
  );

  let [worst, count] = [0, 0];
  for (const time of [13_000, 30_000, 47_000].map((ms) => start + ms)) {
    for (let attempt = 0; attempt < 3; attempt++) {
      keyframes.update(time, new PlaybackRate(), 60_000);
      await new Promise(setImmediate);
    }
    assert.equal(keyframes.after.time - keyframes.before.time, 60_000);
    satellites.forEach((satellite, index) => {
      const blended = [];
      if (!keyframes.position(index, blended)) return;
      const exact = satellite.stateAt(time, 'inertial').position;
      worst = Math.max(worst, Math.hypot(...exact.map((value, i) => value - blended[i])));
      count++;
    });
  }
  t.diagnostic(`worst ${worst.toFixed(1)} m of ${count}`);
  assert.ok(count > 3 * 18_700, `${count} positions`);
  assert.ok(worst < 30, `${worst} m`);
});
