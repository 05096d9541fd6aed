import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isSliceOver, nextTask, runInSlices } from '../../src/core/slices.js';

/** A clock that moves only when a job says so. */
async function fakeClock(t) {
  const clock = { now: 0 };
  t.mock.method(performance, 'now', () => clock.now);
  await nextTask();
  return clock;
}

function* job(name, steps, clock, log) {
  for (let step = 0; step < steps; step++) {
    log.push(name);
    yield;
    clock.now += 6;
  }
  return name;
}

test('short work ends in the task that began it', async (t) => {
  const log = [];
  const done = runInSlices(job('a', 2, await fakeClock(t), log));
  assert.deepEqual(log, ['a', 'a']);
  assert.equal(await done, 'a');
});

test('jobs share one budget, and take turns', async (t) => {
  const clock = await fakeClock(t);
  const log = [];
  const jobs = ['a', 'b'].map((name) => runInSlices(job(name, 7, clock, log)));
  assert.equal(log.join(''), 'aaab', 'the first job has spent the budget of the second');
  await Promise.all(jobs);
  assert.equal(log.join(''), 'aaab' + 'aaa' + 'bbb' + 'a' + 'bbb');
});

test('a later task has a fresh budget, though nothing waited for it', async (t) => {
  const clock = await fakeClock(t);
  assert.equal(isSliceOver(), false);
  clock.now += 11;
  assert.equal(isSliceOver(), true);
  for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate);
  assert.equal(isSliceOver(), false);
});

test('an aborted job stops, and the others go on', async (t) => {
  const clock = await fakeClock(t);
  const log = [];
  const stop = new AbortController();
  const first = runInSlices(job('a', 9, clock, log), stop.signal);
  const second = runInSlices(job('b', 2, clock, log));
  stop.abort(new Error('stopped'));
  await assert.rejects(first, /stopped/);
  assert.equal(await second, 'b');
  assert.equal(log.join(''), 'aaabb');
});
