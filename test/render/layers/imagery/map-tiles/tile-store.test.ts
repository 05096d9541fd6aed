import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { SceneError } from '../../../../../src/core/scene-error.js';
import { RequestError } from '../../../../../src/io/request-error.js';
import { MAX_REQUESTS, TileStore } from '../../../../../src/render/layers/imagery/textures/tile-store.js';

function setUp(answer) {
  const log = { requests: [], freed: [], errors: [] };
  const store = new TileStore({
    load: (_z, x, _y, signal) => (
      log.requests.push({ x, signal, at: performance.now() }),
      answer(x, log.requests.length)
    ),
    bytesOf: () => 10,
    free: (value) => log.freed.push(value),
    onChange() {},
    onError: (error) => void log.errors.push(error.message),
  });
  const picture = async (...xs) => {
    store.begin();
    const tiles = xs.map((x) => store.want(9, x, 0, x));
    await sleep(0);
    return tiles;
  };
  const settle = async () => {
    while (!store.settled) await sleep(1);
  };
  return { store, log, picture, settle };
}
const http = (status, retryAt = 0) =>
  Promise.reject(Object.assign(new RequestError('t', status, `HTTP ${status}`), { retryAt }));

describe('TileStore', () => {
  it('bounds its requests, starts the most urgent, and cancels what is no longer wanted', async () => {
    const { store, log, picture } = setUp(() => new Promise(() => {}));
    await picture(...Array.from({ length: 30 }, (_, i) => 29 - i));
    assert.deepEqual(
      log.requests.map(({ x }) => x),
      [...Array(MAX_REQUESTS).keys()],
    );
    await picture(1, 20);
    assert.deepEqual(
      log.requests.filter(({ signal }) => !signal.aborted).map(({ x }) => x),
      [1, 20],
    );
    store.clear();
    assert.ok(log.requests.every(({ signal }) => signal.aborted));
  });

  it('frees the least recently used, but never what the picture needs', async () => {
    const { store, log, picture } = setUp(async (x) => `tile ${x}`);
    store.maxBytes = 30;
    await picture(1, 2, 3, 4);
    assert.equal(store.bytes, 40);
    await picture(1, 5);
    assert.deepEqual([store.bytes, log.freed], [30, ['tile 2', 'tile 3']]);
  });

  it('frees a tile that comes after it was cancelled', async () => {
    let finish;
    const { store, log, picture } = setUp(() => new Promise((resolve) => (finish = resolve)));
    await picture(1);
    await picture();
    finish('late');
    await sleep(0);
    assert.deepEqual([store.bytes, log.freed], [0, ['late']]);
  });

  it('tries once more for a tile that does not decode', async () => {
    const { log, picture, settle } = setUp(() => Promise.reject(new SceneError('invalid-data', 'cut')));
    await picture(1);
    await settle();
    assert.deepEqual([log.requests.length, log.errors], [2, ['cut']]);
  });

  it('gives up and settles, then heals by itself when the server has said', async () => {
    const { log, picture, settle } = setUp(async (_, attempt) => (attempt < 2 ? http(503, Date.now() + 1200) : 'tile'));
    const [tile] = await picture(1);
    await settle();
    assert.deepEqual([tile.state, log.errors], ['failed', ['t: HTTP 503']]);
    while (tile.state === 'failed') await sleep(10);
    assert.equal(tile.value, 'tile');
    assert.ok(log.requests[1].at - log.requests[0].at >= 1190);
  });

  it('asks once for a tile that is absent or forbidden', async () => {
    const { log, picture } = setUp(async (x) => (x ? http(403) : null));
    await picture(0, 1);
    await sleep(300);
    const tiles = await picture(0, 1);
    assert.deepEqual([tiles.map(({ state }) => state), log.requests.length], [['absent', 'failed'], 2]);
  });
});
