import { expect } from '@open-wc/testing';
import { BLUE, GREEN, RED, errors, picture, scene } from '../../../support/scene.js';
import { METRES_PER_DEGREE, elevationLayer } from '../../../support/terrain.js';
import { b3dm, glb, i3dm, lone, png, pnts, serve, subtree, tile, tileset } from './tilesets.js';

const LOOK = { distance: 600, style: 'width: 200px; height: 150px' };
const middle = { x: 100, y: 75 };
/** Pixels across 100 m, at a depth. */
const pixelsAt = (depth) => (100 / depth / Math.tan(Math.PI / 8)) * 75;

describe('<mesh-layer>', () => {
  it('draws a box at its place and size in every kind of content, with no decoder fetched', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const implicitTiling = {
      subdivisionScheme: 'QUADTREE',
      subtreeLevels: 1,
      availableLevels: 1,
      subtrees: { uri: '{level}-{x}-{y}.subtree' },
    };
    const kinds = {
      glb: lone(glb()),
      b3dm: lone(b3dm(glb()), 'a.b3dm'),
      i3dm: lone(i3dm(glb(), [0, 0, 0]), 'a.i3dm'),
      draco: lone(glb({ compression: 'draco' })),
      meshopt: lone(glb({ compression: 'meshopt' })),
      external: {
        'tileset.json': tileset(tile('inner.json', { geometricError: 500 })),
        'inner.json': JSON.stringify({ asset: { version: '1.0' }, root: tile('a.glb') }),
        'a.glb': glb(),
      },
      implicit: {
        'tileset.json': tileset(tile('{level}-{x}-{y}.glb', { geometricError: 500, implicitTiling })),
        '0-0-0.subtree': subtree(),
        '0-0-0.glb': glb(),
      },
      contents: {
        'tileset.json': tileset(tile(undefined, { contents: [{ uri: 'w.glb' }, { uri: 'e.glb' }] })),
        'w.glb': glb({ half: 10 }),
        'e.glb': glb(),
      },
    };
    for (const [kind, files] of Object.entries(kinds)) {
      view.firstElementChild.src = null;
      expect((await picture(view)).count(RED, 60)).to.equal(0);
      await serve(view, files);
      const roof = (await picture(view)).find(RED, 60);
      expect(errors, kind).to.eql([]);
      expect([roof.x, roof.y], kind).to.eql([100, 75]);
      expect(roof.width, kind).to.be.closeTo(pixelsAt(500), 1);
      const [hit] = await view.identify(middle);
      expect(hit.element).to.equal(view.firstElementChild);
      expect(hit.position[2], kind).to.be.closeTo(100, 0.5);
    }
    const fetched = performance.getEntriesByType('resource').filter(({ initiatorType }) => initiatorType === 'fetch');
    expect(fetched.map(({ name }) => name)).to.eql([]);

    await serve(view, lone(pnts([100, 0, 0]), 'a.pnts'));
    expect((await picture(view)).find(RED).x).to.be.closeTo(100 + pixelsAt(600), 1);
  });

  it('refines as the camera nears, passes a key on, and shows the same on coming back', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', { ...LOOK, distance: 3000 });
    let loads = 0;
    view.firstElementChild.addEventListener('load', () => loads++);
    const root = tile('coarse.glb', { geometricError: 100, refine: 'replace', children: [tile('fine.glb')] });
    const files = { 'tileset.json': tileset(root), 'coarse.glb': glb(), 'fine.glb': glb({ color: [0, 1, 0] }) };
    const { requests } = await serve(view, files, '?key=k');
    const far = await picture(view);
    expect([far.count(RED, 60) > 20, requests, loads]).to.eql([true, ['tileset.json?key=k', 'coarse.glb?key=k'], 1]);
    view.distance = 600;
    const near = await picture(view);
    expect([near.count(RED, 60), near.count(GREEN, 60) > 1000]).to.eql([0, true]);
    view.distance = 3000;
    expect((await picture(view)).differences(far)).to.equal(0);
  });

  it('adds children to their parent, in one of two views', async () => {
    await scene('', LOOK);
    const point =
      '<graphics-overlay surface-placement="relative-to-scene"><graphic-point position="0 0 3"></graphic-point></graphics-overlay>';
    const view = await scene(`<mesh-layer></mesh-layer>${point}`, { ...LOOK, pitch: 60, heading: 30 });
    const root = tile('a.glb', { geometricError: 500, refine: 'ADD', children: [tile('b.glb')] });
    const tower = glb({ color: [0, 1, 0], east: 150, half: 30, compression: 'draco' });
    await serve(view, { 'tileset.json': tileset(root), 'a.glb': glb(), 'b.glb': tower });
    const shot = await picture(view);
    expect(Math.min(shot.count(RED, 100), shot.count(GREEN, 100))).to.be.above(200);
  });

  it('carries relative-to-scene graphics, hides others, and is hidden by terrain', async () => {
    const east = 150 / METRES_PER_DEGREE;
    const children = `<mesh-layer></mesh-layer><graphic-point position="0.0003 0 20" color="blue"></graphic-point>
      <graphics-overlay surface-placement="relative-to-scene" color="lime"><graphic-point position="0 0 5"></graphic-point><graphic-point position="${east} 0 5"></graphic-point></graphics-overlay>`;
    const view = await scene(children, LOOK);
    const { layer } = await serve(view, lone(glb()));
    const heights = async () => {
      await view.whenSettled();
      const hits = [0, east].map((lon) => view.identify(view.toScreen([lon, 0, 5]), { within: view.lastElementChild }));
      return (await Promise.all(hits)).map(([hit]) => +hit.position[2].toFixed(2));
    };
    expect(await heights()).to.eql([105, 5]);
    expect((await picture(view)).count(BLUE)).to.equal(0);
    layer.hidden = true;
    expect(await heights()).to.eql([5, 5]);
    expect((await picture(view)).count(BLUE)).to.be.above(10);
    layer.hidden = false;
    view.append(elevationLayer(() => 120, { maxZoom: 2 }));
    expect((await picture(view)).count(RED, 60)).to.equal(0);
  });

  it('textures from its own host, and from another only when that is named', async () => {
    const blue = await png('blue');
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    const textured = (image) => ({ ...lone(glb({ color: [1, 1, 1], image })), 'a.png': blue });
    await serve(view, textured('a.png'));
    expect((await picture(view)).count(BLUE, 60)).to.be.above(1000);

    // The layer's own fetch answers these, so nothing is contacted.
    const { layer, requests } = await serve(view, textured('http://127.0.0.1:9/a.png'));
    expect(requests).to.eql(['tileset.json', 'a.glb']);
    expect(layer.error.message).to.contain('asset-hosts="127.0.0.1:9"');
    expect((await picture(view)).count(BLUE, 60)).to.equal(0);
    layer.assetHosts = '127.0.0.1:9';
    expect([(await picture(view)).count(BLUE, 60) > 1000, layer.error]).to.eql([true, null]);
    expect(errors.map(({ code }) => code)).to.eql(['load-failed']);
  });

  it('names each fault, keeps the last good tileset, and retries a busy server', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', LOOK);
    let refusals = 1;
    const { layer } = await serve(
      view,
      lone(() => (refusals-- ? new Response('', { status: 503 }) : new Response(glb()))),
    );
    const good = await picture(view);
    expect([good.count(RED, 60) > 1000, errors]).to.eql([true, []]);
    for (const [files, message] of [
      [{}, /tileset\.json: HTTP 404/],
      [{ 'tileset.json': '<html>Sign in' }, /begins "<html>Sign in"/],
      [{ 'tileset.json': '{"type":"FeatureCollection"}' }, /no "root"/],
      [{ 'tileset.json': tileset(tile('a.glb', { children: [{}] })) }, /root\.children\[0\] has no boundingVolume/],
      [{ 'tileset.json': tileset(tile('a.glb', { transform: undefined })) }, /needs a transform/],
      [lone(undefined), /a\.glb: HTTP 404/],
      [lone(glb().slice(0, 200)), /a\.glb: /],
      [lone(b3dm(glb()).slice(0, 200), 'a.b3dm'), /a\.b3dm: the file is cut short/],
      [lone('<html>Sign in'), /a\.glb: it is not a tileset, glTF, .* begins "<html>Sign in"/],
      [lone(glb({ change: (json) => (json.asset.version = '1.0') })), /glTF 1\.0/],
      [lone(glb({ change: (json) => (json.extensionsRequired = ['KHR_techniques_webgl']) })), /"KHR_techniques_webgl"/],
      [{ 'tileset.json': '{"root":{},"extensionsRequired":["3DTILES_content_voxels"]}' }, /"3DTILES_content_voxels"/],
      [lone(i3dm('http://127.0.0.1:9/tree.glb', [0, 0, 0]), 'a.i3dm'), /asset-hosts/],
    ]) {
      await serve(view, files);
      expect(layer.error?.message).to.match(message);
      expect(errors.splice(0)).to.eql([layer.error]);
      expect((await picture(view)).differences(good)).to.equal(0);
    }
  });

  it('moves the camera to itself with fit', async () => {
    const view = await scene('<mesh-layer fit></mesh-layer>', { ...LOOK, center: '100 40', distance: '9000km' });
    await serve(view, lone(glb()));
    const roof = (await picture(view)).find(RED, 60);
    expect(roof.width).to.be.within(10, 150);
    expect(roof.x).to.be.closeTo(100, 2);
  });

  it('draws nothing on a map, and neither does terrain', async () => {
    const view = await scene('<mesh-layer></mesh-layer>', { tag: 'map-view', scale: 5000, style: LOOK.style });
    const bare = await picture(view);
    const heights = view.appendChild(elevationLayer(() => 500));
    const { requests } = await serve(view, lone(glb()));
    expect((await picture(view)).differences(bare)).to.equal(0);
    expect([requests, heights.requests, view.settled, errors]).to.eql([['tileset.json'], [], true, []]);
  });
});
