// Checks of following a satellite, for made-up and for real elements.
import { expect } from '@open-wc/testing';
import { Vector3 } from 'three';
import { frames, scene } from '../support/scene.js';

export function following(elements, satellite, attributes, viewAttributes) {
  const layer = `<satellite-layer color="#f00" size="12"><script type="text/plain">${elements}</script></satellite-layer>`;
  return scene(`<orbit-camera satellite="${satellite}" ${attributes}></orbit-camera>${layer}`, viewAttributes);
}

/** Runs the clock, and measures the dot in each picture as the page shows it. */
export async function expectCentredInEveryFrame(view, count) {
  const canvas = view.shadowRoot.querySelector('canvas');
  const copy = new OffscreenCanvas(40, 40).getContext('2d', { willReadFrequently: true });
  const [start, drawn] = [view.time, view.stats.frames];
  const misses = [];
  view.addEventListener('camera-change', () => {
    copy.clearRect(0, 0, 40, 40);
    copy.drawImage(canvas, -140, -100);
    const { data } = copy.getImageData(0, 0, 40, 40);
    let [x, y, total] = [0, 0, 0];
    for (let i = 0; i < 1600; i++) {
      const red = data[i * 4] * data[i * 4 + 3];
      [x, y, total] = [x + red * ((i % 40) - 19.5), y + red * (Math.floor(i / 40) - 19.5), total + red];
    }
    misses.push(total ? Math.hypot(x, y) / total : Infinity);
  });
  view.paused = false;
  while (misses.length < count) await frames();
  expect(view.stats.frames - drawn).to.equal(misses.length);
  expect(view.time - start).to.be.above(count * 10 * view.rate);
  expect(Math.max(...misses)).to.be.below(0.5);
}

/** Goes through one orbit of about twelve hours. At perigee it turns a degree in 15 s. */
export function expectNoFlip(view) {
  const axes = () => [0, 4, 8].map((at) => new Vector3().fromArray(view.camera.matrix, at));
  const [heights, turns] = [[], []];
  // With no size there is nothing to draw, which keeps this quick.
  view.style.height = '0';
  for (let step = 0; step < 1440; step++) {
    const before = axes();
    view.time += 30_000;
    view.renderFrame();
    turns.push(...axes().map((axis, i) => (axis.angleTo(before[i]) * 180) / Math.PI));
    heights.push(view.camera.position[2]);
  }
  expect(Math.max(...heights) - Math.min(...heights)).to.be.above(3e7);
  expect(Math.max(...turns)).to.be.below(3);
}
