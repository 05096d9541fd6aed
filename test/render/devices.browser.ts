// What GPUs and drivers differ in. Where the device cannot be had, its limit is patched or the shader's text is read.
import { expect } from '@open-wc/testing';
import { EPOCH, LOW } from '../orbits/element-sets.js';
import { GREEN, RED, frames, picture, scene } from '../support/scene.js';
import { loseContext } from './layers/imagery/overlays/pictures.js';

const GL = WebGL2RenderingContext.prototype;
const undo = [];
afterEach(() => undo.splice(0).forEach((restore) => restore()));

/** Sets a property until the test ends. */
function patch(object, name, value) {
  const own = Object.getOwnPropertyDescriptor(object, name);
  undo.unshift(() => (own ? Object.defineProperty(object, name, own) : delete object[name]));
  Object.defineProperty(
    object,
    name,
    typeof value === 'object' ? { ...value, configurable: true } : { value, configurable: true, writable: true },
  );
}

/** Has `wrapper(original, ...args)` answer a WebGL call until the test ends. */
function wrap(name, wrapper) {
  const original = GL[name];
  patch(GL, name, function (...args) {
    return wrapper.call(this, (...given) => original.apply(this, given), ...args);
  });
}

/** The text of every shader that this page compiles. */
const sources = [];
const { shaderSource } = GL;
GL.shaderSource = function (shader, text) {
  sources.push({ text, isFragment: this.getShaderParameter(shader, this.SHADER_TYPE) === this.FRAGMENT_SHADER });
  shaderSource.call(this, shader, text);
};

const marker = (size, position = '0 0') =>
  `<graphic-point position="${position}" size="${size}" color="#f00"></graphic-point>`;
const deviceOf = (view) => view.view.screen.device;

describe('the renderer', () => {
  it("draws every batch as an object in the view's scene, and drops those that are gone", async () => {
    const view = await scene(`${marker(10)}<graphic-line points="0 0, 9 9"></graphic-line>`);
    const { renderer } = deviceOf(view);
    let calls = 0;
    wrap('drawArrays', (draw, ...args) => draw(...args, calls++));
    const before = renderer.info.render.calls;
    view.renderFrame();
    expect([calls, renderer.info.render.calls - before, view.stats.drawCalls]).to.eql([3, 3, 3]);
    const kinds = () =>
      view.view.queue.scene.children.map(({ name, children }) => `${name} ${children[0].type}`).sort();
    expect(kinds()).to.eql(['globe Mesh', 'lines Mesh', 'markers Points']);
    view.firstElementChild.remove();
    await view.whenSettled();
    expect(kinds()).to.eql(['globe Mesh', 'lines Mesh']);
  });

  it('keeps far below the 30 million vertices that Firefox allows a draw', async () => {
    const view = await scene('<graphics-overlay color="#f00" width="3"></graphics-overlay>', { distance: 5000 });
    // Seen from 5 km, segments of 100 km are bent into 36 vertices each. All but the last line are out of sight.
    const zigzag = (lon) => Array.from({ length: 100 }, (_, i) => [lon, (i % 2) - 0.5]);
    const lines = Array.from({ length: 2200 }, (_, i) => zigzag(i < 2199 ? 170 : 0));
    view.firstElementChild.graphics.addMany(
      lines.map((coordinates) => ({ geometry: { type: 'LineString', coordinates } })),
    );
    const counts = [];
    wrap('drawArrays', (draw, mode, first, count) => {
      counts.push(count);
      // A software renderer would take many seconds over the rest.
      if (count < 7e6) draw(mode, first, count);
    });
    await view.whenSettled();
    counts.length = 0;
    view.renderFrame();
    expect(counts.reduce((sum, count) => sum + count)).to.be.above(2200 * 99 * 36);
    expect(Math.max(...counts)).to.be.at.most(7.2e6);
    expect((await picture(view)).find(RED)).to.include({ top: 0, bottom: 240 });
  });

  it('asks for the first vertex to provoke, also after a lost context', async () => {
    const view = await scene();
    const asked = [];
    const extension = { FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d, provokingVertexWEBGL: (which) => asked.push(which) };
    wrap('getExtension', (get, name) => (name === 'WEBGL_provoking_vertex' ? extension : get(name)));
    // Antialiasing takes a second context.
    await scene('', { 'no-antialias': null });
    expect(asked).to.eql([0x8e4d]);
    view.addEventListener('scene-error', (event) => event.stopPropagation() ?? event.preventDefault());
    await loseContext(view);
    expect(asked).to.eql([0x8e4d, 0x8e4d]);
  });

  it('goes on drawing while a shader compiles, with the last variant in its place', async () => {
    const view = await scene(marker(20));
    const { renderer } = deviceOf(view);
    let ready = false;
    const { compile } = renderer;
    patch(renderer, 'compile', (...args) => {
      const materials = compile.apply(renderer, args);
      for (const material of materials) renderer.properties.get(material).currentProgram.isReady = () => ready;
      return materials;
    });
    const shown = [];
    view.frameListeners.add((drawn) => {
      if (!drawn) return;
      const [{ gl }, pixel] = [deviceOf(view), new Uint8Array(4)];
      const at = (x) => [gl.readPixels(x, 120, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel), ...pixel].slice(1, 4);
      shown.push([at(160), at(173)]);
    });
    // An outline needs another variant of the shader.
    view.firstElementChild.symbol = { type: 'marker', size: 20, color: '#f00', outlineColor: '#0f0', outlineWidth: 6 };
    await frames(4);
    expect(shown).to.eql([[RED, [0, 0, 0]]]);
    expect(view.settled).to.equal(false);
    ready = true;
    await view.whenSettled();
    expect(shown.at(-1)).to.eql([RED, GREEN]);
  });
});

describe('markers', () => {
  for (const limit of [64, 255]) {
    it(`have their size where points are at most ${limit} pixels`, async () => {
      const view = await scene(marker(8, '40 0') + marker(300), { style: 'width: 400px; height: 400px' });
      patch(deviceOf(view), 'maxPointSize', limit);
      const modes = [];
      wrap('drawArrays', (draw, ...args) => modes.push(args[0]) && draw(...args));
      view.firstElementChild.graphic.zIndex = 1;
      view.renderFrame();
      expect(modes).not.to.include(GL.POINTS);
      const { width, count } = (await picture(view)).find(RED);
      expect(width).to.be.closeTo(300, 1);
      expect(count / (Math.PI * 150 ** 2)).to.be.closeTo(1, 0.01);
      expect(await view.identify({ x: 200, y: 55 })).to.have.length(1);
    });
  }

  it('on satellites have their size too', async () => {
    const view = await scene('<satellite-layer size="100" color="#f00"></satellite-layer>', {
      time: new Date(EPOCH).toISOString(),
    });
    patch(deviceOf(view), 'maxPointSize', 64);
    view.firstElementChild.data = LOW;
    await view.whenSettled();
    const [lon, lat] = [...view.firstElementChild.satellites][0].positionAt(EPOCH);
    view.center = [lon, lat];
    const modes = [];
    wrap('drawArrays', (draw, ...args) => modes.push(args[0]) && draw(...args));
    expect((await picture(view)).find(RED).width).to.be.closeTo(100, 1);
    expect(modes).not.to.include(GL.POINTS);
  });

  it('show up to the edge when their middle is beyond it', async () => {
    const view = await scene(marker(60), { tag: 'map-view', scale: 1e7 });
    const point = view.firstElementChild;
    point.position = view.toPosition({ x: 340, y: 120 });
    const { left, right, y } = (await picture(view)).find(RED);
    expect([left, right, y]).to.eql([310, 320, 120]);
  });
});

describe('the size of the picture', () => {
  /** A marker is round and in its place, and is picked there. */
  async function expectTrue(view, width, height) {
    const image = await picture(view);
    expect([image.width, image.height]).to.eql([width, height]);
    const ratio = width / 320;
    const found = image.find(RED);
    const { x, y } = view.toScreen([20, 10]);
    expect(Math.hypot(found.x - x * ratio, found.y - y * ratio)).to.be.below(0.5);
    expect([found.width, found.height].map((side) => Math.abs(side - 20 * ratio) <= 2)).to.eql([true, true]);
    expect(await view.identify({ x, y }, { tolerance: 0 })).to.have.length(1);
  }

  it('follows `max-pixel-ratio`', async () => {
    patch(window, 'devicePixelRatio', 3);
    const view = await scene(marker(20, '20 10'), { 'max-pixel-ratio': 1.5 });
    await expectTrue(view, 480, 360);
    view.maxPixelRatio = 0.5;
    await expectTrue(view, 160, 120);
    view.removeAttribute('max-pixel-ratio');
    view.maxPixelRatio = null;
    await expectTrue(view, 960, 720);
  });

  it("keeps within the GPU's stated limits", async () => {
    const view = await scene(marker(20, '20 10'));
    patch(window, 'devicePixelRatio', 3);
    patch(deviceOf(view), 'maxSide', 640);
    await expectTrue(view, 640, 480);
  });

  it('follows a drawing buffer that is smaller than was asked for', async () => {
    const view = await scene(marker(20, '20 10'));
    patch(deviceOf(view), 'maxPixels', Infinity);
    patch(GL, 'drawingBufferWidth', {
      get() {
        return Math.min(this.canvas.width, 400);
      },
    });
    patch(window, 'devicePixelRatio', 3);
    await expectTrue(view, 400, 300);
  });
});

describe('our shaders', () => {
  const ours = () => sources.filter(({ text }) => /#define SHADER_TYPE RawShaderMaterial/.test(text));
  const code = (text) => text.replace(/\/\/.*/g, '');

  before(async () => {
    const shapes = `${marker(9)}<graphic-line points="0 0, 9 9"></graphic-line>
      <graphics-overlay><label-definition expression='"a"'></label-definition><graphic-polygon points="0 0, 9 9, 9 0"></graphic-polygon></graphics-overlay>
      <satellite-layer><orbit-path></orbit-path><satellite-sensor></satellite-sensor></satellite-layer>`;
    for (const tag of ['scene-view', 'map-view']) {
      const view = await scene(shapes, { tag, daylight: '', sky: null, time: new Date(EPOCH).toISOString() });
      view.querySelector('satellite-layer').data = LOW;
      await view.whenSettled();
      view.remove();
    }
  });

  it('have no struct in a fragment shader, where some Adreno drivers give its members 16 bits', () => {
    const fragments = ours().filter(({ isFragment }) => isFragment);
    const names = new Set(fragments.map(({ text }) => /SHADER_NAME (.*)/.exec(text)[1]));
    expect([...names]).to.include.members([
      'globe',
      'night',
      'map',
      'lines',
      'fills',
      'markers',
      'labels',
      'satellite paths',
    ]);
    for (const { text } of fragments) expect(code(text)).not.to.match(/\bstruct\b/);
  });

  it("subtract the eye's large part only behind a barrier that calls isnan, so that Metal cannot reorder the sum", () => {
    for (const { text } of ours().filter(({ isFragment }) => !isFragment)) {
      expect(code(text)).to.contain('#define settled(x) ((x) * (uOne + float(isnan(uOne))))');
      const splits = code(text).match(/.*- ?(uEyeHigh|uTime\.x).*/g);
      expect(splits.length).to.be.at.least(2);
      for (const line of splits) expect(line).to.match(/settled\([^)]*- ?(uEyeHigh|uTime\.x)\)/);
    }
  });
});
