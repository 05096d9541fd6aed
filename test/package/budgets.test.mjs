// What the benchmark's workloads cost the shipped build, in the figures that do not depend on timing.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { open, seen } from '../support/built/browser.mjs';
import { serve } from '../support/built/serve.mjs';
import { installed } from './project.mjs';

const FRAMES = 120;
/**
 * The most gzipped bytes fetched; then for one frame the most draw calls, and the mean upload and propagations.
 * The code must stay within the smallest peer's in docs/performance.md, which for `orbits` leaves little room.
 */
const BUDGETS = {
  lines: { code: 220_000, draws: 2, bytes: 0, propagations: 0 },
  satellites: { code: 261_000, draws: 2, bytes: 20_000, propagations: 1000 },
  orbits: { code: 261_000, draws: 3, bytes: 30_000, propagations: 60 },
};

const fromBench = (name) => [name, readFileSync(path.join(import.meta.dirname, '../../bench', name))];
const files = {
  ...Object.fromEntries(['probe.js', 'workloads.js', 'contenders/globe-elements.js'].map(fromBench)),
  'index.html': '<!doctype html><script src="probe.js"></script><body>',
};

/** In the page. The probe counts at the WebGL calls, so it does not rely on the view's own figures. */
async function measure(workload, frames) {
  const data = (await import('/workloads.js'))[workload]();
  const { frame } = await (await import('/contenders/globe-elements.js'))[workload](document.body, data);
  const view = document.querySelector('scene-view');
  const { glProbe } = globalThis;
  const draw = async (k) => {
    await new Promise((resolve) => setTimeout(resolve));
    await frame(data.start + k * data.step);
    glProbe.read();
  };
  for (let k = 0; k < 10; k++) await draw(k);
  const before = view.stats;
  glProbe.draws = glProbe.bytes = 0;
  for (let k = 10; k < 10 + frames; k++) await draw(k);
  const { draws, bytes } = glProbe;
  view.renderFrame();
  return {
    draws: draws / (view.stats.frames - before.frames - 1),
    bytes: bytes / frames,
    propagations: (view.stats.propagations - before.propagations) / frames,
    lit: glProbe.read(data.view.width, data.view.height).filter((value, i) => i % 4 === 1 && value > 110).length,
  };
}

for (const [workload, budget] of Object.entries(BUDGETS)) {
  test(`the ${workload} benchmark keeps to its budget`, async (t) => {
    const { url, requests } = await serve(t, installed, { files });
    const page = await open(t, url, { width: 800, height: 600 });
    const { lit, ...costs } = await page.evaluate(measure, workload, FRAMES);
    const fetched = [...new Set(requests)].filter((file) => file.startsWith('/dist/'));
    costs.code = fetched.reduce((sum, file) => sum + gzipSync(readFileSync(path.join(installed, file))).length, 0);
    t.diagnostic(JSON.stringify(costs));
    assert.deepEqual([(await seen(page)).errors, page.logged], [[], []]);
    assert.ok(lit > 30_000, `${lit} pixels are lit`);
    for (const [name, most] of Object.entries(budget)) assert.ok(costs[name] <= most, `${name}: ${costs[name]}`);
  });
}
