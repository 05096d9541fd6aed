// node bench/labels.mjs [--n N] [--frames F] [--only a,b] [--dist DIR]
//
// Main-thread CPU time of each animation frame while the camera turns and zooms over labelled points, read from a
// trace, so that other load on the machine does not count. Each contender also runs without its labels.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launch, serve } from './browser.mjs';

/** A contender that software WebGL draws slowly gets fewer frames: this long to warm up, and thrice it to measure. */
const WARM_UP_MS = 20_000;
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const text = { type: 'string' };
const { values } = parseArgs({ options: { n: text, frames: text, only: text, dist: text } });
const [n, frames] = [Number(values.n ?? 10_000), Number(values.frames ?? 120)];
const CASES = {
  'globe-elements': ['globe-elements', 'places'],
  deck: ['deck', 'places'],
  tracks: ['globe-elements', 'tracks'],
  satellites: ['globe-elements', 'satellites'],
};
const chosen = values.only?.split(',') ?? Object.keys(CASES);
if (!chosen.every((name) => name in CASES)) throw new Error(`--only takes: ${Object.keys(CASES).join(', ')}`);

const out = await mkdtemp(path.join(tmpdir(), 'globe-labels-'));
await build({
  entryPoints: [here('labels/globe-elements.js'), here('labels/deck.js')],
  outdir: out,
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  external: ['/dist/*'],
  logLevel: 'error',
});
await writeFile(
  path.join(out, 'index.html'),
  '<!doctype html><link rel="icon" href="data:,"><body style="margin:0;background:#000">',
);
const server = await serve({ '/': out, '/dist/': values.dist ?? here('../dist') });

/** The CPU milliseconds of the animation-frame callbacks between each mark and the next. */
function frameTimes(events) {
  const marks = events.filter((event) => event.name === 'TimeStamp' && event.args.data.message === 'frame');
  const starts = marks.map((mark) => mark.ts).sort((a, b) => a - b);
  const times = starts.map(() => 0);
  for (const { name, pid, tid, ts, dur, tdur } of events) {
    if (name !== 'FireAnimationFrame' || pid !== marks[0].pid || tid !== marks[0].tid) continue;
    const frame = starts.findLastIndex((start) => start <= ts + dur);
    if (frame >= 0) times[frame] += (tdur ?? 0) / 1000;
  }
  return times.slice(0, -1).sort((a, b) => a - b);
}

async function measure(name, labelled) {
  const [file, workload] = CASES[name];
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
    page.on('pageerror', (error) => console.error(error.message));
    page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
    await page.goto(`${server.url}/`);
    await page.evaluate(
      async ([file, workload, n, labelled]) => {
        const contender = await (await import(`/${file}.js`))[workload](n, labelled);
        let frame = 0;
        const step = (left, deadline, done) =>
          requestAnimationFrame(() => {
            console.timeStamp('frame');
            const last = !left || performance.now() > deadline;
            // The next step is asked for first, so that it precedes any frame that the contender asks for.
            if (!last) step(left - 1, deadline, done);
            contender.frame(frame++);
            if (last) done();
          });
        globalThis.bench = {
          contender,
          run: (count, ms) => new Promise((done) => step(count, performance.now() + ms, done)),
        };
      },
      [file, workload, n, labelled],
    );
    await page.evaluate((ms) => bench.run(40, ms), WARM_UP_MS);
    await browser.startTracing(page, { categories: ['devtools.timeline'] });
    await page.evaluate(([count, ms]) => bench.run(count, ms), [frames, WARM_UP_MS * 3]);
    const shown = await page.evaluate(() => bench.contender.shown?.());
    const times = frameTimes(JSON.parse(await browser.stopTracing()).traceEvents);
    if (labelled) await page.screenshot({ path: path.join(out, `${name}.png`), timeout: 120_000 });
    return {
      median: times[times.length >> 1],
      p95: times[Math.floor(times.length * 0.95)],
      shown,
      frames: times.length,
    };
  } finally {
    await browser.close();
  }
}

console.log(
  '| case | frames | labels shown | median ms | p95 ms | median without labels | p95 without labels |\n|---|---|---|---|---|---|---|',
);
const results = {};
for (const name of chosen) {
  const [on, off] = [await measure(name, true), await measure(name, false)];
  const figures = [on.median, on.p95, off.median, off.p95].map((ms) => ms.toFixed(2));
  console.log(`| ${name} | ${on.frames} | ${on.shown ?? '-'} | ${figures.join(' | ')} |`);
  results[name] = on;
}
if (results.deck && results['globe-elements']) {
  console.log(`\np95, globe-elements / deck: ${(results['globe-elements'].p95 / results.deck.p95).toFixed(2)}`);
}
console.log(`Screenshots: ${out}`);
await server.close();
