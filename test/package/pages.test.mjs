// Pages with no build step.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { open, screen, seen, settle } from '../support/built/browser.mjs';
import { serve } from '../support/built/serve.mjs';
import { copyApp, installed, project, publicFolder, run, tools } from './project.mjs';
import { BLACK, EVERYTHING, GREEN, assertColors, assertScene, html, view } from './scene.mjs';

const cdn = path.join(installed, 'dist/cdn');
const script = (url) => `<script type="module" src="${url}"></script>`;
const show = async (t, page) => open(t, (await serve(t, publicFolder, { files: { 'index.html': page } })).url);

/** Stands a yellow ball at 0 -30, made with the three.js that `from` names. Gives that three's revision. */
async function addBall(page, from) {
  await assertColors(page, [[[0, -30], BLACK]]);
  const revision = await page.evaluate(async (from) => {
    const three = await import(from);
    const ball = new three.Mesh(new three.SphereGeometry(400_000), new three.MeshBasicMaterial({ color: 0xffff00 }));
    let scene;
    const view = document.querySelector('scene-view');
    view.addObject({
      onAdd(context) {
        scene = context.ecefScene;
        context.place(ball, [0, -30, 0]);
      },
    });
    await view.whenSettled();
    return scene instanceof three.Scene ? three.REVISION : 'another copy';
  }, from);
  await assertScene(page);
  await assertColors(page, [
    [
      [0, -30],
      [255, 255, 0],
    ],
  ]);
  return revision;
}

test('a script tag from another origin', async (t) => {
  const { url, requests } = await serve(t, cdn);
  const page = await show(t, html(script(`${url}globe-elements.js`)));
  await assertScene(page);
  assert.ok(requests.some((file) => /kml/.test(file)));
  assert.deepEqual(
    requests.filter((file) => /gpx|czml|tiff|three|draco/.test(file)),
    [],
  );

  assert.match(await addBall(page, `${url}three.js`), /^\d+$/);
  const sharesShapes = await page.evaluate(async (url) => {
    const { Polyline } = await import(`${url}geometry.js`);
    return document.querySelector('graphic-line').graphic.geometry instanceof Polyline;
  }, url);
  assert.equal(sharesShapes, true);
});

for (const [name, folder] of [
  ['newest', path.join(project, 'node_modules/three')],
  ['oldest', path.join(tools, 'three-oldest')],
]) {
  test(`the manual's import map, with the page's own three.js, the ${name} allowed`, async (t) => {
    const [modules, three] = [await serve(t, project), await serve(t, folder)];
    const [map] = /<script type="importmap">.*?<\/script>/s.exec(readFileSync('docs/installing.md', 'utf8'));
    const head = map.replace('/node_modules/three/', three.url).replaceAll('"/node_', `"${modules.url}node_`);
    const page = await show(t, html(`${head}<script type="module">import 'globe-elements';</script>`));
    await assertScene(page);
    const { version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    assert.equal(await addBall(page, 'three'), version.split('.')[1]);
  });
}

test('markup rendered on a server upgrades, and keeps properties that were set before', async (t) => {
  const markup = await run('node render.js', copyApp('server'));
  const { url } = await serve(t, cdn);
  const page = await show(t, html('', markup));
  await page.$eval(
    'graphic-line',
    (line) =>
      (line.points = [
        [-20, -30],
        [-20, 30],
      ]),
  );
  await assertColors(page, [[[-20, 0], BLACK]]);
  await page.addScriptTag({ type: 'module', url: `${url}globe-elements.js` });
  await assertScene(page);
});

test('defineElements({ prefix }) registers only the prefixed tags', async (t) => {
  const { url } = await serve(t, cdn);
  const head = `<script type="module">
    import { defineElements } from '${url}pure.js';
    defineElements({ prefix: 'geo' });
  </script>`;
  const page = await show(t, html(head, view().replace(/<\/?/g, '$&geo-')));
  await assertScene(page, { tag: 'geo-scene-view' });
  assert.equal(await page.evaluate(() => !!customElements.get('scene-view')), false);
});

test('a second copy of the script warns once, and can be used under a prefix', async (t) => {
  const [first, second] = [await serve(t, cdn), await serve(t, cdn)];
  const page = await show(t, html(script(`${first.url}globe-elements.js`) + script(`${second.url}globe-elements.js`)));
  assert.equal(page.logged.length, 1);
  assert.match(page.logged.pop(), /already defined/);
  await assertScene(page);

  await page.evaluate(
    async (url, markup) => {
      (await import(`${url}pure.js`)).defineElements({ prefix: 'second' });
      document.body.insertAdjacentHTML('afterbegin', markup);
    },
    second.url,
    view().replace(/<\/?/g, '$&second-'),
  );
  await assertScene(page, { tag: 'second-scene-view' });
});

async function underPolicy(t, policy) {
  const files = { 'index.html': html(script('globe-elements.js')) };
  for (const name of ['page.css', 'places.kml', 'satellites.tle'])
    files[name] = readFileSync(path.join(publicFolder, name));
  return open(t, (await serve(t, cdn, { files, headers: { 'Content-Security-Policy': policy } })).url);
}

test("default-src 'self' with Trusted Types refuses the worker, and nothing else", async (t) => {
  const page = await underPolicy(t, "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html");
  await settle(page);
  await assertColors(page, EVERYTHING);

  await page.$eval('scene-view', (view) => {
    Object.assign(view, { basemap: 'satellite', sky: 'stars' });
    view.append(document.createElement('time-slider'));
    return view.whenSettled();
  });
  const { count } = await screen(page);
  assert.ok(count(([r, g, b]) => r > 150 && g > 120 && b < r - 20) > 300, 'the Sahara is not there');
  await assertColors(page, [[[-20, 0], GREEN]]);

  const { errors, violations, replies } = await seen(page);
  assert.equal(errors.length, 1, errors.join('\n'));
  assert.match(errors[0], /^worker-failed: <satellite-layer>.*worker-src blob:/);
  assert.equal(replies, 0);
  assert.deepEqual(
    violations.filter((violation) => !/worker/i.test(violation)),
    [],
  );
});

test("default-src 'self' with worker-src blob: refuses nothing", async (t) => {
  const page = await underPolicy(t, "default-src 'self'; worker-src blob:");
  await assertScene(page);
  assert.deepEqual((await seen(page)).violations, []);
});
