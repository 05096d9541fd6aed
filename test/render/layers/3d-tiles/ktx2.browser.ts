import { expect } from '@open-wc/testing';
import { deviceFormats } from '../../../../src/render/model-readers/ktx2/device-formats.js';
import { BLACK, errors, isColor, picture, scene } from '../../../support/scene.js';
import { KTX2_KINDS, QUARTERS, ktx2, ktx2Gltf } from './ktx2.js';
import { lone, png, serve } from './tilesets.js';

const LOOK = { distance: 200, style: 'width: 200px; height: 150px' };
/** The middle of each quarter of the square. */
const PLACES = [
  [76, 51],
  [124, 51],
  [76, 99],
  [124, 99],
];

async function expectQuarters(view, colors, message = '') {
  const shot = await picture(view);
  for (const [i, place] of PLACES.entries()) {
    const pixel = shot.at(...place);
    expect(isColor(pixel, colors[i], 8), `${message}: ${pixel} for ${colors[i]}`).to.equal(true);
  }
}

describe('KTX2 textures', () => {
  const { prototype } = WebGL2RenderingContext;
  const { compressedTexSubImage2D } = prototype;
  const offered = { ...deviceFormats() };
  const contexts = [];
  let uploaded;

  beforeEach(() => {
    uploaded = new Set();
    prototype.compressedTexSubImage2D = function (...given) {
      contexts.push(this);
      uploaded.add(given[6]);
      return compressedTexSubImage2D.apply(this, given);
    };
  });

  afterEach(() => {
    prototype.compressedTexSubImage2D = compressedTexSubImage2D;
    Object.assign(deviceFormats(), offered);
  });

  // With the OpenGL names of the formats that should reach the GPU.
  for (const [device, formats] of Object.entries({
    none: [],
    bc7: [0x8e8d], // COMPRESSED_SRGB_ALPHA_BPTC_UNORM
    astc: [0x93d0], // COMPRESSED_SRGB8_ALPHA8_ASTC_4x4
    etc: [0x9275, 0x9279], // COMPRESSED_SRGB8_ETC2, COMPRESSED_SRGB8_ALPHA8_ETC2_EAC
  })) {
    it(`draws every kind on a device whose compressed format is ${device}`, async function () {
      if (offered[device] === false) this.skip();
      Object.assign(deviceFormats(), { bc7: false, astc: false, etc: false, [device]: true });
      const view = await scene('<mesh-layer></mesh-layer>', LOOK);
      for (const kind of KTX2_KINDS) {
        await serve(view, lone(ktx2Gltf(kind), 'a.gltf'));
        expect(errors, kind).to.eql([]);
        await expectQuarters(view, kind === 'alpha' ? QUARTERS.with(1, BLACK) : QUARTERS, kind);
      }
      expect([...uploaded]).to.eql(formats);
      expect(performance.getEntriesByType('resource').filter(({ name }) => /wasm$/.test(name))).to.eql([]);
    });
  }

  it('draws in both contexts of a page, and after one is lost', async function () {
    if (!Object.values(offered).includes(true)) this.skip();
    for (const antialias of [{}, { 'no-antialias': null }]) {
      const view = await scene('<mesh-layer></mesh-layer>', { ...LOOK, ...antialias });
      await serve(view, { ...lone(ktx2Gltf('a.ktx2'), 'a.gltf'), 'a.ktx2': ktx2('zstd') });
      await expectQuarters(view, QUARTERS, 'before');
      const context = contexts.at(-1);
      const control = context.getExtension('WEBGL_lose_context');
      for (const [act, event] of [
        ['loseContext', 'webglcontextlost'],
        ['restoreContext', 'webglcontextrestored'],
      ]) {
        await new Promise((resolve) => {
          context.canvas.addEventListener(event, () => setTimeout(resolve), { once: true });
          control[act]();
        });
      }
      await expectQuarters(view, QUARTERS, 'after');
      expect(errors.splice(0).filter(({ code }) => code !== 'context-lost')).to.eql([]);
    }
  });

  it('refuses a texture of more than 8,192 pixels a side', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const wide = ktx2('uastc');
    new DataView(wide.buffer).setUint32(20, 8196, true);
    await serve(view, { ...lone(ktx2Gltf('a.ktx2'), 'a.gltf'), 'a.ktx2': wide });
    expect(errors.map(({ message }) => message).join()).to.match(/8196 by 16 pixels, and the limit is 8192 a side/);
  });

  it('names a damaged texture, or uses its fallback', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const files = { 'a.ktx2': ktx2('etc1s').slice(0, 300), 'a.png': await png('#ff0') };
    await serve(view, { ...lone(ktx2Gltf('a.ktx2'), 'a.gltf'), ...files });
    expect(
      errors
        .splice(0)
        .map(({ message }) => message)
        .join(),
    ).to.match(/a\.ktx2.*KTX2 data are damaged/);

    await serve(view, { ...lone(ktx2Gltf('a.ktx2', 'a.png'), 'a.gltf'), ...files });
    await expectQuarters(view, Array(4).fill([255, 255, 0]));
    const { requests } = await serve(view, { ...lone(ktx2Gltf('uastc', 'a.png'), 'a.gltf'), ...files });
    await expectQuarters(view, QUARTERS);
    expect([requests, errors]).to.eql([['tileset.json', 'a.gltf'], []]);
  });
});
