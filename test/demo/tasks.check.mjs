import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { resultOf, settle, startVisitor, until } from './visitor.mjs';

const { page, problems, open, close } = await startVisitor();
after(close);

const textOf = (frame, selector) => frame.$eval(selector, (element) => element.textContent);
const showsText = (frame, selector, text) =>
  until(frame, (selector, text) => document.querySelector(selector).textContent.includes(text), selector, text);

async function tabTo(id) {
  for (let presses = 0; presses < 30; presses++) {
    await page.keyboard.press('Tab');
    if (await page.evaluate((id) => document.activeElement.id === id, id)) return;
  }
  assert.fail(`Tab does not reach #${id}`);
}

test('finds and follows a satellite by keyboard alone', async () => {
  await open('');
  await showsText(page, '#name', 'ISS');
  await tabTo('search');
  await page.keyboard.type('landsat 8\n');
  await showsText(page, '#name', 'LANDSAT 8');
  // Landsat 8 circles in 99 minutes.
  assert.equal(await textOf(page, '#period'), '99 min');
  assert.equal((await page.$$('#passes tr')).length, 4);
  await tabTo('follow');
  await page.keyboard.press('Enter');
  const { x, y } = await page.$eval('scene-view', async (view) => {
    view.time += 600_000;
    await view.whenSettled();
    return view.toScreen(view.querySelector('satellite-layer').satellites.get('39084').positionAt(view.time));
  });
  assert.ok(Math.hypot(x - 500, y - 300) < 1, `It is at ${x}, ${y}`);
  assert.deepEqual(problems, []);
});

test('a click chooses a satellite', async () => {
  await open('');
  await settle(page);
  await page.$eval('satellite-layer', (layer) => {
    layer.where = "OBJECT_NAME = 'HST'";
    return layer.parentElement.goTo(layer.satellites.get('HST'), { duration: 0 });
  });
  await settle(page);
  await page.mouse.click(500, 300);
  await showsText(page, '#name', 'HST');
  assert.deepEqual(problems, []);
});

test('asks for live satellites once, and only when the button is pressed', async () => {
  await open('');
  await settle(page);
  const oneRecord = readFileSync('demo/data/satellites.tle', 'utf8').split('\n').slice(0, 3).join('\n');
  await page.evaluate((answer) => {
    window.asked = [];
    document.querySelector('satellite-layer').fetch = async (url, init) => {
      const { origin, host } = new URL(url);
      if (origin === location.origin) return fetch(url, init);
      window.asked.push(host);
      return new Response(answer);
    };
  }, oneRecord);
  await settle(page);
  assert.deepEqual(await page.evaluate('asked'), []);
  await page.click('#live', { count: 2 });
  await showsText(page, '#catalogue', 'CelesTrak');
  assert.deepEqual(await page.evaluate('asked'), ['celestrak.org']);
  assert.ok(Math.abs((await page.$eval('scene-view', (view) => view.time)) - Date.now()) < 60_000);
  assert.deepEqual(problems, []);
});

test('edits reach the view, and mistakes are shown until they are mended', async () => {
  const replace = (from, to) =>
    page.evaluate(
      (from, to) => {
        const editor = document.querySelector('#markup');
        editor.value = editor.value.replace(from, to);
        editor.dispatchEvent(new Event('input'));
      },
      from,
      to,
    );
  await open('examples.html#shapes');
  const frame = await resultOf(page);
  await replace('tomato', 'tomat');
  await showsText(page, '#problems', 'tomat');
  await replace('tomat', 'lime');
  await until(page, () => !document.querySelector('#problems').textContent);
  assert.equal(await frame.$eval('graphic-polygon', (polygon) => polygon.color), 'lime');
  await replace('</scene-view>', '<time-slider></time-slider></scene-view>');
  await until(page, () => document.querySelector('iframe').contentDocument.querySelector('time-slider')?.shadowRoot);
});

test('opens files by picker and by drop, and says what is wrong with them', async () => {
  await open('examples.html#open');
  const frame = await resultOf(page);
  const tags = () => frame.$$eval('scene-view > :not([slot], time-slider)', (all) => all.map((one) => one.localName));
  const drop = (name, text) =>
    frame.evaluate(
      (name, text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.querySelector('scene-view').dispatchEvent(new DragEvent('drop', { dataTransfer }));
      },
      name,
      text,
    );
  for (const [name, tag] of [
    ['terrain.tif', 'image-overlay'],
    ['satellites.tle', 'satellite-layer'],
    ['flight.csv', 'graphics-overlay'],
  ]) {
    await (await frame.$('input')).uploadFile(`demo/data/${name}`);
    await showsText(frame, 'output', `Opened ${name}`);
    assert.deepEqual(await tags(), [tag]);
  }
  await drop('places.csv', 'name,lat,lon\nOslo,59.9,10.7\nLima,-12,-77\nNowhere,north,5\n');
  await showsText(frame, 'output', 'Opened places.csv');
  assert.match(await textOf(frame, 'output'), /line 4/i);
  await drop('broken.geojson', '{ "type": "Feature');
  await showsText(frame, 'output', 'broken.geojson');
  assert.doesNotMatch(await textOf(frame, 'output'), /Opened/);
  assert.equal(await frame.$eval('graphics-overlay', (overlay) => overlay.graphics.size), 2);
  assert.deepEqual(problems, []);
});

test('the globe and the map keep in step', async () => {
  await open('examples.html#side-by-side');
  const frame = await resultOf(page);
  const states = () => frame.$$eval('[alt]', (views) => views.map(({ center, time }) => ({ lon: center[0], time })));
  for (const [tag, lon, time] of [
    ['scene-view', 30, Date.UTC(2022, 1, 22, 18)],
    ['map-view', -10, Date.UTC(2022, 1, 22, 19)],
  ]) {
    await frame.focus(tag);
    await frame.$eval(tag, (view, lon, time) => void Object.assign(view, { center: [lon, 10], time }), lon, time);
    await settle(frame);
    for (const state of await states()) {
      assert.ok(Math.abs(state.lon - lon) < 1e-6, `A view is at ${state.lon}`);
      assert.equal(state.time, time);
    }
  }
  assert.deepEqual(problems, []);
});

test('measures from London to New York', async () => {
  await open('examples.html#measure');
  // Vincenty's formula gives 5,585.46 km between these two positions.
  assert.equal(await textOf(await resultOf(page), 'output'), '5585 km from London');
});
