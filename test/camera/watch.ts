// What browser tests of navigation share.
import { expect } from '@open-wc/testing';
import { frames } from '../support/scene.js';

/** The events of a type, as they come. */
export function record(element, type) {
  const events = [];
  element.addEventListener(type, (event) => events.push(event));
  return events;
}

/** Does a gesture, waits for the camera to rest, and checks that this was told exactly once. */
export async function navigate(view, gesture) {
  const ends = record(view, 'navigation-end');
  await gesture();
  for (let i = 0; !ends.length && i < 900; i++) await frames();
  await frames(3);
  expect(ends, 'navigation-end events').to.have.length(1);
}

/** Does a gesture, and checks that the camera ignored it. */
export async function expectIgnored(view, gesture) {
  const { camera } = view;
  await gesture();
  await view.whenSettled();
  await frames(2);
  expect(view.camera.toJSON()).to.deep.equal(camera.toJSON());
}

export function expectAt(view, position, [x, y], tolerance = 0.05) {
  const at = view.toScreen(position);
  expect(Math.hypot(at.x - x, at.y - y), `pixels from ${at.x}, ${at.y} to ${x}, ${y}`).to.be.at.most(tolerance);
}

export const placeAt = (view, [x, y]) => view.toPosition({ x, y });
