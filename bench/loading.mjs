// node bench/loading.mjs [--dist DIR] [--only tracks|points] [--rows N]
// Loads a CSV file of N rows, and of a tenth as many, until it is drawn. Fails if a task takes over 100 ms.
// Times are CPU times from the browser's trace, so that other work on the machine does not count.
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { withOverlayPages } from './overlay-page.mjs';

const MAX_TASK_MS = 100;
const ROWS_IN_A_TRACK = 100;
const { values: options } = parseArgs({
  options: {
    dist: { type: 'string', default: 'dist' },
    only: { type: 'string' },
    rows: { type: 'string', default: '1000000' },
  },
});

/** Flights that report in turn, as a receiver logs them. */
function flights(rows) {
  const tracks = rows / ROWS_IN_A_TRACK;
  const lines = ['timestamp,icao24,callsign,latitude,longitude,altitude,groundspeed'];
  for (let row = 0; row < rows; row++) {
    const [track, step] = [row % tracks, Math.floor(row / tracks)];
    const time = new Date(Date.UTC(2024, 0, 1) + (track + step * 10) * 1000).toISOString();
    const lat = (((track * 0.618034) % 1) * 120 - 60 + step * 0.01).toFixed(5);
    const lon = (((track * 0.754878) % 1) * 350 - 177 + step * 0.02).toFixed(5);
    lines.push(
      [time, (0x3a0000 + track).toString(16), `FL${track}`, lat, lon, 30_000 + step * 25, 400 + (row % 50)].join(),
    );
  }
  return lines.join('\n');
}

async function measure(page, src, trackField) {
  await page.tracing.start({ categories: ['-*', 'toplevel', '__metadata'] });
  const { size, wallMs } = await page.evaluate(
    async (properties) => {
      const overlay = Object.assign(document.querySelector('graphics-overlay'), properties);
      // While the first flights are in the air, or once every point has appeared.
      overlay.parentElement.time = properties.trackField ? '2024-01-01T00:16Z' : '2024-01-02';
      const start = performance.now();
      await overlay.parentElement.whenSettled();
      if (overlay.error) throw overlay.error;
      return { size: overlay.graphics.size, wallMs: performance.now() - start };
    },
    { src, trackField, zUnit: 'ft' },
  );
  const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
  const tasksOn = (pattern) => {
    const threads = traceEvents.filter(({ name, args }) => name === 'thread_name' && pattern.test(args.name));
    const ids = new Set(threads.map(({ pid, tid }) => `${pid}/${tid}`));
    return traceEvents.filter(
      ({ name, pid, tid, tdur }) => name === 'ThreadControllerImpl::RunTask' && tdur && ids.has(`${pid}/${tid}`),
    );
  };
  const [main, worker] = [tasksOn(/CrRendererMain/), tasksOn(/DedicatedWorker/)];
  if (!main.length) throw new Error('The trace has no tasks of the main thread');
  const total = (tasks) => Math.round(tasks.reduce((sum, { tdur }) => sum + tdur, 0) / 1000);
  const longest = (key) => Math.round(main.reduce((most, task) => Math.max(most, task[key]), 0) / 1000);
  return {
    size,
    mainMs: total(main),
    workerMs: total(worker),
    longestTaskMs: longest('tdur'),
    wallMs: Math.round(wallMs),
    longestWallMs: longest('dur'),
  };
}

await withOverlayPages(options.dist, async ({ open, folder }) => {
  const counts = [options.rows / 10, +options.rows];
  for (const rows of counts) await writeFile(path.join(folder, `${rows}.csv`), flights(rows));
  for (const kind of options.only ? [options.only] : ['tracks', 'points']) {
    const results = [];
    for (const rows of counts) {
      const page = await open();
      const result = await measure(page, `/${rows}.csv`, kind === 'tracks' ? 'callsign' : null);
      await page.close();
      if (result.size !== rows / (kind === 'tracks' ? ROWS_IN_A_TRACK : 1))
        throw new Error(`${rows} rows gave ${result.size} ${kind}`);
      if (result.longestTaskMs > MAX_TASK_MS) process.exitCode = 1;
      results.push({ kind, rows, ...result });
    }
    console.table(results);
    const [few, many] = results.map(({ mainMs, workerMs }) => mainMs + workerMs);
    console.log(`Ten times the rows as ${kind}: ${(many / few).toFixed(1)} times the CPU time`);
  }
});
