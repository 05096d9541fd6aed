// node terrain.mjs [frames] [flight]
//
// frames: the CPU time of a picture with terrain, beside the same view without. Software WebGL's work is counted.
// flight: memory during a long, low flight over height tiles whose URLs never repeat.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { esbuildDecoders } from '../scripts/decoders.mjs';
import { esbuildWorkerSource } from '../scripts/worker-source.mjs';
import { launch, serve } from './browser.mjs';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);

const chosen = process.argv.length > 2 ? process.argv.slice(2) : ['frames', 'flight'];
const FRAMES = 6;

const out = await mkdtemp(path.join(tmpdir(), 'globe-terrain-'));
await build({
  entryPoints: [here('terrain/page.js')],
  outdir: out,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  tsconfig: here('../tsconfig.json'),
  plugins: [esbuildWorkerSource, esbuildDecoders],
  logLevel: 'error',
});
await writeFile(path.join(out, 'index.html'), '<!doctype html><link rel="icon" href="data:,"><body style="margin:0">');
const server = await serve({ '/': out });
const browser = await launch();

async function measureFrames(page) {
  const session = await browser.newBrowserCDPSession();
  const cpuMs = async (wanted) => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { type, cpuTime }) => sum + (type === wanted ? cpuTime * 1000 : 0), 0);
  };
  console.log('| view | draw calls | page ms | software WebGL ms |\n|---|---|---|---|');
  for (const [hasTerrain, antialias] of [
    [false, true],
    [true, true],
    [false, false],
    [true, false],
  ]) {
    await page.evaluate(
      async (options) => {
        globalThis.draw = await (await import('/page.js')).still(...options);
        await globalThis.draw(3);
      },
      [hasTerrain, antialias],
    );
    const before = [await cpuMs('renderer'), await cpuMs('GPU')];
    const calls = await page.evaluate((frames) => globalThis.draw(frames), FRAMES);
    const spent = [await cpuMs('renderer'), await cpuMs('GPU')].map((after, i) =>
      ((after - before[i]) / FRAMES).toFixed(0),
    );
    console.log(
      `| ${hasTerrain ? 'terrain' : 'bare globe'}${antialias ? '' : ', no-antialias'} | ${calls} | ${spent.join(' | ')} |`,
    );
  }
  await page.reload();
}

async function measureFlight(page) {
  const session = await page.context().newCDPSession(page);
  await page.evaluate(async () => void (globalThis.bench = await (await import('/page.js')).flight()));
  console.log('| tiles fetched | heap and arrays MB | GL buffers MB | GL textures |\n|---|---|---|---|');
  for (const tiles of [100, 300, 600, 1000, 1500, null]) {
    const row = await page.evaluate(
      (tiles) => (tiles ? globalThis.bench.flyUntil(tiles) : globalThis.bench.remove()),
      tiles,
    );
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    console.log(
      `| ${row.fetched} | ${megabytes(usedSize + backingStorageSize)} | ${megabytes(row.bufferBytes)} | ${row.textures} |`,
    );
  }
}

try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error.message));
  page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
  await page.goto(`${server.url}/`);
  if (chosen.includes('frames')) await measureFrames(page);
  if (chosen.includes('flight')) await measureFlight(page);
} finally {
  await browser.close();
  await server.close();
  await rm(out, { recursive: true });
}
