// The built script, from another origin, on a page of nothing but markup. Pictures go to .tmp/screenshots/.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { open, screen, seen, settle } from '../support/built/browser.mjs';
import { pinhole } from '../support/built/pinhole.mjs';
import { serve } from '../support/built/serve.mjs';
import { referenceFolder, referenceJson, referenceText } from '../support/reference.js';

const SIZE = { width: 1000, height: 700 };
const PAGE = `<!doctype html><meta charset="utf-8">
  <script type="module" src="SCRIPT"></script>
  <body style="margin: 0">
  <scene-view paused time="2026-08-22T12:00Z" style="width: 100vw; height: 100vh">
    <satellite-layer src="orbits/catalog.tle" color="#ff0"></satellite-layer>
    <graphics-overlay src="vector/flights-switzerland.csv" track-field="callsign" z-unit="ft" color="#f0f">
    </graphics-overlay>
  </scene-view>`;

const isYellow = ([r, g, b]) => r > 170 && g > 170 && b < 90;
const isMagenta = ([r, g, b]) => r > 170 && b > 170 && g < 90;

test('a whole catalogue and a day of flights', async (t) => {
  const cdn = await serve(t, path.join(process.env.DIST ?? 'dist', 'cdn'));
  const files = { 'index.html': PAGE.replace('SCRIPT', `${cdn.url}globe-elements.js`) };
  const page = await open(t, (await serve(t, referenceFolder, { files })).url, SIZE);
  await settle(page);
  mkdirSync('.tmp/screenshots', { recursive: true });

  async function look(name, time, center, distance) {
    const drawCalls = await page.$eval(
      'scene-view',
      async (view, attributes) => {
        for (const [name, value] of Object.entries(attributes)) view.setAttribute(name, value);
        await view.whenSettled();
        return view.stats.drawCalls;
      },
      { time, center: center.join(' '), distance },
    );
    t.diagnostic(`${name}: ${drawCalls} draw calls`);
    assert.ok(drawCalls > 0 && drawCalls <= 12, `${drawCalls} draw calls`);
    const picture = await screen(page, { path: `.tmp/screenshots/main-job-${name}.png` });
    const pixelOf = pinhole({ center, distance, ...SIZE });
    return { count: picture.count, at: (position) => picture.at(pixelOf(position)) };
  }

  await t.test('are read in full', async () => {
    const counts = await page.evaluate(() => {
      const graphics = [...document.querySelector('graphics-overlay').graphics];
      return {
        satellites: document.querySelector('satellite-layer').satellites.size,
        flights: new Set(graphics.map((graphic) => graphic.properties.callsign)).size,
        rows: graphics.reduce((sum, graphic) => sum + graphic.times.length, 0),
      };
    });
    assert.deepEqual(counts, { satellites: 18_718, flights: 1225, rows: 137_062 });
  });

  await t.test('satellites are where SGP4 puts them', async () => {
    const { time, lon, lat, height } = referenceJson('orbits/expected-positions.json').cases[2];
    assert.ok((await look('satellites-far', time, [8, 30], 4e7)).count(isYellow) > 10_000);
    const near = await look('satellites-near', time, [lon + 1, lat - 1], 2e6);
    assert.ok(isYellow(near.at([lon, lat, height])));
    // Dots cover so little here that the one above is no accident.
    assert.ok(near.count(isYellow) < 2000);
  });

  await t.test('flights pass through their rows', async () => {
    const time = '2018-08-01T12:00:00Z';
    const rows = referenceText('vector/flights-switzerland.csv')
      .split('\n')
      .filter((row) => row.startsWith(time));
    const aloft = rows.map((row) => row.split(',')).map(([, , , lat, lon, feet]) => [+lon, +lat, feet * 0.3048]);
    assert.ok(aloft.length > 10);
    assert.ok((await look('flights-far', time, [8, 47], 9e6)).count(isMagenta) > 100);
    const near = await look('flights-near', time, [8.2, 46.8], 400_000);
    assert.deepEqual(
      aloft.filter((position) => !isMagenta(near.at(position))),
      [],
    );
    assert.equal((await look('flights-gone', '2018-08-02T12:00Z', [8.2, 46.8], 400_000)).count(isMagenta), 0);
  });

  assert.deepEqual((await seen(page)).errors, []);
  assert.deepEqual(page.logged, []);
});
