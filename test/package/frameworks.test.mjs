// One small app in each framework: it binds a list as `data` and as elements, hears a pick, and unmounts.
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { open, screen, seen, settle } from '../support/built/browser.mjs';
import { serve } from '../support/built/serve.mjs';
import { copyApp, run } from './project.mjs';
import { BLACK, BLUE, GREEN, RED, SATELLITE, assertColors, pixelOf } from './scene.mjs';

function appOf(framework) {
  const app = copyApp(framework);
  copyFileSync(path.join(import.meta.dirname, 'apps/routes.ts'), path.join(app, 'routes.ts'));
  return app;
}

async function assertRoutes(page, longitudes) {
  await settle(page);
  const expected = [-20, -10, 30].flatMap((lon) => [
    [[lon, 0], longitudes.includes(lon) ? GREEN : BLACK],
    [[lon, 40], longitudes.includes(lon) ? BLUE : BLACK],
  ]);
  await assertColors(page, [[SATELLITE, RED], ...expected]);
  assert.equal(await page.$eval('graphics-overlay', (overlay) => overlay.graphics.size), longitudes.length);
}

async function assertWorks(t, app) {
  const page = await open(t, (await serve(t, path.join(app, 'dist'))).url);
  await assertRoutes(page, [-20, -10]);
  assert.equal((await seen(page)).workers, 1);

  await page.$eval('#change', (button) => button.click());
  await page.waitForFunction(() => document.querySelector('graphics-overlay').data[1].id === 'east');
  await assertRoutes(page, [-10, 30]);

  await page.mouse.click(...pixelOf([30, 0]));
  await page.waitForFunction(() => document.querySelector('output').textContent);
  assert.equal(await page.$eval('output', (output) => output.textContent), 'east');

  await page.$eval('#toggle', (button) => button.click());
  await page.waitForFunction(() => !document.querySelector('scene-view') && window.seen.workers === 0);
  assert.equal(
    (await screen(page)).count(([r, g]) => g > r + 200),
    0,
  );

  await page.$eval('#toggle', (button) => button.click());
  await assertRoutes(page, [-10, 30]);
  assert.deepEqual((await seen(page)).errors, []);
  assert.deepEqual(page.logged, []);
}

test('React, in StrictMode', async (t) => {
  const app = appOf('react');
  assert.equal(await run('tsc', app), '');
  // StrictMode does nothing in a production build.
  await run('vite build', app, { NODE_ENV: 'development' });
  await assertWorks(t, app);
});

test('Vue', async (t) => {
  const app = appOf('vue');
  assert.equal(await run('vue-tsc', app), '');
  await run('vite build', app);
  await assertWorks(t, app);
});

test('Svelte', async (t) => {
  const app = appOf('svelte');
  // Its templates cannot mark an error as expected.
  const report = await run('svelte-check --output machine', app).catch(String);
  assert.deepEqual(report.match(/(?<=ERROR )"[^"]*" \d+/g), ['"Wrong.svelte" 3', '"Wrong.svelte" 4'], report);
  await run('vite build', app);
  await assertWorks(t, app);
});

test('Angular', async (t) => {
  const app = appOf('angular');
  await run('ng build', app);
  await assertWorks(t, app);
});
