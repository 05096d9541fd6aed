import { expect } from '@open-wc/testing';
import { BLUE, GREEN, RED, errors, isColor, picture, scene } from '../../../support/scene.js';
import { b3dm, cmpt, fromBase64, glb, i3dm, lone, pnts, serve, subtree, tile, tileset } from './tilesets.js';

const LOOK = { distance: 600, style: 'width: 200px; height: 150px' };
/** 100 m west and east of the middle, and 10 m up. */
const PAIR = [-100, 0, 10, 100, 0, 10];
const COLUMNS = [-1, 1].map((side) => 100 + side * (100 / 590 / Math.tan(Math.PI / 8)) * 75);
const [BROWN, LEAF] = [
  [128, 64, 32],
  [10, 200, 3],
];
/** From Draco's encoder: points at x = -100 and 100, with those colours as attribute 1, and with alpha as 2. */
const DRACO = fromBase64(
  'RFJBQ08CAwAAAAACAAAAAQMACQMAAAICAwABBAIEAAIAAQEAAMjCAAAAAAAAAAAAAMhCAAAAAAAAAAAAAQEACR8BQAEAkXo6oHs5AwAAAMgAAAAAAQEACR8BQAEA+no6AevpOQADAAAA/wAAAA==',
);
/** After the two plain positions. */
const AFTER = { byteOffset: 24 };

function dracoPoints(properties, more) {
  const compression = { properties: { POSITION: 0, ...properties }, ...AFTER, byteLength: DRACO.length };
  const table = { RTC_CENTER: [0, 0, 10], extensions: { '3DTILES_draco_point_compression': compression }, ...more };
  return pnts(Array(6).fill(0), table, DRACO);
}

describe('the content of 3D Tiles', () => {
  it('shows points in their sRGB colours, however they are stored', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const volume = { QUANTIZED_VOLUME_OFFSET: [-100, 0, 10], QUANTIZED_VOLUME_SCALE: [200, 0, 0] };
    const quantized = { POSITION: undefined, POSITION_QUANTIZED: AFTER, ...volume };
    const constant = { CONSTANT_RGBA: [...BROWN, 255] };
    for (const [kind, [content, ...colors]] of Object.entries({
      RGB: [pnts(PAIR, { RGB: AFTER }, Uint8Array.of(...BROWN, ...LEAF)), BROWN, LEAF],
      RGBA: [pnts(PAIR, { RGBA: AFTER }, Uint8Array.of(...BROWN, 255, ...LEAF, 255)), BROWN, LEAF],
      clear: [pnts(PAIR, { RGBA: AFTER }, Uint8Array.of(...BROWN, 255, ...LEAF, 0)), BROWN, [0, 0, 0]],
      // 16 of 31, 16 of 63 and 4 of 31; then all of blue.
      RGB565: [pnts(PAIR, { RGB565: AFTER }, Uint16Array.of(0b10000_010000_00100, 31)), [132, 65, 33], BLUE],
      constant: [pnts(PAIR, constant), BROWN, BROWN],
      quantized: [pnts(PAIR, { ...quantized, ...constant }, Uint16Array.of(0, 0, 0, 65535, 0, 0)), BROWN, BROWN],
      'Draco RGB': [dracoPoints({ RGB: 1 }), BROWN, LEAF],
      'Draco RGBA': [dracoPoints({ RGBA: 2 }), BROWN, LEAF],
      'Draco constant': [dracoPoints({}, constant), BROWN, BROWN],
    })) {
      await serve(view, lone(content, 'a.pnts'));
      const shot = await picture(view);
      expect(errors, kind).to.eql([]);
      for (const [i, column] of COLUMNS.entries()) {
        const pixel = shot.at(column, 75);
        expect(isColor(pixel, colors[i], 1), `${kind}: ${pixel} for ${colors[i]}`).to.equal(true);
      }
    }
  });

  it('draws every part of nested composites', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const box = (color, east) => glb({ color, east, half: 20 });
    const inner = cmpt(cmpt(i3dm(box([0, 1, 0], 0), [0, 0, 0])), i3dm('linked.glb ', [0, 0, 0]));
    const files = lone(cmpt(b3dm(box([1, 0, 0], -100)), inner), 'a.cmpt');
    await serve(view, { ...files, 'linked.glb': box([0, 0, 1], 100) });
    const shot = await picture(view);
    expect(errors).to.eql([]);
    // The roofs are 500 m from the camera.
    const apart = (100 / 500 / Math.tan(Math.PI / 8)) * 75;
    for (const [i, color] of [RED, GREEN, BLUE].entries()) {
      expect(isColor(shot.at(100 + (i - 1) * apart, 75), color, 60), `${color}`).to.equal(true);
    }
  });

  it('reads composites 16 deep, and refuses deeper ones', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const nested = (depth) => (depth ? cmpt(nested(depth - 1)) : b3dm(glb()));
    await serve(view, lone(nested(16), 'a.cmpt'));
    expect([(await picture(view)).count(RED, 60) > 1000, errors.length]).to.eql([true, 0]);
    await serve(view, lone(nested(17), 'a.cmpt'));
    expect(errors.map(({ code }) => code)).to.eql(['limit-exceeded']);
  });

  it('says so when it leaves out one of the contents of a tile', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const root = tile(undefined, { contents: [{ uri: 'a.glb' }, { uri: 'b.glb' }], children: [tile('a.glb')] });
    const { layer } = await serve(view, { 'tileset.json': tileset(root), 'a.glb': glb() });
    expect(layer.warnings.join()).to.match(/several contents; only the first is drawn/);
    expect(errors.map(({ code }) => code)).to.eql(['unsupported']);
  });

  it('puts glTF upright at the origin that CESIUM_RTC gives', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const rtc = { extensionsRequired: ['CESIUM_RTC'], extensions: { CESIUM_RTC: { center: [0, 100, 0] } } };
    const model = glb({ half: 20, change: (json) => Object.assign(json, rtc) });
    for (const content of [model, b3dm(model)]) {
      await serve(view, lone(content, 'a'));
      const [hit] = await view.identify({ x: 100, y: 75 - (100 / 500 / Math.tan(Math.PI / 8)) * 75 });
      expect(hit.position[2]).to.be.closeTo(100, 0.5);
    }
  });

  it('scales geometricError by the transforms above a tile, also across files', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    // From 400 m, an error of 100 m spans 45 pixels and is refined. One of 10 m spans 4.5, and is not.
    const scaled = (by) => [by, 0, 0, 0, 0, by, 0, 0, 0, 0, by, 0, 0, 0, 0, 1];
    for (const [scale, expected] of [
      [10, true],
      [0.1, false],
    ]) {
      const boundingVolume = { box: tile().boundingVolume.box.map((value) => value / scale) };
      const children = [tile('fine.glb', { boundingVolume })];
      const coarse = tile('coarse.glb', { geometricError: (expected ? 100 : 10) / scale, boundingVolume, children });
      const above = { geometricError: 500 / scale, boundingVolume, transform: scaled(scale) };
      for (const top of [tile(undefined, { ...above, children: [coarse] }), tile('inner.json', above)]) {
        const { requests } = await serve(view, {
          'tileset.json': tileset(tile(undefined, { geometricError: 1e4, children: [top] })),
          'inner.json': JSON.stringify({ root: coarse }),
          'coarse.glb': glb(),
          'fine.glb': glb(),
        });
        expect([requests.includes('coarse.glb'), requests.includes('fine.glb')], `${scale}`).to.eql([true, expected]);
      }
    }
  });

  it('reads subtrees as JSON or binary, with buffers inside and outside', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const implicitTiling = { subdivisionScheme: 'QUADTREE', subtreeLevels: 2, availableLevels: 2 };
    const json = (first) => ({
      buffers: [first, { uri: 'content.bin', byteLength: 2 }],
      bufferViews: [
        { buffer: 0, byteLength: 1 },
        { buffer: 1, byteOffset: 1, byteLength: 1 },
      ],
      tileAvailability: { bitstream: 0 },
      contentAvailability: [{ bitstream: 1 }],
      childSubtreeAvailability: { constant: 0 },
    });
    // The root and all four children are there, and only the second child has content.
    const tiles = Uint8Array.of(0b11111);
    for (const [uri, file] of [
      ['root.subtree', subtree(json({ byteLength: 1 }), tiles)],
      ['root.json', JSON.stringify(json({ uri: 'tiles.bin', byteLength: 1 }))],
    ]) {
      const root = { geometricError: 500, implicitTiling: { ...implicitTiling, subtrees: { uri } } };
      const { requests } = await serve(view, {
        'tileset.json': tileset(tile('{level}-{x}-{y}.glb', root)),
        [uri]: file,
        'tiles.bin': tiles,
        'content.bin': Uint8Array.of(255, 0b00100),
        '1-1-0.glb': glb(),
      });
      expect([requests.filter((name) => name.endsWith('.glb')), errors], uri).to.eql([['1-1-0.glb'], []]);
      expect((await picture(view)).count(RED, 60)).to.be.above(1000);
    }
  });
});
