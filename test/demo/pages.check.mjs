import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, test } from 'node:test';
import axe from 'axe-core';
import { groups } from '../../demo/code/example-list.js';
import { VIEWS, resultOf, settle, startVisitor, until } from './visitor.mjs';

const examples = Object.values(groups).flat();
const { page, problems, open, close } = await startVisitor();
after(close);

async function axeViolations() {
  for (const frame of page.frames()) await frame.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

/** Runs in the page: how many colours a view shows, and how many pixels each of its layers accounts for. */
async function measure(view) {
  async function pixels() {
    await view.whenSettled();
    const picture = await createImageBitmap(await view.toBlob());
    const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    context.drawImage(picture, 0, 0);
    return new Uint32Array(context.getImageData(0, 0, picture.width, picture.height).data.buffer);
  }
  view.paused = true;
  let before = await pixels();
  const colours = new Set(before).size;
  const layers = [];
  // Last first, so that a layer goes before those that it refers to or stands on.
  for (const layer of [...view.children].reverse()) {
    if (!/^graphic|-(layer|overlay)$/.test(layer.localName)) continue;
    layer.hidden = true;
    const now = await pixels();
    layers.push([layer.localName, now.filter((pixel, i) => pixel !== before[i]).length]);
    before = now;
  }
  return { colours, layers };
}

async function checkViews(frame) {
  const views = await frame.$$(VIEWS);
  assert.ok(views.length > 0);
  for (const view of views) {
    const { colours, layers } = await view.evaluate(measure);
    assert.ok(colours > 50, `A view has only ${colours} colours`);
    for (const [tag, count] of layers) assert.ok(count > 20, `<${tag}> draws only ${count} pixels`);
  }
  assert.deepEqual(problems, []);
}

test('every example file is listed', () => {
  const files = readdirSync('demo/examples').filter((name) => name.endsWith('.html'));
  assert.deepEqual(examples.map(({ id }) => `${id}.html`).sort(), files.sort());
});

test('the first page', async () => {
  await open('');
  await settle(page);
  assert.deepEqual(await axeViolations(), []);
  await checkViews(page);
});

test('the credits', async () => {
  await open('credits.html');
  assert.deepEqual(await axeViolations(), []);
  assert.deepEqual(problems, []);
});

for (const { id, title } of examples) {
  test(`the example "${title}"`, async () => {
    await open(`examples.html#${id}`);
    const frame = await resultOf(page);
    if (id === 'feed') await until(frame, () => document.querySelector('graphics-overlay').graphics.size === 20);
    assert.deepEqual(await axeViolations(), []);
    await checkViews(frame);
  });
}

for (const path of ['index.html', 'examples.html', 'credits.html']) {
  test(`${path} fits a phone`, async () => {
    await open(path, { width: 340, height: 700 });
    await (path === 'examples.html' ? resultOf(page) : settle(page));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0);
    assert.deepEqual(await axeViolations(), []);
    assert.deepEqual(problems, []);
  });
}
