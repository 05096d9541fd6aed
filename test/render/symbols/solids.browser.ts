import { expect } from '@open-wc/testing';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { Point } from '../../../src/geometry/shapes/index.js';
import { errors, picture, scene } from '../../support/scene.js';

const T = Date.UTC(2026, 0, 1);
const HIGH = 100_000;
const red = (pixel) => pixel[0] > 60 && pixel[1] < 30;
/** So narrow a view, from so far, that it is all but parallel: one pixel is one metre. */
const METRE_PIXELS = { center: `0 0 ${HIGH}`, distance: 13_750.6, fov: 1 };

async function show(symbol, viewAttributes = {}, geometry = new Point(0, 0, HIGH), more = {}) {
  const view = await scene('<graphics-overlay color="#f00"></graphics-overlay>', {
    ...METRE_PIXELS,
    ...viewAttributes,
  });
  const graphic = view.firstElementChild.graphics.add({ geometry, symbol, ...more });
  return { view, graphic, outline: async () => (await picture(view)).find(red) };
}

const dataUrl = (bytes) =>
  `data:application/octet-stream;base64,${btoa(String.fromCharCode(...new Uint8Array(bytes.buffer)))}`;

/** A level dart, 40 m wide, with its nose 60 m ahead of its origin, along glTF's +z. */
async function dart(compressed) {
  const positions = Float32Array.of(20, 0, 0, -20, 0, 0, 0, 0, 60);
  await MeshoptEncoder.ready;
  const packed = MeshoptEncoder.encodeGltfBuffer(new Uint8Array(positions.buffer), 3, 12, 'ATTRIBUTES').slice();
  const meshopt = {
    EXT_meshopt_compression: { buffer: 0, byteLength: packed.length, byteStride: 12, count: 3, mode: 'ATTRIBUTES' },
  };
  const gltf = {
    asset: { version: '2.0' },
    extensionsUsed: compressed ? Object.keys(meshopt) : [],
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [-20, 0, 0], max: [20, 0, 60] }],
    bufferViews: [{ buffer: 0, byteLength: 36, extensions: compressed ? meshopt : {} }],
    buffers: [{ uri: dataUrl(compressed ? packed : positions) }],
  };
  return dataUrl(new TextEncoder().encode(JSON.stringify(gltf)));
}

describe('solids', () => {
  it('have the outline of their shape, from the side, and are lit', async () => {
    const { view, graphic, outline } = await show(null, { pitch: 90 });
    const shares = { cube: 1, cylinder: 1, sphere: Math.PI / 4, cone: 0.5, diamond: 0.5, tetrahedron: 0.5 };
    for (const [shape, share] of Object.entries(shares)) {
      graphic.symbol = { type: 'solid', shape, width: 100, depth: 40, height: 160 };
      expect((await outline()).count / 16_000, shape).to.be.closeTo(share, 0.015);
    }
    graphic.symbol = { type: 'solid', shape: 'cone', width: 100, height: 160, topWidth: 50 };
    expect((await outline()).count / 16_000).to.be.closeTo(0.75, 0.015);
    const image = await picture(view);
    expect(image.at(140, 120)[0]).to.be.above(image.at(192, 120)[0] + 40);
  });

  it('stand on their anchor, turn in order, and sink into the ground', async () => {
    const rod = { type: 'solid', shape: 'cube', width: 4, depth: 4, height: 80, anchor: 'bottom' };
    const { view, graphic, outline } = await show(rod, { pitch: 90 });
    expect(await outline()).to.include({ top: 40, bottom: 120 });
    graphic.symbol = { ...rod, anchor: 'top' };
    expect(await outline()).to.include({ top: 120, bottom: 200 });
    graphic.symbol = { ...rod, roll: 90 };
    expect(await outline()).to.include({ left: 160, right: 240 });
    // Facing east with its nose up, its top leans back to the west.
    graphic.symbol = { ...rod, heading: 90, pitch: 90 };
    expect(await outline()).to.include({ left: 80, right: 160 });
    graphic.assign({ geometry: new Point(0, 0), symbol: { ...rod, anchor: 'center' } });
    Object.assign(view, { center: '0 0', pitch: 89 });
    expect((await outline()).height).to.be.closeTo(40, 1);
  });

  it('are picked and highlighted', async () => {
    const { view, graphic } = await show({ type: 'solid', shape: 'sphere', width: 100 });
    await view.whenSettled();
    expect((await view.identify({ x: 200, y: 120 }))[0].graphic).to.equal(graphic);
    graphic.selected = true;
    const image = await picture(view);
    expect(image.find([0, 255, 255]).width).to.be.closeTo(105, 1);
    expect(image.find(red).width).to.be.closeTo(100, 1);
  });
});

describe('models', () => {
  for (const compressed of [false, true]) {
    it(`point their nose along their heading${compressed ? ', with meshopt' : ''}`, async () => {
      const { view, graphic, outline } = await show({ type: 'model', src: await dart(compressed) });
      const found = await outline();
      expect([found.width, found.bottom]).to.eql([40, 120]);
      expect(found.y).to.be.closeTo(100, 0.5);
      graphic.properties.course = 90;
      view.firstElementChild.heading = '[course]';
      expect((await outline()).x).to.be.closeTo(180, 0.5);
    });
  }

  it('ride a track facing along it, and keep a least size', async () => {
    const track = {
      type: 'LineString',
      coordinates: [
        [1, 0, HIGH],
        [-1, 0, HIGH],
      ],
    };
    const symbol = { type: 'model', src: await dart(), scale: 0.001, minPixelSize: 90 };
    const { outline } = await show(symbol, {}, track, { times: [T - 1000, T + 1000] });
    const found = await outline();
    expect([found.right, found.height]).to.eql([160, 60]);
    expect(found.x).to.be.closeTo(130, 0.5);
  });

  it('cost the same draw calls for a thousand as for one', async () => {
    const symbol = { type: 'model', src: await dart(), scale: 0.1 };
    const { view, outline } = await show(symbol);
    await view.whenSettled();
    const one = view.stats.drawCalls;
    const place = (i) => new Point(((i % 40) - 20) * 6e-5, (Math.floor(i / 40) - 12) * 7e-5, HIGH);
    view.firstElementChild.graphics.addMany(Array.from({ length: 999 }, (_, i) => ({ geometry: place(i), symbol })));
    expect((await outline()).count).to.be.closeTo(12_000, 600);
    expect(view.stats.drawCalls).to.equal(one);
  });

  it('read OBJ, never fetch from a stranger, and name a file that is no model', async () => {
    const obj = 'mtllib http://elsewhere.invalid/a.mtl\r\nv 20 0 0\r\nv -20 0 0\r\nv 0 0 60\r\nf 1 2 3\r\n';
    const utf16 = Uint16Array.from(`\ufeff${obj}`, (letter) => letter.charCodeAt(0));
    const { view, graphic, outline } = await show({ type: 'model', src: dataUrl(utf16) });
    expect((await outline()).count).to.be.closeTo(1200, 30);
    expect(view.firstElementChild.warnings.join()).to.match(/elsewhere\.invalid.* is on another host/);
    graphic.symbol = { type: 'model', src: dataUrl(new TextEncoder().encode('<html>Sign in')) };
    expect((await outline()).count).to.equal(0);
    expect(errors.map((error) => error.message).join()).to.match(
      /is not glTF, OBJ, Collada, FBX or 3DS: it begins "<html>Sign in"/,
    );
  });
});

describe('strips and tubes', () => {
  const line = {
    type: 'LineString',
    coordinates: [
      [-0.01, 0, HIGH],
      [0.01, 0, HIGH],
    ],
  };

  it('are as wide as asked, and only a tube has a height', async () => {
    const { view, graphic, outline } = await show({ type: 'strip', breadth: 50 }, {}, line);
    expect((await outline()).height).to.equal(50);
    view.pitch = 90;
    expect((await outline()).count).to.be.below(400);
    graphic.symbol = { type: 'tube', diameter: 30 };
    expect((await outline()).height).to.equal(30);
  });
});
