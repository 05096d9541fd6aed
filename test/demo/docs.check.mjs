import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { SITE_PATH, VIEWS, settle, startVisitor, until } from './visitor.mjs';

const pages = ['.', 'docs'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.join(folder, name)),
);

/** The html and js blocks of a page. Those marked `fragment` do not match. */
function examplesOf(file) {
  const text = readFileSync(file, 'utf8');
  return [...text.matchAll(/^ *```(html|js)\n([^]*?)^ *```$/gm)].map(({ 1: language, 2: code, index }) => ({
    name: `${file}:${text.slice(0, index).split('\n').length}`,
    markup: language === 'js' ? `<script type="module">${code}</script>` : code,
    needsElements: language === 'html',
  }));
}

const imports = { 'globe-elements': './lib/globe-elements.js', three: './lib/three.js' };
for (const name of ['pure', 'geometry', 'orbits', 'formats']) imports[`globe-elements/${name}`] = `./lib/${name}.js`;
const MODULE = /(<script type="module">[^]*?)<\/script>/g;

/** A page beside the demo's data, in which each script says when it has ended. */
const pageWith = ({ markup, needsElements }) => `<!doctype html>
<meta charset="utf-8">
<base href="${SITE_PATH}">
<link rel="icon" href="icon.svg">
<script type="importmap">${JSON.stringify({ imports })}</script>
<script>
  window.running = ${markup.match(MODULE)?.length ?? 0};
  addEventListener('scene-error', ({ detail }) => console.error(detail.message), true);
  addEventListener('error', () => (running = 0));
</script>
${needsElements && !markup.includes('dist/cdn/') ? '<script type="module" src="lib/globe-elements.js"></script>' : ''}
<body>${markup.replace(/[^"']*dist\/cdn\//g, './lib/').replace(MODULE, '$1;running--</script>')}`;

const examples = pages.flatMap(examplesOf);
const folder = mkdtempSync(path.join(tmpdir(), 'doc-examples-'));
const { page, problems, open, close } = await startVisitor({ '/docs/': folder });
after(() => close().then(() => rmSync(folder, { recursive: true })));

let count = 0;
async function problemsOf(example) {
  writeFileSync(path.join(folder, `${++count}.html`), pageWith(example));
  await open(`/docs/${count}.html`, { width: 320, height: 500 });
  await until(page, () => window.running <= 0);
  await page.$$eval(VIEWS, (views) => views.forEach((view) => view.toggleAttribute('paused', true)));
  await settle(page);
  return problems;
}

test('there are examples, and a broken one would be noticed', async () => {
  assert.ok(examples.length > 20);
  const badValue = { markup: '<scene-view center="nowhere"></scene-view>', needsElements: true };
  assert.match(String(await problemsOf(badValue)), /nowhere/);
  const lateThrow = { markup: '<script type="module">await fetch("icon.svg"); throw new Error("late")</script>' };
  assert.match(String(await problemsOf(lateThrow)), /late/);
});

for (const example of examples) test(example.name, async () => assert.deepEqual(await problemsOf(example), []));
