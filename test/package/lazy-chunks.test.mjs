// Firefox remembers a failed import for the life of the page; Chromium does so only in its older versions.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parseAst } from 'rollup/parseAst';
import { open, seen, settle } from '../support/built/browser.mjs';
import { serve } from '../support/built/serve.mjs';
import { installed, project, publicFolder, run } from './project.mjs';
import { BLACK, EVERYTHING, SATELLITE, assertColors, html } from './scene.mjs';
import { viteApp } from './vite-app.mjs';

const cdn = path.join(installed, 'dist/cdn');
const chunks = readdirSync(path.join(cdn, 'chunks'));
const named = (name) => chunks.filter((file) => new RegExp(`^${name}-.{8}\\.js$`).test(file));
const importsOf = (file) =>
  Array.from(readFileSync(path.join(cdn, file), 'utf8').matchAll(/(?:from|import)"\.[^"]*\/([^"]+)"/g), (m) => m[1]);

const [satellites] = named('catalogue-layer');
const atStart = importsOf('globe-elements.js');
const ofPaths = importsOf(`chunks/${named('path-layer')[0]}`);
const shared = importsOf(`chunks/${satellites}`).find((file) => !atStart.includes(file) && ofPaths.includes(file));

test("a chunk's own imports are asked for without waiting for it", async (t) => {
  const { url, requests } = await serve(t, cdn, { refuse: (file) => file.endsWith(satellites) });
  const files = { 'index.html': html(`<script type="module" src="${url}globe-elements.js"></script>`) };
  const page = await open(t, (await serve(t, publicFolder, { files })).url);
  await settle(page);
  assert.match((await seen(page)).errors.join(), /^load-failed: <satellite-layer>/);
  const needed = importsOf(`chunks/${satellites}`).filter((file) => !atStart.includes(file));
  assert.ok(needed.length > 2);
  assert.deepEqual(
    needed.filter((file) => !requests.includes(`/chunks/${file}`)),
    [],
  );
});

for (const browser of ['chromium', 'firefox']) {
  for (const [what, chunk, tag, position] of [
    ['a format', named('kml')[0], 'graphics-overlay', [20, -20]],
    ['a chunk that others import', satellites, 'satellite-layer', SATELLITE],
    ['a chunk that is only ever shared', shared, 'satellite-layer', SATELLITE],
  ]) {
    test(`in ${browser}, ${what} is reported when it fails, and loads when it is next needed`, async (t) => {
      assert.ok(chunk);
      let isDown = true;
      const { url } = await serve(t, cdn, { refuse: (file) => isDown && file.endsWith(chunk) });
      const files = { 'index.html': html(`<script type="module" src="${url}globe-elements.js"></script>`) };
      const page = await open(t, (await serve(t, publicFolder, { files })).url, { browser });
      await settle(page);
      const { errors } = await seen(page);
      assert.equal(errors.length, 1, errors.join('\n'));
      assert.match(errors[0], new RegExp(`^load-failed: <${tag}>.* the code for .* did not load`));
      await assertColors(
        page,
        EVERYTHING.map(([at, color]) => [at, String(at) === String(position) ? BLACK : color]),
      );

      isDown = false;
      await page.$eval(tag, (layer) => (layer.src += '?again'));
      await settle(page);
      await assertColors(page, EVERYTHING);
      assert.equal(await page.$eval(tag, (layer) => layer.error), null);

      // Code that is loaded later must get the same instance of what it shares.
      await page.$eval('satellite-layer', (layer) => {
        layer.innerHTML = '<orbit-path satellite="all" color="#fff" width="8" trail="5min"></orbit-path>';
        layer.size = 0;
      });
      await settle(page);
      assert.deepEqual((await seen(page)).errors, errors);
      await assertColors(page, [[SATELLITE, [255, 255, 255]]]);
    });
  }
}

/** Every node of a syntax tree. */
const nodesOf = (node) => (node && typeof node === 'object' ? [node, ...Object.values(node).flatMap(nodesOf)] : []);

/** Recovery reads a lazy import's target from its text. This checks that reading against a parser, on every one. */
async function assertTargetsAreRead(folder) {
  const { importTarget } = await import(pathToFileURL(path.join(installed, 'dist/esm/core/import-again.js')));
  const textOf = (node) => node?.value ?? node?.quasis?.[0].value.cooked;
  let count = 0;
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || !entry.name.endsWith('.js')) continue;
    const code = readFileSync(path.join(entry.parentPath, entry.name), 'utf8');
    if (!code.includes('import(')) continue;
    for (const { type, arguments: [what, call] = [] } of nodesOf(parseAst(code))) {
      if (type !== 'CallExpression' || !textOf(what) || call?.type !== 'ArrowFunctionExpression') continue;
      const inside = nodesOf(call);
      const target = inside.find((node) => node.type === 'ImportExpression' && textOf(node.source));
      if (!target) continue;
      const [then] = inside.find((node) => node.callee?.property?.name === 'then')?.arguments ?? [];
      const member = nodesOf(then).find((node) => node.type === 'MemberExpression')?.property.name;
      const text = code.slice(call.start, call.end);
      assert.deepEqual(importTarget(text), { file: textOf(target.source).replace(/^[./]+/, ''), member }, text);
      count++;
    }
  }
  assert.ok(count > 50, `${count} lazy imports`);
}

for (const part of ['cdn', 'esm']) {
  test(`every lazy import in dist/${part} can be tried again`, () =>
    assertTargetsAreRead(path.join(installed, 'dist', part)));
}

test("in firefox, a chunk that an application's bundler named loads when it is next needed", async (t) => {
  const app = viteApp(project);
  await run('vite build', app);
  await assertTargetsAreRead(path.join(app, 'dist/assets'));

  let isDown = true;
  const { url } = await serve(t, path.join(app, 'dist'), { refuse: (file) => isDown && /\/kml-[^/]*\.js$/.test(file) });
  const page = await open(t, url, { browser: 'firefox' });
  await settle(page);
  assert.match(
    (await seen(page)).errors.join('\n'),
    /^load-failed: <graphics-overlay>.* the code for .* did not load[^\n]*$/,
  );
  isDown = false;
  await page.$eval('graphics-overlay', (layer) => (layer.src += '?again'));
  await settle(page);
  await assertColors(page, EVERYTHING);
});
