import { expect } from '@open-wc/testing';
import { FRAME_BUDGET_BYTES } from '../../../../../src/render/layers/imagery/overlays/frame-cache.js';
import { errors, frames, picture, scene } from '../../../../support/scene.js';
import { blobOf, fired, flat, heldFetch, until, watchAllocations } from './pictures.js';

const NEAR = { distance: '5000km', style: 'width: 64px; height: 64px' };
const T0 = Date.parse('2026-01-01T00:00Z');
/** Frame n has a red of 10 (n + 1). */
const colorOf = (index) => `rgb(${(index + 1) * 10}, 0, 0)`;
const urlOf = (index) => flat(colorOf(index)).toDataURL();
const seen = async (view, settle, position = [0, 0]) => (await picture(view, settle)).atPosition(position)[0] / 10 - 1;
const overlay = async (attributes = '', children = '', more = {}) => {
  const view = await scene(`<image-overlay extent="-10 -10 10 10" ${attributes}>${children}</image-overlay>`, {
    ...NEAR,
    ...more,
  });
  return [view, view.firstElementChild];
};

describe('<image-frame>', () => {
  it("follows the view's clock to the millisecond, each frame in its own place", async () => {
    const frame = (index, more = '') =>
      `<image-frame src="${urlOf(index)}" time="${T0 + index * 1000}" ${more}></image-frame>`;
    const [view, image] = await overlay('', `${frame(2, 'extent="2 2 10 10"')}<div>${frame(0)}</div>${frame(1)}`);
    for (const [offset, middle, corner, index] of [
      [-1, -1, -1, -1],
      [0, 0, 0, 1],
      [999, 0, 0, 1],
      [1000, 1, 1, 2],
      [9e9, -1, 2, 0],
    ]) {
      view.time = T0 + offset;
      expect([await seen(view), await seen(view, true, [6, 6]), image.frameIndex], offset).to.eql([
        middle,
        corner,
        index,
      ]);
    }
    image.firstElementChild.remove();
    expect(await seen(view)).to.equal(1);
  });

  it('swaps in order at every picture, with no blank, no upload and no new texture', async () => {
    const [view, image] = await overlay('fps="1000" paused');
    const { fetch, answer } = heldFetch();
    const blobs = await Promise.all([0, 1, 2, 3, 4].map((index) => blobOf(flat(colorOf(index)))));
    Object.assign(image, { fetch, frames: ['0', '1', '2', '3', '4'] });
    answer('0', blobs[0]);
    await view.whenSettled();
    const watch = watchAllocations();
    [3, 1, 4, 2].forEach((index) => answer(String(index), blobs[index]));
    await fired(image, 'load');
    const announced = [];
    image.addEventListener('frame-change', ({ detail }) => announced.push(detail.index));
    const shown = [];
    const pixel = new Uint8Array(4);
    view.frameListeners.add((drawn) => {
      const { gl } = view.view.screen.device;
      gl.readPixels(32, 32, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      if (drawn) shown.push([pixel[0] / 10 - 1, view.stats.uploadedBytes]);
    });
    image.paused = false;
    await until(() => shown.length >= 12);
    watch.stop();
    expect(shown.slice(0, 12)).to.eql(Array.from({ length: 12 }, (_, i) => [i % 5, 0]));
    expect(announced.slice(0, 5)).to.eql([1, 2, 3, 4, 0]);
    expect(watch.made).to.equal(0);
  });

  it('draws nothing while paused or between timed frames, and goes to `frameIndex`', async () => {
    const [view, image] = await overlay('paused', '', { paused: null });
    image.frames = [0, 1, 2].map(urlOf);
    image.frameIndex = 2;
    await fired(image, 'load');
    expect(await seen(view)).to.equal(2);
    for (const list of [
      image.frames,
      [
        { src: urlOf(0), time: T0 },
        { src: urlOf(1), time: T0 + 1e9 },
      ],
    ]) {
      image.frames = list;
      await view.whenSettled();
      const before = view.stats.frames;
      await frames(5);
      expect(view.stats.frames).to.equal(before);
    }
  });

  it('holds a frame while the next is late, and passes over one that fails', async () => {
    const { fetch, answer } = heldFetch();
    const [view, image] = await overlay('fps="1000"');
    image.fetch = fetch;
    image.innerHTML = [0, 1, 2, 3].map((index) => `<image-frame src="${index}"></image-frame>`).join('');
    for (const index of [0, 3]) answer(String(index), await blobOf(flat(colorOf(index))));
    answer('2', null, 404);
    await view.whenSettled();
    await frames(5);
    expect(await seen(view)).to.equal(0);
    const order = [];
    image.addEventListener('frame-change', ({ detail }) => order.push(detail.index));
    answer('1', await blobOf(flat(colorOf(1))));
    await until(() => order.length >= 5);
    expect(order.slice(0, 5)).to.eql([1, 3, 0, 1, 3]);
    expect(errors).to.eql([image.children[2].error]);
    expect(image.warnings).to.eql([`${location.origin}/2: HTTP 404`]);
  });

  it('fetches only the new frame of a rolling list, and stays on its picture', async () => {
    const { fetch, answer, requested } = heldFetch();
    for (const index of [0, 1, 2, 3]) answer(String(index), await blobOf(flat(colorOf(index))));
    const [view, image] = await overlay('paused');
    Object.assign(image, { fetch, frames: ['0', '1', '2'], frameIndex: 1 });
    await fired(image, 'load');
    image.frames = ['1', '2', '3'];
    await fired(image, 'load');
    expect([await seen(view), image.frameIndex, requested.sort()]).to.eql([1, 0, ['0', '1', '2', '3']]);
  });

  it('stays within its budget through more frames than fit, and fetches each once', async () => {
    const [view, image] = await overlay('resampling="nearest"');
    const blobs = await Promise.all([0, 1].map((index) => blobOf(flat(colorOf(index), 2560))));
    const requested = [];
    image.fetch = async (url) => new Response(blobs[(requested.push(url), url.at(-1) % 2)]);
    const watch = watchAllocations();
    image.frames = Array.from({ length: 9 }, (_, index) => ({ src: `f${index}`, time: T0 + index }));
    await view.whenSettled();
    const made = watch.made;
    for (const index of [1, 2, 3, 4, 5, 6, 7, 8, 0]) {
      view.time = T0 + index;
      expect(await seen(view)).to.equal(index % 2);
    }
    watch.stop();
    expect(9 * 2560 ** 2 * (16 / 3)).to.be.above(FRAME_BUDGET_BYTES);
    expect(watch.bytes()).to.be.at.most(FRAME_BUDGET_BYTES);
    expect([watch.made, requested.length]).to.eql([made, 9]);
  });

  it('fits the camera and the clock as soon as one frame has come', async () => {
    const { fetch, answer } = heldFetch();
    const [view, image] = await overlay('fit', '', { center: '90 50' });
    Object.assign(image, {
      fetch,
      frames: [
        { src: 'a', time: T0 + 5000 },
        { src: 'late', time: T0 + 9000 },
      ],
    });
    answer('a', await blobOf(flat(colorOf(0))));
    await until(() => Math.abs(view.camera.position[0]) < 0.01);
    expect([view.time, await seen(view)]).to.eql([T0 + 5000, 0]);
  });

  it('reports frames that lack a time among others that have one', async () => {
    const children = `<image-frame src="${urlOf(0)}"></image-frame><image-frame src="${urlOf(1)}" time="2020-01-01"></image-frame>`;
    const [view, image] = await overlay('', children, { allowErrors: true });
    expect(image.error.message).to.match(/1 of its 2 frames have no time/);
    expect(await seen(view)).to.equal(1);
  });
});
