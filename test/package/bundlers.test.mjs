// Bundlers with no configuration, serving under a sub-path.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { open } from '../support/built/browser.mjs';
import { serve } from '../support/built/serve.mjs';
import { copyApp, installed, project, publicFolder, run, tools } from './project.mjs';
import { assertScene, html } from './scene.mjs';
import { viteApp } from './vite-app.mjs';

async function assertBuiltByVite(t, app) {
  await run('vite build --base /app/', app);
  await assertScene(await open(t, (await serve(t, path.join(app, 'dist'), { base: '/app/' })).url));
}

test('Vite', (t) => assertBuiltByVite(t, viteApp(project)));

test("Vite's development server", async (t) => {
  const args = [path.join(tools, 'vite/bin/vite.js'), '--host', '127.0.0.1', '--port', '0', '--base', '/app/'];
  const server = spawn(process.execPath, args, { cwd: viteApp(project), env: { ...process.env, NO_COLOR: '1' } });
  t.after(() => server.kill());
  const url = await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]));
    server.on('exit', () => reject(new Error('Vite did not start')));
  });
  await assertScene(await open(t, url));
});

test('webpack', async (t) => {
  const app = copyApp('bundled');
  const log = await run('webpack --mode production', app);
  assert.doesNotMatch(log, /Critical dependency|Module not found|was not found in/);
  cpSync(publicFolder, path.join(app, 'dist'), { recursive: true });
  const files = { 'index.html': html('<script defer src="main.js"></script>') };
  await assertScene(await open(t, (await serve(t, path.join(app, 'dist'), { base: '/app/', files })).url));
});

test('an install from a git URL, of the last commit, builds the package', async (t) => {
  const folder = path.join(project, '../from-git');
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(`npm install --prefer-offline --no-audit --no-fund "git+${pathToFileURL('.')}"`, folder);
  const dist = path.join(folder, 'node_modules/globe-elements/dist');
  assert.deepEqual(readdirSync(path.join(dist, 'types')), readdirSync(path.join(installed, 'dist/types')));

  const { url } = await serve(t, path.join(dist, 'cdn'));
  const files = { 'index.html': html(`<script type="module" src="${url}globe-elements.js"></script>`) };
  await assertScene(await open(t, (await serve(t, publicFolder, { files })).url));
  await assertBuiltByVite(t, viteApp(folder));
});
