import { expect } from '@open-wc/testing';
import { writeArrayBuffer } from 'geotiff';
import { Camera } from '../../../../src/index.js';
import { drag } from '../../../support/input.js';
import { GREEN, RED, errors, picture, scene } from '../../../support/scene.js';
import {
  METRES_PER_DEGREE,
  elevationLayer,
  heightServer,
  heightTile,
  hills,
  ridge,
  terrainScene,
} from '../../../support/terrain.js';

const status = (code) => new Response('', { status: code });
const holes = (shot) => shot.count((pixel) => pixel[3] < 255);
const middle = { x: 100, y: 75 };

/** An uncompressed PMTiles archive with the root tile alone. */
function archiveOf(tile) {
  const length = [tile.length & 127, (tile.length >> 7) & 127].map((bits) => bits | 128);
  const directory = Uint8Array.of(1, 0, 1, ...length, tile.length >> 14, 1);
  const header = new Uint8Array(127);
  header.set(new TextEncoder().encode('PMTiles\x03'));
  const end = 127 + directory.length;
  [127, directory.length, end, 0, end, 0, end, tile.length].forEach((value, i) =>
    new DataView(header.buffer).setUint32(8 + i * 8, value, true),
  );
  header.set([1, 1, 1, 2], 96);
  return new Blob([header, directory, tile]);
}

describe('<elevation-layer>', () => {
  it('answers toPosition, toScreen and elevationAt from the heights, and centres on them', async () => {
    const { view } = await terrainScene(hills, '', { center: '0.004 0.003', pitch: 50, distance: '3km' });
    expect(view.toPosition(middle)[0]).to.be.closeTo(0.004, 1e-5);
    expect(view.toPosition(middle)[1]).to.be.closeTo(0.003, 1e-5);
    for (const point of [middle, { x: 10, y: 140 }, { x: 190, y: 100 }, { x: 30, y: 60 }]) {
      const position = view.toPosition(point);
      expect(position[2]).to.be.closeTo(hills(...position), 1);
      const { x, y, visible } = view.toScreen(position);
      expect([Math.round(x), Math.round(y), visible]).to.eql([point.x, point.y, true]);
    }
    // Far out of sight, and on the edge between two tiles.
    for (const place of [
      [100.1, -40.2],
      [-179.99, 0],
      [0, 0.005],
    ]) {
      expect(await view.elevationAt(place)).to.be.closeTo(hills(...place), 0.5);
    }
    expect(errors).to.eql([]);
  });

  it('reads both encodings and large tiles alike, and says when the encoding is wrong', async () => {
    const { view, layer } = await terrainScene(ridge, '', {}, { maxZoom: 12 });
    const first = await picture(view);
    Object.assign(layer, {
      src: '/rgb/{z}/{x}/{y}',
      fetch: heightServer(ridge, { encoding: 'terrain-rgb', size: 256, maxZoom: 11 }).fetch,
    });
    expect((await picture(view)).differences(first, 2)).to.equal(0);
    layer.encoding = 'terrarium';
    await view.whenSettled();
    expect(layer.error.message).to.contain('try encoding="terrain-rgb"');
    expect((await picture(view)).differences(first, 2)).to.equal(0);
    expect(errors.map(({ code }) => code)).to.eql(['invalid-data']);
  });

  it('shades slopes from the north-west, and leaves level ground its colour', async () => {
    const { view } = await terrainScene(ridge, '', { distance: '12km' });
    const shot = await picture(view);
    const grey = (lat) => shot.atPosition([0, lat, ridge(0, lat)])[0];
    expect(grey(0.035)).to.be.closeTo(128, 1);
    expect(grey(0.007)).to.be.above(135);
    expect(grey(-0.007)).to.be.below(90);
  });

  it('hides what is behind it, from the eye, toScreen and identify', async () => {
    const points = `<graphic-point position="0 0.03 300" color="red"></graphic-point>
      <graphic-point position="0.01 0.03 3000" color="lime"></graphic-point>`;
    const { view, layer } = await terrainScene(ridge, points, {
      center: null,
      distance: null,
      camera: '0 -0.05 700 0 95 0',
    });
    const shot = await picture(view);
    const behind = view.toScreen([0, 0.03, 300]);
    expect([shot.count(RED), behind.visible, await view.identify(behind)]).to.eql([0, false, []]);
    expect(shot.count(GREEN)).to.be.above(20);
    layer.hidden = true;
    expect((await picture(view)).count(RED)).to.be.above(20);
    expect(await view.elevationAt([0, 0])).to.equal(0);
  });

  it('keeps the camera above it, and the grabbed place under the pointer', async () => {
    const { view } = await terrainScene(ridge, '', { inertia: 0, pitch: 30, distance: '2km' });
    const grabbed = view.toPosition(middle);
    await drag([100, 75], [140, 100]);
    await view.whenSettled();
    const { x, y } = view.toScreen(grabbed);
    expect(grabbed[2]).to.be.above(1190);
    expect(Math.hypot(x - 140, y - 100)).to.be.below(1);
    view.camera = new Camera({ position: [0, 0.002, 50], pitch: 60 });
    await view.whenSettled();
    expect(view.camera.position[2] - ridge(0, 0.002)).to.be.within(-0.2, 3);
    expect(holes(await picture(view))).to.equal(0);
  });

  it('exaggerates, and converts sea-level heights', async () => {
    const { view, layer } = await terrainScene(() => 500, '', {}, { maxZoom: 6 });
    layer.exaggeration = 3;
    expect(await view.elevationAt([0, 0])).to.equal(1500);
    expect(view.camera.position[2]).to.be.closeTo(9500, 0.01);
    // EGM96 is 17.16 m above the ellipsoid at 0 0.
    layer.verticalDatum = 'egm96';
    expect(await view.elevationAt([0, 0])).to.be.closeTo(1517.16, 0.02);
    expect(view.toPosition(middle)[2]).to.be.closeTo(1517.16, 0.05);
    layer.setAttribute('exaggeration', '-1');
    await view.whenSettled();
    expect([layer.exaggeration, layer.error.code]).to.eql([3, 'invalid-value']);
    expect(errors.map(({ code }) => code)).to.eql(['invalid-value']);
  });

  it('shows the sea floor, and what stands on it, from above and below the ellipsoid', async () => {
    const point = '<graphic-point position="0 0" color="red"></graphic-point>';
    const { view } = await terrainScene(() => -4000, point, { distance: '5km', pitch: 20 }, { maxZoom: 3 });
    for (const distance of [5000, 500]) {
      view.distance = distance;
      const shot = await picture(view);
      expect(view.toPosition(middle)[2]).to.be.closeTo(-4000, 0.01);
      expect([holes(shot), shot.at(100, 75)]).to.eql([0, [...RED, 255]]);
    }
  });

  it('has no cracks between levels that disagree, across 180° or at the poles', async () => {
    // Eastern tiles end early, and the later levels of the western ones stand 300 m higher.
    const answer = (z, x) => z > 7 && x < 2 ** (z - 1) && status(404);
    const rough = (lon, lat) => hills(lon, lat) + (lon > 0 ? 300 : 0);
    const { view } = await terrainScene(rough, '', { center: '180 0', distance: '6km' }, { answer, maxZoom: 12 });
    for (const [center, heading, pitch, distance] of [
      ['180 0', 0, 0, 6000],
      ['180 0', 80, 55, 6000],
      ['180 0', 260, 55, 6000],
      ['30 85.05', 20, 40, 20_000],
      ['0 90', 0, 0, 2e6],
      ['0 -90', 0, 30, 300],
    ]) {
      Object.assign(view, { center, heading, pitch, distance });
      expect(holes(await picture(view)), `${center} ${heading}`).to.equal(0);
    }
  });

  it('gives the same picture however the camera got there', async () => {
    const graphics = `<graphic-line points="-0.2 -0.1, 0.2 0.1" color="red" dash="6 3"></graphic-line>
      <graphics-overlay surface-placement="relative"><graphic-line points="0.003 0.002 50, 0.3 0 900" color="lime"></graphic-line></graphics-overlay>`;
    const there = { center: '0.004 0.003', distance: 60_000, pitch: 55 };
    const { view } = await terrainScene(hills, graphics, there);
    const fresh = await picture(view);
    for (const detour of [{ distance: 900 }, { center: '0.3 0', distance: 2000 }, { distance: 2e7 }]) {
      await Object.assign(view, detour).whenSettled();
      Object.assign(view, there);
      expect((await picture(view)).differences(fresh)).to.equal(0);
    }
    expect(Math.min(fresh.count(RED, 60), fresh.count(GREEN))).to.be.above(30);
  });

  it('comes back after a lost context, and draws nothing while nothing changes', async () => {
    const line = '<graphic-line points="-0.1 -0.1, 0.1 0.1" color="red"></graphic-line>';
    const { view } = await terrainScene(ridge, line, {}, { maxZoom: 11 });
    const before = await picture(view);
    const { frames } = view.stats;
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect([view.stats.frames, view.settled]).to.eql([frames, true]);
    const { gl, canvas } = view.view.screen.device;
    const loser = gl.getExtension('WEBGL_lose_context');
    const event = (type) =>
      new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
    await Promise.all([event('webglcontextlost'), loser.loseContext()]);
    await Promise.all([event('webglcontextrestored'), loser.restoreContext()]);
    expect((await picture(view)).differences(before)).to.equal(0);
    expect(errors.map(({ code }) => code)).to.eql(['context-lost']);
  });

  it('lets a later layer win where it has data', async () => {
    const { view, layer } = await terrainScene(() => 100, '', {}, { maxZoom: 2 });
    const east = elevationLayer((lon) => (lon > 0 ? 700 : NaN), { maxZoom: 11 });
    view.append(east);
    const heights = async () => [await view.elevationAt([-0.02, 0]), await view.elevationAt([0.02, 0])];
    const drawn = () => [40, 160].map((x) => Math.round(view.toPosition({ x, y: 75 })[2]));
    expect([await heights(), drawn()]).to.eql([
      [100, 700],
      [100, 700],
    ]);
    view.append(layer);
    expect([await heights(), drawn()]).to.eql([
      [100, 100],
      [100, 100],
    ]);
    layer.remove();
    expect([await heights(), drawn()]).to.eql([
      [0, 700],
      [0, 700],
    ]);
  });

  it('finds a pyramid that has no top, and stops where one ends', async () => {
    const { view, layer } = await terrainScene(
      ridge,
      '',
      { distance: '3km' },
      { maxZoom: 11, answer: (z) => z < 11 && status(404) },
    );
    expect(view.toPosition(middle)[2]).to.be.closeTo(1200, 6);
    expect(Math.max(...layer.requests.map(([z]) => z))).to.be.within(12, 13);
    expect(errors).to.eql([]);
  });

  it('retries a failing server, and goes on past a tile that is cut short', async () => {
    let refusals = 2;
    const answer = (z) => (z === 3 && refusals-- > 0 ? status(500) : z === 5 && new Response('\x89PNG\r\n'));
    const { view, layer } = await terrainScene(ridge, '', {}, { answer, maxZoom: 12 });
    expect(view.toPosition(middle)[2]).to.be.closeTo(1200, 2);
    expect(errors.map(({ code }) => code)).to.eql(['invalid-data']);
    expect(layer.warnings).not.to.be.empty;
    for (const warning of layer.warnings) expect(warning).to.match(/^tile 5\//);
  });

  it('keeps its heights until a new source is ready, and when that gives nothing', async () => {
    const { view, layer } = await terrainScene(() => 100, '', {}, { maxZoom: 3 });
    const events = [];
    layer.addEventListener('load', () => events.push(Math.round(view.toPosition(middle)[2])));
    const gate = Promise.withResolvers();
    const slow = heightServer(() => 900, { maxZoom: 3, answer: () => gate.promise });
    Object.assign(layer, { src: '/slow/{z}/{x}/{y}', fetch: slow.fetch });
    while (!slow.requests.length) await new Promise(requestAnimationFrame);
    expect([Math.round(view.toPosition(middle)[2]), view.settled]).to.eql([100, false]);
    gate.resolve();
    await view.whenSettled();
    expect(events).to.eql([900]);
    Object.assign(layer, { src: '/none/{z}/{x}/{y}', fetch: async () => status(404) });
    expect(await view.elevationAt([0, 0])).to.equal(900);
    expect(layer.error.message).to.contain('404');
    expect(errors.map(({ code }) => code)).to.eql(['load-failed']);
  });

  it('reads a PMTiles archive and a GeoTIFF', async () => {
    const view = await scene('<elevation-layer></elevation-layer>', {
      style: 'width: 200px; height: 150px',
      center: '30 40',
      distance: '20km',
    });
    view.firstElementChild.data = archiveOf(heightTile((lon, lat) => 10 * lon + lat, 0, 0, 0));
    expect(await view.elevationAt([30, 40])).to.be.closeTo(340, 0.02);
    expect(view.toPosition(middle)[2]).to.be.closeTo(340, 0.02);

    const values = new Float32Array(100).map((_, i) => 1000 + 20 * (i % 10) - 5 * Math.floor(i / 10));
    const place = { ModelTiepoint: [0, 0, 0, 29.95, 40.05, 0], ModelPixelScale: [0.01, 0.01, 0] };
    view.firstElementChild.data = writeArrayBuffer(values, {
      width: 10,
      height: 10,
      GeographicTypeGeoKey: 4326,
      GTModelTypeGeoKey: 2,
      ...place,
    });
    expect([await view.elevationAt([30.015, 40.025]), await view.elevationAt([30.06, 40])]).to.eql([1110, 0]);
    expect(view.toPosition(middle)[2]).to.be.closeTo(1067.5, 0.01);
    expect(errors).to.eql([]);
  });

  it('reads a GeoTIFF on the page where no worker may start, and says so', async () => {
    const view = await scene('<elevation-layer></elevation-layer>', { style: 'width: 100px; height: 75px' });
    const { Worker: original } = window;
    window.Worker = class {
      constructor() {
        throw new DOMException('refused', 'SecurityError');
      }
    };
    try {
      view.firstElementChild.data = writeArrayBuffer(new Float32Array(100).fill(750), {
        width: 10,
        height: 10,
        GeographicTypeGeoKey: 4326,
        GTModelTypeGeoKey: 2,
        ModelTiepoint: [0, 0, 0, 29.95, 40.05, 0],
        ModelPixelScale: [0.01, 0.01, 0],
      });
      expect(await view.elevationAt([30, 40])).to.be.closeTo(750, 0.01);
      expect(errors.map(({ code }) => code)).to.eql(['worker-failed']);
    } finally {
      window.Worker = original;
    }
  });

  it('names the fault in a file that holds no heights', async () => {
    const view = await scene('<elevation-layer></elevation-layer>');
    view.firstElementChild.data = new Blob(['<html>Not found</html>']);
    expect(await view.elevationAt([0, 0])).to.equal(0);
    expect(errors[0].message).to.match(/<elevation-layer> data: .*GeoTIFF/);
  });

  it('draws a ridge where geometry puts it', async () => {
    // From 700 m and 0.05° south, less the Earth's curve.
    const { view } = await terrainScene(ridge, '', { center: null, distance: null, camera: '0 -0.05 700 0 90 0' });
    const range = 0.05 * METRES_PER_DEGREE * 0.9933;
    const rise = (500 - range ** 2 / 2 / 6_335_439) / range;
    const top = (await picture(view)).find((pixel) => pixel[3] > 0).top;
    expect(top).to.be.closeTo(75 - (rise / Math.tan(Math.PI / 8)) * 75, 1.5);
  });
});
