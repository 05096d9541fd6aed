// node satellites.mjs [--only a,b] [--workload w] [--n N] [--step MS] [--frames F] [--dist DIR]
//
// What run.mjs cannot see of the satellite workloads: the slowest frames, the worker, the GPU process, mean uploads
// and the longest task of loading. Times are CPU time from a trace, so other load on the machine does not count.
// `--step 60000` is a rate of 3,600 at 60 frames a second. The last frame is checked against satellite.js.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { eciToGeodetic, gstime, propagate, twoline2satrec } from 'satellite.js';
import { launch, serve } from './browser.mjs';
import * as workloads from './workloads.js';

const WARM_UP_FRAMES = 10;
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const text = { type: 'string' };
const { values } = parseArgs({
  options: { only: text, workload: text, n: text, step: text, frames: text, dist: text },
});
const frames = Number(values.frames ?? 120);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const out = await mkdtemp(path.join(tmpdir(), 'globe-satellites-'));
const dist = path.resolve(values.dist ?? 'dist');
const server = await serve({
  '/': here('.'),
  '/bundles/': out,
  '/node_modules/': here('node_modules'),
  '/dist/': dist,
});

/** Runs `work` under a trace. Gives the CPU time of each task, of the workers, and between each pair of marks. */
async function traced(browser, page, work) {
  await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  const result = await work();
  const { traceEvents: events } = JSON.parse(await browser.stopTracing());
  const marks = events.filter(({ name }) => name === 'TimeStamp').sort((a, b) => a.ts - b.ts);
  const workers = events.filter(({ name, args }) => name === 'thread_name' && /DedicatedWorker/.test(args.name));
  const tasksOn = (threads) =>
    events
      .filter(({ name, pid, tid }) => name === 'RunTask' && threads.some((one) => one.pid === pid && one.tid === tid))
      .map(({ tdur = 0 }) => tdur / 1000);
  const spans = marks.flatMap((mark, i) => (i % 2 ? [(mark.tts - marks[i - 1].tts) / 1000] : []));
  return {
    result,
    tasks: tasksOn(marks.slice(0, 1)),
    worker: sum(tasksOn(workers)),
    spans: spans.sort((a, b) => a - b),
  };
}

/** Megabytes that the page and its workers hold. */
async function memory(page) {
  const cdp = await page.context().newCDPSession(page);
  const workers = [];
  cdp.on('Target.attachedToTarget', ({ sessionId }) => workers.push(sessionId));
  await cdp.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false, flatten: false });
  const through = (sessionId) => (method) =>
    new Promise((resolve) => {
      cdp.once('Target.receivedMessageFromTarget', ({ message }) => resolve(JSON.parse(message).result));
      cdp.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
    });
  let bytes = 0;
  for (const send of [(method) => cdp.send(method), ...workers.map(through)]) {
    await send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize;
  }
  return bytes / 1e6;
}

/** The share of satellites in sight whose own pixel is lit, if they are where satellite.js puts them at `time`. */
function shareFound(page, tles, time) {
  const date = new Date(time);
  const places = tles.slice(0, 30_000).map((tle) => {
    const { longitude, latitude, height } = eciToGeodetic(
      propagate(twoline2satrec(...tle), date).position,
      gstime(date),
    );
    return [(longitude * 180) / Math.PI, (latitude * 180) / Math.PI, height * 1000];
  });
  return page.evaluate((places) => {
    const view = document.querySelector('scene-view');
    const { clientWidth: width, clientHeight: height } = view;
    view.renderFrame();
    const pixels = glProbe.read(width, height);
    const shown = places.map((place) => view.toScreen(place)).filter(({ visible }) => visible);
    const isLit = ({ x, y }) => pixels[((height - 1 - Math.floor(y)) * width + Math.floor(x)) * 4] > 200;
    return shown.filter(isLit).length / shown.length;
  }, places);
}

/** In the page: draws frames from..to, marking each for the trace. */
async function drawFrames([from, to]) {
  glProbe.bytes = 0;
  for (let k = from; k < to; k++) {
    await new Promise(requestAnimationFrame);
    console.timeStamp('begin');
    await globalThis.drawFrame(k);
    console.timeStamp('end');
    glProbe.read();
  }
  return glProbe.bytes;
}

/** In the page: hands the data over, and draws the first frame. */
async function load([url, step]) {
  const { data } = globalThis;
  const { setup } = await import(url);
  await new Promise(requestAnimationFrame);
  console.timeStamp('begin');
  const contender = await setup(document.getElementById('container'), data);
  globalThis.drawFrame = (k) => contender.frame(data.start + k * step);
  await globalThis.drawFrame(0);
  console.timeStamp('end');
  glProbe.read();
}

/** In the page: has the layer read its catalogue again, this time as a file. */
async function loadFile() {
  const layer = document.querySelector('satellite-layer');
  console.timeStamp('begin');
  Object.assign(layer, { data: null, src: '/bundles/catalogue.tle' });
  await layer.parentElement.whenSettled();
  console.timeStamp('end');
}

/** The longest main-thread task of loading a file into a view that exists, with none of the harness's own work. */
async function longestFileTask(browser, page, { tles }) {
  await writeFile(path.join(out, 'catalogue.tle'), tles.flat().join('\n'));
  return Math.max(...(await traced(browser, page, () => page.evaluate(loadFile))).tasks);
}

async function measure(browser, contender, workload) {
  const id = `${workload}-${contender}.js`;
  await build({
    stdin: { contents: `export { ${workload} as setup } from './contenders/${contender}.js';`, resolveDir: here('.') },
    outfile: path.join(out, id),
    bundle: true,
    format: 'esm',
    external: ['node:*', '#wasm-multi-thread', '/dist/*'],
    logLevel: 'silent',
  });
  const n = values.n && Number(values.n);
  const data = workloads[workload](n);
  const step = Number(values.step ?? data.step);
  const page = await browser.newPage({ viewport: { width: data.view.width, height: data.view.height } });
  await page.addInitScript({ path: here('probe.js') });
  await page.goto(`${server.url}/`);
  await page.evaluate(
    async ([name, n]) => void (globalThis.data = (await import('/workloads.js'))[name](n)),
    [workload, n],
  );
  const system = await browser.newBrowserCDPSession();
  const gpuMs = async () =>
    (await system.send('SystemInfo.getProcessInfo')).processInfo.find(({ type }) => type === 'GPU').cpuTime * 1000;

  const [memoryBefore, gpuAtStart] = [await memory(page), await gpuMs()];
  const loading = await traced(browser, page, () => page.evaluate(load, [`/bundles/${id}`, step]));
  const loadGpu = (await gpuMs()) - gpuAtStart;
  await page.evaluate(drawFrames, [1, 1 + WARM_UP_FRAMES]);
  const gpuBefore = await gpuMs();
  const end = 1 + WARM_UP_FRAMES + frames;
  const running = await traced(browser, page, () => page.evaluate(drawFrames, [1 + WARM_UP_FRAMES, end]));
  const row = {
    loadMain: loading.spans[0],
    loadWorker: loading.worker,
    loadGpu,
    longestTask: Math.max(...loading.tasks),
    median: running.spans[frames >> 1],
    mean: sum(running.spans) / frames,
    p99: running.spans[Math.ceil(frames * 0.99) - 1],
    worker: running.worker / frames,
    gpu: ((await gpuMs()) - gpuBefore) / frames,
    uploadKB: running.result / frames / 1000,
    memoryMB: (await memory(page)) - memoryBefore,
  };
  if (contender !== 'globe-elements') return row;
  // A minute's error, as a control, shows how much would be lit by chance.
  const time = data.start + (end - 1) * step;
  return {
    ...row,
    found: await shareFound(page, data.tles, time),
    control: await shareFound(page, data.tles, time + 60_000),
    fileTask: await longestFileTask(browser, page, data),
  };
}

const rows = {};
for (const workload of values.workload?.split(',') ?? ['satellites', 'orbits']) {
  for (const contender of values.only?.split(',') ?? ['globe-elements', 'three-globe', 'deck', 'cesium']) {
    const browser = await launch();
    try {
      const row = Object.entries(await measure(browser, contender, workload));
      rows[`${workload} ${contender}`] = Object.fromEntries(
        row.map(([name, value]) => [name, Number(value.toPrecision(3))]),
      );
    } finally {
      await browser.close();
    }
  }
}
await server.close();
console.table(rows);
