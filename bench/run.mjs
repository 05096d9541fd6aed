// node run.mjs [--only a,b] [--workload w] [--n N] [--frames F] [--dist DIR] [--baseline DIR] [--json]
//
// --dist is the built dist/ folder of globe-elements (default: dist in the current folder).
// --baseline is another such folder, such as the last release's, which then runs as the contender `baseline`.
// A contender is a file contenders/NAME.js with one export per workload (lines, satellites, orbits, points, moving):
//   export async function lines(container, data) { ...; return { frame(timeMs) { ... } }; }
// frame may be async. When it is done, every draw call for timeMs has been issued on a main-thread WebGL2 canvas.
// The contender runs no render loop of its own. workloads.js describes `data`.
import { mkdtemp, readFile, readdir } from 'node:fs/promises';
import { loadavg, tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launch, serve } from './browser.mjs';
import * as workloads from './workloads.js';

const LIMIT_MS = 90_000;
const WARM_UP_FRAMES = 10;
const QUERIES = 8;
const MAIN_WORKLOADS = ['lines', 'satellites', 'orbits'];
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const readJson = async (name) => JSON.parse(await readFile(here(name), 'utf8'));
const round = (value, digits = 1) => Number(value.toFixed(digits));
const gzipSize = async (file) => gzipSync(await readFile(file), { level: 9 }).length;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const releaseBuilds = {
  name: 'release-builds',
  setup(bundler) {
    // Cesium's sources carry debug checks that its own release build strips.
    bundler.onLoad({ filter: /@cesium[\\/].*\.js$/ }, async (file) => ({
      contents: (await readFile(file.path, 'utf8')).replace(
        /\/\/>>includeStart\(['"]debug['"][\s\S]*?\/\/>>includeEnd\(['"]debug['"]\);?/g,
        '',
      ),
    }));
  },
};

/** Bundles one workload of one contender, tree-shaken and minified, and returns its gzip size in bytes. */
async function bundle(name, workload, outfile) {
  await build({
    stdin: { contents: `export { ${workload} as setup } from './contenders/${name}.js';`, resolveDir: here('.') },
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    external: ['node:*', '#wasm-multi-thread', '/dist/*'], // satellite.js branches that never run here; our own build, loaded as shipped
    plugins: [releaseBuilds],
    logLevel: 'silent',
  });
  return gzipSize(outfile);
}

/** Kilobytes of JavaScript heap that a frame allocates, garbage included. `draw` gives a sample for each frame. */
async function allocatedKB(cdp, draw) {
  const garbage = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await cdp.send('HeapProfiler.startSampling', { samplingInterval: 512, ...garbage });
  const { length } = await draw();
  const { profile } = await cdp.send('HeapProfiler.stopSampling');
  const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
  return round(total(profile.head) / length / 1e3, 0);
}

async function measure(browser, { url, id, workload, n, frames, screenshot }, warnings) {
  const deadline = Date.now() + LIMIT_MS;
  const { width, height } = workloads[workload](1).view;
  const page = await browser.newPage({ viewport: { width, height } });
  page.setDefaultTimeout(LIMIT_MS);
  page.on('pageerror', (error) => warnings.add(error.message));
  page.on(
    'console',
    (message) =>
      (message.type() === 'error' || /GL_INVALID|WebGL:/.test(message.text())) && warnings.add(message.text()),
  );
  page.on('requestfailed', (request) => warnings.add(`request failed: ${request.url()}`));
  const shipped = new Set();
  page.on(
    'request',
    (request) => request.url().startsWith(`${url}/dist/`) && shipped.add(request.url().slice(`${url}/dist/`.length)),
  );
  await page.addInitScript({ path: here('probe.js') });
  await page.goto(`${url}/`);

  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable');
  const call = (method, ...args) => page.evaluate(([method, args]) => bench[method](...args), [method, args]);
  const threadMs = async () =>
    (await cdp.send('Performance.getMetrics')).metrics.find((m) => m.name === 'ThreadTime').value * 1000;
  const memory = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
    const { result: prototype } = await cdp.send('Runtime.evaluate', { expression: 'WebAssembly.Memory.prototype' });
    const { objects } = await cdp.send('Runtime.queryObjects', { prototypeObjectId: prototype.objectId });
    const { result: wasm } = await cdp.send('Runtime.callFunctionOn', {
      objectId: objects.objectId,
      functionDeclaration: 'function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0); }',
    });
    return { heap: usedSize, buffers: backingStorageSize + wasm.value };
  };

  const count = await call('generate', workload, n);
  const before = await memory();
  const firstMs = await call('first', `/bundles/${id}.js`);
  const warmUp = await call('frames', 1, WARM_UP_FRAMES, 1, (deadline - Date.now()) * 0.15);
  const cpuBefore = await threadMs();
  const samples = await call('frames', 1 + warmUp.length, frames, 3, (deadline - Date.now()) * 0.55);
  const cpuMs = ((await threadMs()) - cpuBefore) / samples.length;
  const allocKB = await allocatedKB(cdp, () => call('frames', 1 + warmUp.length + samples.length, 20, 1, 3000));
  const litPixels = await call('litPixels', 1 + WARM_UP_FRAMES + frames);
  await page.screenshot({ path: screenshot });
  const after = await memory();
  let identifyMs;
  if (workload === 'points' && (await call('identify', 1)) !== null) {
    const began = await threadMs();
    if (!(await call('identify', QUERIES))) warnings.add('identify found nothing');
    identifyMs = round(((await threadMs()) - began) / QUERIES, 2);
  }

  const typical = (key) => median(samples.map((sample) => sample[key]));
  return {
    n: count,
    frames: samples.length,
    firstMs: round(firstMs, 0),
    jsMs: round(typical('js'), 2),
    p99Ms: round(samples.map(({ js }) => js).sort((a, b) => a - b)[Math.ceil(samples.length * 0.99) - 1]),
    cpuMs: round(cpuMs, 2), // mean main-thread CPU time: steadier on a busy machine, and sees work done outside frame()
    frameMs: round(typical('whole'), 0),
    draws: typical('draws'),
    uploadKB: round(samples.reduce((sum, { bytes }) => sum + bytes, 0) / samples.length / 1e3), // the mean
    allocKB,
    identifyMs,
    heapMB: round((after.heap - before.heap) / 1e6), // growth over a page that holds only the data
    buffersMB: round((after.buffers - before.buffers) / 1e6), // ArrayBuffers, WASM memory and script source; workers are not seen
    litPixels,
    shipped: [...shipped],
  };
}

/** One run in a browser of its own, so that a stuck GPU process or a warm shader cache cannot reach the next. */
async function run(job) {
  const warnings = new Set();
  const browser = await launch();
  let timer;
  const limit = new Promise(
    (_, reject) => (timer = setTimeout(reject, LIMIT_MS, new Error(`did not finish in ${LIMIT_MS / 1000} s`))),
  );
  const result = await Promise.race([measure(browser, job, warnings), limit]).catch((error) => ({
    error: error.message,
  }));
  clearTimeout(timer);
  await browser.close();
  return { ...result, chromium: browser.version(), warnings: [...warnings] };
}

const text = { type: 'string' };
const { values: options } = parseArgs({
  options: { only: text, workload: text, n: text, frames: text, dist: text, baseline: text, json: { type: 'boolean' } },
});

function choose(option, known, usual = known) {
  const chosen = options[option]?.split(',') ?? usual;
  if (chosen.some((name) => !known.includes(name))) throw new Error(`--${option} takes: ${known.join(', ')}`);
  return chosen;
}
function integer(option) {
  if (options[option] === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(options[option])) throw new Error(`--${option} takes a positive integer`);
  return Number(options[option]);
}

const contenders = choose(
  'only',
  (await readdir(here('contenders'))).filter((f) => f.endsWith('.js')).map((f) => path.basename(f, '.js')),
);
const chosenWorkloads = choose('workload', Object.keys(workloads), MAIN_WORKLOADS);
const [n, frames] = [integer('n'), integer('frames') ?? 30];
const out = await mkdtemp(path.join(tmpdir(), 'globe-bench-'));

/** Each build has a server of its own, since a contender imports it from /dist/. */
async function buildAt(folder) {
  const dist = path.resolve(folder);
  const roots = { '/': here('.'), '/bundles/': out, '/node_modules/': here('node_modules'), '/dist/': dist };
  return { dist, server: await serve(roots) };
}
const current = await buildAt(options.dist ?? 'dist');
const baseline = options.baseline && (await buildAt(options.baseline));

const results = [];
for (const workload of chosenWorkloads) {
  for (const contender of baseline ? ['baseline', ...contenders] : contenders) {
    const [source, { dist, server }] = contender === 'baseline' ? ['globe-elements', baseline] : [contender, current];
    const id = `${workload}-${contender}`;
    console.error(`running ${id}`);
    const screenshot = path.join(out, `${id}.png`);
    const result = await bundle(source, workload, path.join(out, `${id}.js`))
      .then(async (bytes) => {
        const { shipped = [], ...figures } = await run({ url: server.url, id, workload, n, frames, screenshot });
        for (const file of shipped) bytes += await gzipSize(path.join(dist, file));
        return { ...figures, gzipKB: round(bytes / 1e3, 0) };
      })
      .catch((error) => ({ error: error.message }));
    results.push({ workload, contender, ...result, load: round(loadavg()[0]) });
  }
}
for (const { server } of baseline ? [current, baseline] : [current]) await server.close();

const versions = { chromium: results.find((result) => result.chromium)?.chromium };
for (const name of Object.keys((await readJson('package.json')).dependencies)) {
  versions[name] = (await readJson(`node_modules/${name}/package.json`)).version;
}

if (options.json) {
  console.log(JSON.stringify({ versions, screenshots: out, results }, null, 2));
} else {
  const columns = [
    'workload',
    'contender',
    'n',
    'frames',
    'firstMs',
    'jsMs',
    'p99Ms',
    'cpuMs',
    'frameMs',
    'draws',
    'uploadKB',
    'allocKB',
    'identifyMs',
    'heapMB',
    'buffersMB',
    'gzipKB',
    'litPixels',
    'load',
  ];
  /** Ours over the best of some others, figure by figure. */
  function ratioRow(workload, label, isRival) {
    const all = results.filter((result) => result.workload === workload && !result.error);
    const ours = all.find(({ contender }) => contender === 'globe-elements');
    const rivals = all.filter((result) => result !== ours && isRival(result.contender));
    const best = (key) => Math.min(...rivals.map((result) => result[key] ?? Infinity));
    const keys = ['firstMs', 'jsMs', 'cpuMs', 'frameMs', 'uploadKB', 'identifyMs', 'gzipKB'].filter(
      (key) => best(key) > 0 && best(key) < Infinity,
    );
    if (!ours || !keys.length) return [];
    return {
      workload,
      contender: label,
      ...Object.fromEntries(keys.map((key) => [key, round(ours[key] / best(key), 3)])),
    };
  }
  const ratios = chosenWorkloads.flatMap((workload) =>
    [
      ratioRow(workload, 'ratio', (name) => name !== 'baseline'),
      ratioRow(workload, 'ratio to baseline', (name) => name === 'baseline'),
    ].flat(),
  );
  const rows = [
    columns,
    columns.map(() => '---'),
    ...[...results, ...ratios].map((result) => columns.map((key) => result[key] ?? '-')),
  ];
  for (const row of rows) console.log(`| ${row.join(' | ')} |`);
  for (const { workload, contender, error, warnings = [] } of results) {
    for (const note of [error, ...warnings].filter(Boolean)) console.log(`${workload} ${contender}: ${note}`);
  }
  console.log(
    `\n${Object.entries(versions)
      .map((entry) => entry.join(' '))
      .join(', ')}\nScreenshots: ${out}`,
  );
}
if (results.some((result) => result.error)) process.exitCode = 1;
