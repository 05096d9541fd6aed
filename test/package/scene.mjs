// The scene that every kind of page shows: a red satellite, a green line, and a blue place from KML.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { degreesLat, degreesLong, eciToGeodetic, gstime, propagate, twoline2satrec } from 'satellite.js';
import { screen, seen, settle } from '../support/built/browser.mjs';
import { pinhole } from '../support/built/pinhole.mjs';
import { publicFolder } from './project.mjs';

const TIME = '2026-01-15T00:00Z';
export const [RED, GREEN, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];
export const pixelOf = pinhole({ center: [0, 0], distance: 15e6, width: 400, height: 300 });

export const SATELLITE = (() => {
  const [, first, second] = readFileSync(path.join(publicFolder, 'satellites.tle'), 'utf8').split('\n');
  const date = new Date(TIME);
  const place = eciToGeodetic(propagate(twoline2satrec(first, second), date).position, gstime(date));
  return [degreesLong(place.longitude), degreesLat(place.latitude), place.height * 1000];
})();

export const LAYERS = `
  <satellite-layer src="satellites.tle" color="#f00" size="10"></satellite-layer>
  <graphic-line points="-20 -30, -20 30" color="#0f0" width="6"></graphic-line>
  <graphics-overlay src="places.kml" color="#00f" size="12"></graphics-overlay>`;

export const view = (layers = LAYERS) => `
  <scene-view class="globe" center="0 0" distance="15000km" time="${TIME}" paused basemap="none" sky="none" globe-color="#000">
    ${layers}
  </scene-view>`;

export const html = (head, body = view()) =>
  `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="page.css">${head}<body>${body}`;

/** Asserts the colour on the screen at each position. */
export async function assertColors(page, expected) {
  const { at } = await screen(page);
  for (const [position, color] of expected) {
    const pixel = at(pixelOf(position));
    assert.ok(
      pixel.every((value, i) => Math.abs(value - color[i]) <= 12),
      `${position} is ${pixel}, not ${color}`,
    );
  }
}

export const EVERYTHING = [
  [SATELLITE, RED],
  [[-20, 0], GREEN],
  [[20, -20], BLUE],
  [[0, -10], BLACK],
];

/** Asserts that the scene is drawn, by way of the worker, and that nothing went wrong. */
export async function assertScene(page, { tag, logged = [] } = {}) {
  await settle(page, tag);
  const { errors, replies } = await seen(page);
  assert.deepEqual(errors, []);
  assert.deepEqual(page.logged, logged);
  assert.ok(replies > 0, 'no worker answered');
  await assertColors(page, EVERYTHING);
}
