import { expect } from '@open-wc/testing';
import { Atlas } from '../../../../src/render/symbols/sprites/atlas.js';
import { BLUE, errors, GREEN, picture, RED, scene } from '../../../support/scene.js';

async function showing(symbol, fields = {}, attributes = {}) {
  const view = await scene('<graphics-overlay></graphics-overlay>', attributes);
  const graphic = view.firstElementChild.graphics.add({
    geometry: { type: 'Point', coordinates: [0, 0] },
    symbol,
    ...fields,
  });
  return { view, graphic, image: await picture(view) };
}

const isInk = (pixel) => pixel[0] > 100;

/** Red on the left and blue on the right, 20 by 10. */
const FLAG = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><path d="M0 0h10v10H0z" fill="red"/><path d="M10 0h10v10H10z" fill="blue"/></svg>')}`;

describe('text symbols', () => {
  for (const [text, ratio] of [
    ['Zürich Ệ', 1],
    ['مرحبا بالعالم', 1],
    ['東京 हिन्दी', 2],
    ['🚀 ok', 1.5],
  ]) {
    it(`paints "${text}" at a pixel ratio of ${ratio} as a canvas does`, async () => {
      const own = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
      Object.defineProperty(window, 'devicePixelRatio', { value: ratio, configurable: true });
      const { image } = await showing({ type: 'text', text, font: '20px serif', color: 'white', haloWidth: 0 }).finally(
        () => Object.defineProperty(window, 'devicePixelRatio', own),
      );
      expect(image.width).to.equal(320 * ratio);
      const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
      Object.assign(context, { font: `${20 * ratio}px serif`, fillStyle: 'white' }).fillText(text, 10, 70);
      const { data } = context.getImageData(0, 0, 300, 150);
      // Any resampling would turn the brightest pixels grey.
      const bright = (values, weigh) => values.filter((value, i) => i % 4 === 0 && value * weigh(i) > 230).length;
      const expected = bright(data, (i) => data[i + 3] / 255);
      expect(expected).to.be.above(20);
      expect(bright(image.data, () => 1) / expected).to.be.within(0.9, 1.1);
    });
  }

  it('takes its alignment, offset, angle, background and border', async () => {
    const box = { type: 'text', text: 'Label', background: 'red', color: 'red', align: 'left', baseline: 'bottom' };
    const { view, graphic, image } = await showing({ ...box, offset: [10, 5], border: { color: 'lime', width: 2 } });
    const edge = image.find(GREEN);
    expect([edge.left, edge.bottom]).to.eql([170, 115]);
    expect(image.find(RED).width).to.equal(edge.width - 4);
    graphic.symbol = { ...box, angle: 90 };
    const turned = (await picture(view)).find(isInk);
    expect(turned.left).to.be.closeTo(160, 1);
    expect(turned.top).to.be.closeTo(120, 1);
    expect(turned.height).to.be.above(turned.width * 1.5);
  });

  it('is set in the page’s font, again when that arrives', async () => {
    const style = 'width: 320px; height: 240px; font-family: Late, sans-serif';
    const { view, image } = await showing({ type: 'text', text: 'iiiiiiii' }, {}, { style });
    const face = new FontFace(
      'Late',
      'local("DejaVu Sans Mono"), local("Liberation Mono"), local("Menlo"), local("Consolas")',
    );
    document.fonts.add(face);
    const after = await picture(view).then(() => picture(view));
    document.fonts.delete(face);
    expect(after.find(isInk).width).to.be.above(image.find(isInk).width * 1.6);
  });

  it('is hidden by the Earth and by time, and can be picked between its letters', async () => {
    const { view, graphic } = await showing({ type: 'text', text: 'a     b' }, { id: 'words' });
    expect((await view.identify({ x: 160, y: 120 }, { tolerance: 0 })).map((hit) => hit.graphic.id)).to.eql(['words']);
    graphic.end = 0;
    expect((await picture(view)).count(isInk)).to.equal(0);
    graphic.assign({ end: null, geometry: { type: 'Point', coordinates: [180, 0] } });
    expect((await picture(view)).count(isInk)).to.equal(0);
  });
});

describe('picture symbols', () => {
  it('has its own size, or the one given, and turns and shifts', async () => {
    const { view, graphic, image } = await showing({ type: 'picture', src: FLAG });
    expect(image.find(RED)).to.include({ count: 100, x: 155, y: 120 });
    graphic.symbol = { type: 'picture', src: FLAG, height: 20, offset: [0, 30] };
    expect((await picture(view)).find(BLUE)).to.include({ count: 400, x: 170, y: 90 });
    graphic.symbol = { type: 'picture', src: FLAG, angle: 90 };
    expect((await picture(view)).find(BLUE)).to.include({ x: 160, y: 125 });
  });

  it('faces along its track, and shows its selection', async () => {
    const time = Date.parse('2026-01-01T00:00Z');
    const { view, graphic, image } = await showing(
      { type: 'picture', src: FLAG },
      { geometry: null, points: '0 10, 0 -10', times: [time - 1, time + 1] },
    );
    expect(image.find(RED).x).to.be.closeTo(165, 0.6);
    graphic.selected = true;
    expect((await picture(view)).find([0, 255, 255])).to.include({ width: 24, height: 14 });
  });

  it('draws 2,000 in one call, and reports one that does not load', async () => {
    const { view, graphic } = await showing({ type: 'picture', src: FLAG });
    const { drawCalls } = view.stats;
    const places = Array.from({ length: 2000 }, (_, i) => ({
      type: 'Point',
      coordinates: [(i % 50) - 25, Math.floor(i / 50) - 20],
    }));
    view.firstElementChild.graphics.addMany(
      places.map((geometry, i) => ({ geometry, symbol: { type: 'picture', src: FLAG, width: 2 + (i % 3) } })),
    );
    await view.whenSettled();
    expect(view.stats.drawCalls).to.equal(drawCalls);
    graphic.symbol = { type: 'picture', src: 'data:image/png;base64,AAAA' };
    await view.whenSettled();
    expect(errors.map(({ code }) => code)).to.eql(['load-failed']);
    expect(errors[0].message).to.include('base64,AAAA');
  });

  it('survives the growth of the atlas and the loss of the context', async () => {
    const { view, image } = await showing({ type: 'picture', src: FLAG });
    const far = { type: 'Point', coordinates: [180, 0] };
    view.firstElementChild.graphics.add({ geometry: far, symbol: { type: 'picture', src: FLAG, width: 900 } });
    expect((await picture(view)).differences(image)).to.equal(0);
    const { canvas, gl } = view.view.screen.device;
    const next = (type) =>
      new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
    const extension = gl.getExtension('WEBGL_lose_context');
    await Promise.all([next('webglcontextlost'), extension.loseContext()]);
    await Promise.all([next('webglcontextrestored'), extension.restoreContext()]);
    expect((await picture(view)).differences(image)).to.equal(0);
    expect(errors.map(({ code }) => code)).to.eql(['context-lost']);
  });
});

describe('the atlas', () => {
  const artwork = (key) => ({ key, width: 400, height: 60, paint() {} });

  it('stops growing while text keeps changing', () => {
    const atlas = new Atlas();
    for (let i = 0; i < 400; i++) atlas.release(atlas.acquire(artwork(i), 1));
    expect(atlas.height).to.equal(1024);
  });

  it('refuses what cannot fit beside what is in use, until that is released', () => {
    const atlas = new Atlas(128);
    const held = Array.from({ length: 11 }, (_, i) => atlas.acquire(artwork(i), 1));
    expect(held.indexOf(null)).to.equal(10);
    atlas.release(held[3]);
    expect(atlas.acquire(artwork('next'), 1)).to.include({ x: held[3].x, y: held[3].y });
  });
});
