import { expect } from '@open-wc/testing';
import { Point } from '../../../../src/geometry/shapes/index.js';
import { EPOCH, tle } from '../../../orbits/element-sets.js';
import { frames, picture, scene } from '../../../support/scene.js';
import { skipWithout } from '../../../support/skips.js';
import { pixelImage, quad, times } from './quad.js';

const T = Date.UTC(2026, 0, 1);
const HIGH = 100_000;
const red = (pixel) => pixel[0] > 60 && pixel[1] < 45;
const file = (name) => ({ src: `/test/render/symbols/models/files/${name}.gltf`, scale: 60 });

/** From above, with one pixel to a metre. */
async function show(symbol, attributes = {}) {
  const camera = { center: `0 0 ${HIGH}`, distance: 13_750.6, fov: 1 };
  const view = await scene('<graphics-overlay></graphics-overlay>', { ...camera, ...attributes });
  const overlay = view.firstElementChild;
  const graphic = overlay.graphics.add({ geometry: new Point(0, 0, HIGH), symbol: { type: 'model', ...symbol } });
  return { view, overlay, graphic, middle: async () => (await picture(view)).at(160, 120) };
}

describe("a model's material", () => {
  for (const name of ['blend-tex-40pct', 'blend-vertex-40pct']) {
    it(`is blended at 40% in ${name}`, async () => {
      const { middle } = await show(file(name), { 'globe-color': '#0000ff' });
      const [r, , b] = await middle();
      // The model has at most 30 of blue. The rest is what shows through it.
      expect(b).to.be.within(0.6 * 255 - 1, 0.6 * 255 + 0.4 * 40);
      expect(r).to.be.within(0.25 * 255, 0.4 * 255 + 1);
    });
  }

  for (const name of ['opaque-alpha0', 'emissive-red', 'specgloss-red']) {
    it(`is red in ${name}`, async () => {
      if (name === 'opaque-alpha0') skipWithout('colour under transparency');
      const [r, g, b] = await (await show(file(name), { 'globe-color': '#0000ff' })).middle();
      // The textures are 220 30 30, and the light on them is slanted.
      expect(r).to.be.above(0.85 * 220);
      expect(Math.max(g, b)).to.be.below(60);
    });
  }

  it('keeps its sampler', async () => {
    const image = await picture((await show(file('clamp-one-dot'))).view);
    const dot = image.find((pixel) => pixel[0] > 150 && pixel[1] < 80);
    // One dot lies within the middle third of the square's 120 pixels, and nine would reach beyond it.
    expect(dot.count).to.be.above(20);
    expect(Math.max(dot.width, dot.height)).to.be.at.most(40);
  });

  it('cuts out by its alpha cutoff, also from picks', async () => {
    for (const [alphaCutoff, count] of [
      [0.2, 1],
      [0.6, 0],
    ]) {
      const material = { alphaMode: 'MASK', alphaCutoff, pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 0.4] } };
      const { view } = await show({ src: quad((gltf) => (gltf.materials = [material])) });
      expect((await picture(view)).count(red)).to.equal(400 * count);
      expect(await view.identify({ x: 160, y: 120 })).to.have.length(count);
      view.remove();
    }
  });

  it('is shaded by its normal map', async () => {
    const brightness = async (normal) => {
      const src = quad((gltf) => {
        Object.assign(gltf, { images: [pixelImage(normal)], textures: [{ source: 0 }] });
        gltf.materials[0].normalTexture = { index: 0 };
      });
      const { view, middle } = await show({ src });
      return middle().finally(() => view.remove());
    };
    // Tilted by 45° one way and the other, across a light that comes from one side.
    const [[one], [other]] = [await brightness('rgb(218, 128, 218)'), await brightness('rgb(37, 128, 218)')];
    expect(Math.abs(one - other)).to.be.above(40);
  });

  it('shows polished metal with no environment given, and unlike paint', async () => {
    const look = async (metallicFactor, pitch) => {
      const pbrMetallicRoughness = { baseColorFactor: [1, 0.7, 0.2, 1], metallicFactor, roughnessFactor: 0.1 };
      const { view, middle } = await show({
        src: quad((gltf) => (gltf.materials = [{ pbrMetallicRoughness }])),
        pitch,
      });
      return middle().finally(() => view.remove());
    };
    const [[skyward], [groundward], [paint]] = [await look(1, -20), await look(1, 40), await look(0, -20)];
    expect(skyward).to.be.above(180);
    expect(groundward).to.be.within(50, skyward - 60);
    expect(Math.abs(paint - skyward)).to.be.above(10);
  });

  it("is lit by the Sun with `daylight`, and still legible in the Earth's shadow", async () => {
    const { view, middle } = await show({ src: quad() }, { daylight: '', time: '2026-03-20T12:07Z' });
    expect((await middle())[0]).to.be.above(235);
    // With the Sun 80° from overhead, a level face gets a sixth of its light.
    view.time = Date.parse('2026-03-20T17:27Z');
    const [evening] = await middle();
    expect(evening).to.be.within(140, 175);
    // A face that looks down to the Sun through the Earth gets none.
    view.time = Date.parse('2026-03-20T00:07Z');
    const [night] = await middle();
    expect(night).to.be.within(80, evening - 25);
  });

  it("takes no sunlight in the Earth's shadow, even on a face that is turned to the Sun", async () => {
    const facingWest = { src: quad(), roll: -70 };
    const { view, middle } = await show(facingWest, { daylight: '', time: '2026-03-20T18:07Z' });
    expect((await middle())[0]).to.be.above(230);
    view.time = Date.parse('2026-03-20T19:37Z');
    expect((await middle())[0]).to.be.within(60, 125);
  });
});

describe("a model's animation", () => {
  /** Each moves the square 40 m along glTF's +z, which is north, in four seconds. */
  const clip = (add, node, path, output) => ({
    name: 'slide',
    channels: [{ sampler: 0, target: { node, path } }],
    samplers: [{ input: add('SCALAR', [0, 4]), output }],
  });
  const slide = (add) => add('VEC3', [0, 0, 0, 0, 0, 40]);
  const MOVERS = {
    node(gltf, add) {
      gltf.nodes = [{ children: [1] }, { mesh: 0 }];
      gltf.animations = [clip(add, 0, 'translation', slide(add))];
    },
    bone(gltf, add) {
      const bones = {
        JOINTS_0: add('VEC4', times(4, 0, 0, 0, 0), Uint16Array),
        WEIGHTS_0: add('VEC4', times(4, 1, 0, 0, 0)),
      };
      Object.assign(gltf.meshes[0].primitives[0].attributes, bones);
      Object.assign(gltf, { nodes: [{ children: [1, 2] }, { mesh: 0, skin: 0 }, {}], skins: [{ joints: [2] }] });
      gltf.animations = [clip(add, 2, 'translation', slide(add))];
    },
    'morph target'(gltf, add) {
      gltf.meshes[0].primitives[0].targets = [{ POSITION: add('VEC3', times(4, 0, 0, 40)) }];
      gltf.animations = [clip(add, 0, 'weights', add('SCALAR', [0, 1]))];
    },
  };

  for (const [kind, edit] of Object.entries(MOVERS)) {
    it(`moves a ${kind} by the view's clock, in every instance, and loops`, async () => {
      const { view, overlay, graphic } = await show({ src: quad(edit), animation: 'slide' });
      await view.whenSettled();
      const { drawCalls } = view.stats;
      overlay.graphics.add({ geometry: new Point(0.0005, 0, HIGH), symbol: graphic.symbol });
      for (const [seconds, north] of [
        [1, 10],
        [3, 30],
        [6, 20],
        [-1, 30],
      ]) {
        view.time = T + seconds * 1000;
        const { count, y } = (await picture(view)).find(red);
        expect(count).to.be.closeTo(800, 40);
        expect(y, `at ${seconds} s`).to.be.closeTo(120 - north, 0.5);
      }
      expect(view.stats.drawCalls).to.equal(drawCalls);
      expect((await view.identify({ x: 160, y: 90 }, { tolerance: 0 }))[0].graphic).to.equal(graphic);
    });
  }

  it('keeps the view drawing only while it plays', async () => {
    const src = quad(MOVERS.node);
    const { view, graphic } = await show({ src }, { paused: null });
    const drawnInFiveFrames = async () => {
      await view.whenSettled();
      await frames(2);
      const before = view.stats.frames;
      await frames(5);
      return view.stats.frames - before;
    };
    expect(await drawnInFiveFrames()).to.equal(0);
    graphic.symbol = { type: 'model', src, animation: 'all' };
    expect(await drawnInFiveFrames()).to.be.at.least(4);
  });

  it('warns of a name that the model lacks, and shows it at rest', async () => {
    const { view, overlay } = await show(
      { src: quad(MOVERS.node), animation: 'slid' },
      { time: '2026-01-01T00:00:01Z' },
    );
    expect((await picture(view)).find(red).y).to.equal(120);
    expect(overlay.warnings.join()).to.contain('no animation "slid", only "slide"');
  });
});

describe('satellites as solids', () => {
  it('are one InstancedMesh', async () => {
    const view = await scene('<satellite-layer></satellite-layer>', {
      time: new Date(EPOCH).toISOString(),
      distance: 4e7,
    });
    const layer = view.firstElementChild;
    layer.symbol = { type: 'solid', shape: 'cube', width: 500_000, color: '#f00' };
    layer.data = Array.from({ length: 30 }, (_, i) => tle({ id: i + 1, node: i * 12, anomaly: (i * 50) % 360 })).join(
      '\n',
    );
    expect((await picture(view)).count(red)).to.be.above(150);
    view.renderFrame();
    expect(view.stats.drawCalls).to.equal(2);
    const meshes = [];
    view.view.queue.scene.traverse((object) => object.isInstancedMesh && object.count && meshes.push(object.count));
    expect(meshes).to.eql([30]);
  });
});
