// node bench/feed.mjs [--dist DIR] [--seconds N] [--rate N]
// A loopback WebSocket sends updates, one a message, and is cut for two seconds. On each connection the server
// first sends its whole state. Fails if the page ends in another state, or if its memory keeps growing.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { WebSocketServer } from 'ws';
import { withOverlayPages } from './overlay-page.mjs';

const [VEHICLES, MAX_POINTS, OUTAGE_MS, MAX_GROWTH] = [2000, 20, 2000, 1.1];
const { values: options } = parseArgs({
  options: {
    dist: { type: 'string', default: 'dist' },
    seconds: { type: 'string', default: '60' },
    rate: { type: 'string', default: '10000' },
  },
});

/** The server's own account: id to recent `[lon, lat, height, time]`. Even vehicles are tracks, odd ones points. */
const state = new Map();
const generations = new Uint32Array(VEHICLES);
const isTrack = (id) => parseInt(id) % 2 === 0;
const snapshotOf = ([id, fixes]) =>
  isTrack(id)
    ? { op: 'extend', id, points: fixes.map((fix) => fix.slice(0, 3)), times: fixes.map((fix) => fix[3]) }
    : { id, position: fixes.at(-1).slice(0, 3) };

function update(count) {
  const vehicle = count % VEHICLES;
  const id = `${vehicle}-${generations[vehicle]}`;
  if (count % 997 === 0) {
    // It leaves, and comes back under a new id.
    state.delete(id);
    generations[vehicle]++;
    return { op: 'remove', id };
  }
  const fix = [
    ((vehicle * 0.618034) % 1) * 120 - 60 + count * 1e-5,
    ((vehicle * 0.754878) % 1) * 120 - 60,
    1000,
    1.7e12 + count,
  ];
  state.set(id, [...(state.get(id) ?? []), fix].slice(isTrack(id) ? -MAX_POINTS : -1));
  const position = fix.slice(0, 3);
  return isTrack(id) ? { op: 'extend', id, position, time: fix[3] } : { id, position, properties: { count } };
}

let isDown = false;
const server = new WebSocketServer({ host: '127.0.0.1', port: 0, verifyClient: () => !isDown });
const broadcast = (message) => server.clients.forEach((client) => client.send(JSON.stringify(message)));
server.on('connection', (client) =>
  client.send(JSON.stringify({ op: 'replace', graphics: [...state].map(snapshotOf) })),
);
await once(server, 'listening');

await withOverlayPages(options.dist, async ({ open }) => {
  const page = await open();
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.evaluate(
    ([stream, streamMaxPoints]) => {
      window.overlay = Object.assign(document.querySelector('graphics-overlay'), { stream, streamMaxPoints });
      window.states = [];
      window.overlay.addEventListener('stream-change', ({ detail }) => window.states.push(detail.state));
    },
    [`ws://127.0.0.1:${server.address().port}`, MAX_POINTS],
  );
  const reaches = (condition, value) => page.waitForFunction(condition, { polling: 50, timeout: 180_000 }, value);
  await reaches(() => window.overlay.streamState === 'open');

  let sent = 0;
  async function send(milliseconds) {
    const [first, start] = [sent, performance.now()];
    for (let elapsed = 0; elapsed < milliseconds; await sleep(5)) {
      elapsed = Math.min(milliseconds, performance.now() - start);
      while (sent < first + (elapsed * options.rate) / 1000) broadcast(update(sent++));
    }
  }

  const samples = [];
  for (let part = 1; part <= 6; part++) {
    await send((options.seconds * 1000) / 6);
    if (part === 3) {
      isDown = true;
      for (const client of server.clients) client.terminate();
      await send(OUTAGE_MS);
      isDown = false;
      while (!server.clients.size) await send(100);
    }
    // Memory is measured once the page has caught up, which a marker shows.
    const stopped = performance.now();
    broadcast({ id: 'marker', position: [0, 0], properties: { part } });
    await reaches((part) => window.overlay.graphics.get('marker')?.properties.part === part, part);
    const lagMs = Math.round(performance.now() - stopped);
    // The second collection finds the buffers that the first let go.
    for (let i = 0; i < 2; i++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
    samples.push({ sent, lagMs, megabytes: +((usedSize + backingStorageSize) / 1e6).toFixed(1) });
  }
  const { metrics } = await session.send('Performance.getMetrics');
  const shown = await page.evaluate(() => ({
    states: window.states,
    warnings: window.overlay.warnings,
    graphics: JSON.stringify(
      [...window.overlay.graphics].filter(({ id }) => id !== 'marker').map(({ id, points }) => [id, points]),
    ),
  }));
  server.close();

  console.table(samples);
  console.log(`States: ${shown.states.join(', ')}`);
  const seconds = metrics.find(({ name }) => name === 'TaskDuration').value;
  console.log(`Main-thread CPU time, drawing included: ${((seconds * 1e6) / sent).toFixed(0)} µs an update`);
  assert.deepEqual(
    new Map(JSON.parse(shown.graphics)),
    new Map([...state].map(([id, fixes]) => [id, fixes.map((fix) => fix.slice(0, 3))])),
  );
  assert.deepEqual([shown.warnings, shown.states.slice(-3)], [[], ['open', 'reconnecting', 'open']]);
  const least = (some) => Math.min(...some.map(({ megabytes }) => megabytes));
  assert.ok(least(samples.slice(-2)) <= least(samples.slice(0, 2)) * MAX_GROWTH, 'memory grew');
  console.log(`The ${state.size} graphics match the server's.`);
});
