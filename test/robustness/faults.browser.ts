import { expect, oneEvent } from '@open-wc/testing';
import { click } from '../support/input.js';
import { mock, until } from '../support/mock.js';
import { RED, errors, frames, mount, picture, scene } from '../support/scene.js';
import { EVERYTHING, SATELLITES, TIME } from './samples.js';

const POINT = '<graphic-point position="0 0" color="#f00"></graphic-point>';
const PLAIN = 'basemap="none" sky="none" no-antialias paused center="0 0"';
const feature = (lon) => JSON.stringify({ type: 'Point', coordinates: [lon, 0] });
const codes = () => errors.map((error) => error.code);

describe('faults', () => {
  it('a lost context gives one event, hangs nothing, and comes back with the same picture', async () => {
    const view = await scene(EVERYTHING, { time: TIME, basemap: 'outline', sky: null });
    const before = await picture(view);
    const canvas = view.shadowRoot.querySelector('canvas');
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    extension.loseContext();
    await oneEvent(view, 'scene-error');
    view.querySelector('graphic-line').color = 'blue';
    await view.whenSettled();
    expect(await view.identify({ x: 160, y: 120 })).to.eql([]);
    expect(view.shadowRoot.textContent).to.contain('graphics card was reset');
    view.querySelector('graphic-line').color = '#f00';
    extension.restoreContext();
    await oneEvent(canvas, 'webglcontextrestored');
    expect((await picture(view)).differences(before)).to.equal(0);
    expect([codes(), view.error]).to.eql([['context-lost'], null]);
  });

  it('a worker that dies is reported once, and the satellites go on', async () => {
    const { Worker } = window;
    const workers = [];
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        workers.push(this);
      }
    };
    const layer = `<satellite-layer color="#f00" size="6">${SATELLITES}</satellite-layer>`;
    const view = await scene(layer, { time: TIME }).finally(() => (window.Worker = Worker));
    const before = await picture(view);
    view.time += 86_400_000;
    view.renderFrame();
    workers[0].dispatchEvent(new ErrorEvent('error', { message: 'out of memory' }));
    workers[0].terminate();
    await view.whenSettled();
    view.time = TIME;
    expect((await picture(view)).differences(before)).to.equal(0);
    expect([before.count(RED) > 0, codes()]).to.eql([true, ['worker-failed']]);
  });

  it('a download that fails or breaks off gives one error each, and the last good data stays', async () => {
    const [good, failing, cut] = await Promise.all([
      mock({ body: feature(0) }),
      mock({ status: 503 }),
      mock({ body: feature(9), hold: true }),
    ]);
    const view = await scene(`<graphics-overlay src="${good.url}" color="#f00"></graphics-overlay>`);
    const before = await picture(view);
    view.firstElementChild.src = failing.url;
    await view.whenSettled();
    view.firstElementChild.src = cut.url;
    await oneEvent(view.firstElementChild, 'progress');
    expect(view.settled).to.equal(false);
    // Each retry is cut too.
    await cut.set({ cut: true, breaks: true });
    expect((await picture(view)).differences(before)).to.equal(0);
    expect(errors.map(({ message }) => /HTTP 503|broke off/.exec(message)?.[0])).to.eql(['HTTP 503', 'broke off']);
  });

  it('a slow download that arrives after a newer one never shows, even if fetch ignores the signal', async () => {
    const view = await scene('<graphics-overlay color="#f00"></graphics-overlay>');
    const overlay = view.firstElementChild;
    let finishSlow;
    overlay.fetch = (url) =>
      url.endsWith('slow')
        ? new Promise((resolve) => (finishSlow = resolve))
        : Promise.resolve(new Response(feature(0)));
    overlay.src = 'slow';
    await until(() => finishSlow);
    overlay.src = 'quick';
    await view.whenSettled();
    finishSlow(new Response(feature(40)));
    await frames(3);
    expect([(await picture(view)).find(RED).x, errors]).to.eql([160, []]);
  });

  it("a user's callbacks and objects that throw are each reported once, and the rest draws", async () => {
    const view = await scene(POINT);
    const fail = () => JSON.parse('{');
    view.firstElementChild.animation = fail;
    view.addObject({ onAdd: fail });
    view.addObject({ onAdd() {}, onRender: fail });
    for (let i = 0; i < 3; i++) expect((await picture(view)).count(RED)).to.be.above(0);
    expect(errors.map(({ message }) => /the (\w+) of/.exec(message)[1])).to.have.members([
      'animation',
      'onAdd',
      'onRender',
    ]);
    expect(codes()).to.eql(Array(3).fill('callback-failed'));
  });
});

describe('awkward places', () => {
  for (const mode of ['open', 'closed']) {
    it(`it works in a ${mode} shadow root, with children through a slot`, async () => {
      const host = mount(`<div>${POINT}</div>`);
      await frames();
      const root = host.attachShadow({ mode });
      root.innerHTML = `<scene-view ${PLAIN} style="height: 90px"><graphics-overlay><slot></slot></graphics-overlay></scene-view>`;
      expect((await picture(root.firstElementChild)).find(RED).y).to.equal(45);
      expect(root.querySelector('graphics-overlay').graphics.size).to.equal(1);
    });
  }

  it('it settles with no size, and draws once it has grown', async () => {
    const view = await scene(POINT, { style: 'width: 0; height: 0' });
    expect([view.settled, view.stats.frames]).to.eql([true, 0]);
    view.style.cssText = 'width: 100px; height: 80px';
    await until(() => view.stats.frames);
    expect((await picture(view)).find(RED)).to.include({ x: 50, y: 40 });
  });

  it('it settles in a tab that gets no animation frames', async () => {
    const { requestAnimationFrame } = window;
    window.requestAnimationFrame = () => -1;
    const view = await scene(EVERYTHING, { time: TIME }).finally(
      () => (window.requestAnimationFrame = requestAnimationFrame),
    );
    expect((await picture(view, false)).count(RED)).to.be.above(0);
  });

  it('off screen it draws nothing until it is asked or seen', async () => {
    const view = await scene(POINT, { style: 'position: fixed; top: 200vh; width: 90px; height: 90px' });
    await frames(3);
    const { frames: drawn } = view.stats;
    view.firstElementChild.size = 20;
    await frames(3);
    expect(view.stats.frames).to.equal(drawn);
    view.style.top = '0';
    await until(() => view.stats.frames > drawn);
  });

  it('a click finds its mark under a CSS transform', async () => {
    const view = await scene('<graphic-point id="p" position="30 0"></graphic-point>', {
      style: 'width: 320px; height: 240px; transform: rotate(90deg) scale(0.5)',
    });
    void click([160, 120 + (view.toScreen([30, 0]).x - 160) / 2]);
    expect((await oneEvent(view, 'scene-pick')).target.id).to.equal('p');
  });

  it('thirty views on a page all draw', async () => {
    const views = [
      ...mount(
        `<div>${`<scene-view ${PLAIN} style="float: left; width: 60px; height: 60px">${POINT}</scene-view>`.repeat(30)}</div>`,
      ).children,
    ];
    await Promise.all(views.map((view) => view.whenSettled()));
    const middles = views.map((view) =>
      view.shadowRoot.querySelector('canvas').getContext('2d').getImageData(30, 30, 1, 1).data.join(),
    );
    expect([middles, errors]).to.eql([Array(30).fill('255,0,0,255'), []]);
  });
});
