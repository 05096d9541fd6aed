import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SceneError } from '../../src/core/scene-error.js';
import { WorkerCalls, WorkerLost, handOver } from '../../src/io/worker-calls.js';

/** Both ends of a line, with a message port standing in for the worker. */
function pair(t, workerCalls, pageCalls = {}) {
  const { port1, port2 } = new MessageChannel();
  t.after(() => port1.close());
  return { port: port1, page: WorkerCalls.connect(port1, pageCalls), worker: WorkerCalls.serve(workerCalls, port2) };
}

test('a buffer that is handed over moves, and any other is copied', async (t) => {
  const { page } = pair(t, { sum: (bytes) => bytes[0] + bytes[1] });
  const [moved, copied] = [Uint8Array.of(1, 2), Uint8Array.of(3, 4)];
  const sums = await Promise.all([page.call('sum', handOver(moved, [moved.buffer])), page.call('sum', copied)]);
  assert.deepEqual([sums, moved.length, copied.length], [[3, 7], 0, 2]);
});

test("a worker's error keeps its code, and the page's own comes back as itself", async (t) => {
  const own = new RangeError('the download failed');
  const calls = { fail: () => Promise.reject(new SceneError('unsupported', 'no')), relay: () => worker.call('read') };
  const { page, worker } = pair(t, calls, { read: () => Promise.reject(own) });
  await assert.rejects(page.call('fail'), { code: 'unsupported', message: 'no' });
  await assert.rejects(page.call('relay'), (error) => error === own);
});

test("aborting a call aborts the worker's signal", async (t) => {
  const { page } = pair(t, {
    wait: (_, signal) => new Promise((resolve) => (signal.onabort = () => resolve('heard'))),
  });
  const controller = new AbortController();
  const call = page.call('wait', null, controller.signal);
  controller.abort();
  assert.equal(await call, 'heard');
});

test('a worker that is refused is told from one that dies', async (t) => {
  const isLost = (hadStarted) => (error) => error instanceof WorkerLost && error.hadStarted === hadStarted;
  await assert.rejects(WorkerCalls.connect(null).call('any'), isLost(false));
  const { port, page } = pair(t, { echo: (value) => value, hang: () => new Promise(() => {}) });
  await page.call('echo', 1);
  const hanging = page.call('hang');
  port.onerror(new Event('error'));
  await assert.rejects(hanging, isLost(true));
  await assert.rejects(page.call('echo', 1), isLost(true));
});
