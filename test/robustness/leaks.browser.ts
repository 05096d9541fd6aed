import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { tle } from '../orbits/element-sets.js';
import { seeded } from '../support/oracle.js';
import { frames, scene } from '../support/scene.js';
import { skipWithout } from '../support/skips.js';
import { EVERYTHING, TIME } from './samples.js';

const live = { gpuObjects: 0, workers: 0 };
const SMALL = { time: TIME, style: 'width: 48px; height: 48px' };

function count(prototype, method, key, change) {
  const original = prototype[method];
  prototype[method] = function (...args) {
    live[key] += change;
    return original.apply(this, args);
  };
}
for (const kind of ['Texture', 'Buffer', 'VertexArray', 'Framebuffer', 'Renderbuffer', 'Program']) {
  count(WebGL2RenderingContext.prototype, `create${kind}`, 'gpuObjects', 1);
  count(WebGL2RenderingContext.prototype, `delete${kind}`, 'gpuObjects', -1);
}
window.Worker = class extends Worker {
  #ended = !++live.workers;
  terminate() {
    if (!this.#ended) live.workers--;
    this.#ended = true;
    super.terminate();
  }
};

async function measure() {
  await frames(2);
  return { ...(await executeServerCommand('memory')), ...live };
}

/** Compiled code and caches go on growing a little, so the heap has some room. Counts have none. */
function expectLevel(after, before) {
  expect({ ...after, bytes: 0, nodes: 0 }).to.eql({ ...before, bytes: 0, nodes: 0 });
  expect(after.bytes - before.bytes).to.be.below(1_000_000);
}

describe('leaks', function () {
  this.timeout(300_000);

  it('100 mounts and unmounts leave nothing behind', async () => {
    skipWithout('heap measurement');
    const gone = [];
    async function cycle(times) {
      for (let i = 0; i < times; i++) {
        const view = await scene(`${EVERYTHING}<time-slider></time-slider>`, {
          ...SMALL,
          tag: i % 4 ? 'scene-view' : 'map-view',
        });
        gone.push(new WeakRef(view));
        view.remove();
      }
    }
    await cycle(8);
    const before = await measure();
    await cycle(100);
    const after = await measure();
    expect(gone.filter((view) => view.deref()).length).to.equal(0);
    expectLevel(after, before);
    expect(after.workers).to.equal(0);
  });

  it('data replaced 3,600 times, as in an hour of seconds, leaves memory level', async () => {
    skipWithout('heap measurement');
    const view = await scene(
      '<graphics-overlay color-by="n"></graphics-overlay><satellite-layer></satellite-layer>',
      SMALL,
    );
    const [overlay, satellites] = view.children;
    const random = seeded(5);
    const place = () => [random(-50, 50), random(-50, 50)];
    const near = ([lon, lat], count) => Array.from({ length: count }, (_, i) => [lon + (i % 2), lat + (i >> 1) * 0.5]);
    let id = 0;
    async function replace(times) {
      for (let i = 1; i <= times; i++) {
        const shapes = [
          ['Point', place()],
          ['LineString', near(place(), 2 + (i % 7))],
          ['Polygon', [near(place(), 3)]],
        ];
        overlay.data = shapes.map(([type, coordinates]) => ({
          id: id++,
          geometry: { type, coordinates },
          properties: { n: random() },
        }));
        if (i % 100 === 0) satellites.data = tle({ id: 1 + (id % 90_000) });
        view.time += 1000;
        if (i % 20 === 0) view.renderFrame();
        if (i % 100 === 0) await view.whenSettled();
        await overlay.updateComplete;
      }
    }
    await replace(400);
    const before = await measure();
    await replace(3600);
    expectLevel(await measure(), before);
    expect(overlay.graphics.size).to.equal(3);
  });
});
