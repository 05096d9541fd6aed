// node images.mjs [--only frames,flight] [--radar DIR] [--frames F]
//
// frames: 16 radar pictures of 1750 by 875 pixels, swapped at every animation frame once decoded, beside deck.gl's
// BitmapLayer. Main-thread CPU time is read from a trace, so that other load on the machine does not count.
// flight: memory during a long, low flight over map tiles that never repeat.
import { mkdtemp, readdir, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { esbuildDecoders } from '../scripts/decoders.mjs';
import { referenceFolder } from '../scripts/test-files.mjs';
import { esbuildWorkerSource } from '../scripts/worker-source.mjs';
import { launch, serve } from './browser.mjs';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const text = { type: 'string' };
const { values } = parseArgs({ options: { only: text, radar: text, frames: text } });
const chosen = values.only?.split(',') ?? ['frames', 'flight'];
const radar = values.radar ?? path.join(referenceFolder, 'imagery/radar');
const frames = Number(values.frames ?? 96);
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);

const out = await mkdtemp(path.join(tmpdir(), 'globe-images-'));
await build({
  entryPoints: [here('images/globe-elements.js'), here('images/deck.js')],
  outdir: out,
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  tsconfig: here('../tsconfig.json'),
  plugins: [esbuildWorkerSource, esbuildDecoders],
  logLevel: 'error',
});
await writeFile(
  path.join(out, 'index.html'),
  '<!doctype html><link rel="icon" href="data:,"><body style="margin:0;background:#000">',
);
const server = await serve({ '/': out, '/radar/': radar });

async function withPage(run) {
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    page.on('pageerror', (error) => console.error(error.message));
    page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
    await page.addInitScript({ path: here('probe.js') });
    await page.addInitScript({ path: here('images/allocations.js') });
    await page.goto(`${server.url}/`);
    return await run(page, browser);
  } finally {
    await browser.close();
  }
}

async function measureFrames(page, browser, file, workload) {
  const urls = (await readdir(radar))
    .filter((name) => name.endsWith('.png'))
    .sort()
    .map((name) => `/radar/${name}`);
  await page.evaluate(
    async ([file, workload, urls]) => {
      const contender = await (await import(`/${file}.js`))[workload](urls);
      globalThis.bench = async (count) => {
        const before = { bytes: glProbe.bytes, textures: globalThis.allocations.made };
        let [swaps, shown] = [0, contender.shown()];
        for (let i = 0; i < count; i++) {
          await new Promise((done) => requestAnimationFrame(() => done(contender.frame?.())));
          if (contender.shown() === (shown + 1) % urls.length) swaps++;
          shown = contender.shown();
        }
        return { swaps, bytes: glProbe.bytes - before.bytes, textures: globalThis.allocations.made - before.textures };
      };
    },
    [file, workload, urls],
  );
  await page.evaluate((count) => bench(count), urls.length * 2);
  await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  const counts = await page.evaluate((count) => bench(count), frames);
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  await page.screenshot({ path: path.join(out, `${file}-${workload}.png`), timeout: 120_000 });
  const callbacks = events.filter(({ name }) => name === 'FireAnimationFrame');
  const tasks = events.filter(
    ({ name, pid, tid }) => name === 'RunTask' && pid === callbacks[0].pid && tid === callbacks[0].tid,
  );
  const total = callbacks.reduce((sum, { tdur = 0 }) => sum + tdur, 0);
  const longest = (field) => Math.max(...tasks.map((task) => task[field] ?? 0)) / 1000;
  return { ...counts, perFrame: total / 1000 / frames, longestCpu: longest('tdur'), longest: longest('dur') };
}

if (chosen.includes('frames')) {
  console.log(
    '| contender | swaps | CPU ms a frame | ratio | longest task: CPU, wall ms | new textures | MB uploaded |\n|---|---|---|---|---|---|---|',
  );
  let ours;
  for (const [label, file, workload] of [
    ['globe-elements', 'globe-elements', 'radar'],
    ['deck.gl, one layer whose image changes', 'deck', 'swapped'],
    ['deck.gl, a layer for each frame', 'deck', 'stacked'],
  ]) {
    const result = await withPage((page, browser) => measureFrames(page, browser, file, workload));
    const { swaps, perFrame, longestCpu, longest, textures, bytes } = result;
    ours ??= perFrame;
    const tasks = `${longestCpu.toFixed(1)}, ${longest.toFixed(1)}`;
    console.log(
      `| ${[label, `${swaps}/${frames}`, perFrame.toFixed(2), (perFrame / ours).toFixed(1), tasks, textures, megabytes(bytes)].join(' | ')} |`,
    );
  }
}

if (chosen.includes('flight')) {
  console.log('\n| tiles fetched | textures MB | GL buffers | heap and arrays MB |\n|---|---|---|---|');
  await withPage(async (page) => {
    const session = await page.context().newCDPSession(page);
    await page.evaluate(async () => void (globalThis.bench = await (await import('/globe-elements.js')).flight()));
    for (const tiles of [250, 500, 1000, 2000, 3000]) {
      const { fetched, textureBytes, buffers } = await page.evaluate(
        async (tiles) => ({ fetched: await bench.flyUntil(tiles), ...globalThis.allocations }),
        tiles,
      );
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
      console.log(
        `| ${fetched} | ${megabytes(textureBytes)} | ${buffers} | ${megabytes(usedSize + backingStorageSize)} |`,
      );
    }
  });
}
console.log(`\nScreenshots: ${out}`);
await server.close();
