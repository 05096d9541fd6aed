// Views with satellites, for browser tests.
import { expect } from '@open-wc/testing';
import { EPOCH, FLEET } from '../orbits/element-sets.js';
import { scene } from '../support/scene.js';

export const MINUTE = 60_000;

/** A settled view with one layer, whose satellites are red. `get` finds one by id or name. */
export async function satelliteScene(children = '', { layer = '', elements = FLEET, before = '', ...attributes } = {}) {
  const markup = `${before}<satellite-layer id="sats" color="#f00" size="5" ${layer}>
    <script type="text/plain">${elements}</script>${children}</satellite-layer>`;
  const view = await scene(markup, { time: EPOCH, ...attributes });
  const element = view.querySelector('#sats');
  return { view, layer: element, child: element.children[1], get: (name) => element.satellites.get(name) };
}

export function lookAt(view, position, distance, pitch = 0) {
  Object.assign(view, { center: position, distance, pitch });
}

/** Asserts that what `picture.find` found is centred on a position. */
export function expectAt(found, view, position, pixels = 0.5) {
  const { x, y } = view.toScreen(position);
  expect(Math.hypot(found.x - x, found.y - y), `pixels from ${position}`).to.be.below(pixels);
}

/** Whether any pixel within one of a position passes a test. */
export function near(image, view, position, test) {
  const { x, y } = view.toScreen(position);
  return [-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => test(image.at(x + dx, y + dy))));
}

export const reddish = (pixel) => pixel[0] > 128 && pixel[1] < 100 && pixel[3] > 128;
export const greenish = (pixel) => pixel[1] > 30 && pixel[0] < 30 && pixel[2] < 30;
