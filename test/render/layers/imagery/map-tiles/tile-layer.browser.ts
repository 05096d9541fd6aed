import { expect } from '@open-wc/testing';
import { MAX_REQUESTS } from '../../../../../src/render/layers/imagery/textures/tile-store.js';
import { errors, picture, scene } from '../../../../support/scene.js';
import { fired, loseContext, until, watchAllocations } from '../overlays/pictures.js';

const XYZ = '{z}/{x}/{y}.png';
const EXPORT = 'MapServer/export?bbox={bbox}&bboxSR=3857&imageSR=3857&size=256,256&format=png32&f=image';
/** From here a pixel covers 2.4 km, as one of zoom 6 does. The centre lies in tile 6/35/30. */
const VIEW = { center: '20 8', distance: '465km', style: 'width: 160px; height: 160px' };
let servers = 0;

async function tiles(route = XYZ, attributes = '', more = {}) {
  const base = `/tiles/${Date.now()}-${servers++}/`;
  const view = await scene(`<tile-layer ${attributes}></tile-layer>`, { ...VIEW, ...more });
  const layer = Object.assign(view.firstElementChild, { src: base + route });
  return { view, layer, base, log: async () => (await fetch(`${base}log`)).json() };
}

/** The zoom of the tile at the centre, and its column and row, each modulo 8. */
async function tileAt(view, settle) {
  const [red, green, blue] = (await picture(view, settle)).at(80, 80);
  return [red / 10, green / 32, blue / 32].join('/');
}

describe('<tile-layer> sources', () => {
  for (const [route, expected] of [
    [XYZ, '6/3/6'],
    ['tms/{z}/{x}/{-y}.png', '6/3/6'],
    ['quadkey/{quadkey}.png', '6/3/6'],
    [EXPORT, '6/3/6'],
    ['wms?SERVICE=WMS&CRS=EPSG:3857&WIDTH=512&HEIGHT=512&BBOX={bbox}', '5/1/7'],
  ]) {
    it(`shows the right tile of ${route.slice(0, 22)}`, async () => {
      const { view, log } = await tiles(route);
      expect(await tileAt(view)).to.equal(expected);
      expect((await log()).length).to.be.at.most(6);
      expect(errors).to.eql([]);
    });
  }

  it('keeps between min-zoom and max-zoom', async () => {
    const { view, layer, log } = await tiles(XYZ, 'min-zoom="3" max-zoom="4"');
    expect(await tileAt(view)).to.equal('4/0/7');
    view.distance = '20000km';
    expect(await tileAt(view)).to.equal('3/4/3');
    expect([...new Set((await log()).map(({ z }) => z))].sort()).to.eql([3, 4]);
    Object.assign(layer, { minZoom: 9, maxZoom: 12 });
    expect(await tileAt(view)).to.equal('0/0/0');
    expect((await log()).filter(({ z }) => z > 4)).to.eql([]);
  });

  it('leaves no hole, seam or doubled pixel at the poles, at 180° or toward the horizon', async () => {
    const { view, layer } = await tiles(XYZ, '', { 'globe-color': '#f00' });
    const half = new OffscreenCanvas(256, 256).getContext('2d');
    half.fillStyle = '#00f';
    half.fillRect(0, 0, 256, 256);
    const blob = await half.canvas.convertToBlob();
    Object.assign(layer, { opacity: 0.5, fetch: async () => new Response(blob) });
    for (const [center, distance, pitch] of [
      ['0 90', '3000km', 0],
      ['50 -90', '2km', 0],
      ['180 40', '30km', 60],
    ]) {
      Object.assign(view, { center, distance, pitch });
      expect((await picture(view)).count([128, 0, 128], 1), center).to.equal(160 * 160);
    }
  });

  it('shows its attribution as text, and uses its `fetch`', async () => {
    const { view, layer, log } = await tiles(XYZ, 'attribution="<b>Mock</b> & co"');
    layer.fetch = (url, init) => fetch(url, { ...init, headers: { Authorization: 'secret' } });
    await fired(layer, 'load');
    expect(view.shadowRoot.querySelector('.attribution').textContent).to.equal('<b>Mock</b> & co');
    expect([...new Set((await log()).map(({ token }) => token))]).to.eql(['secret']);
  });

  it("sends its sublayers' label definitions to a map service, by POST when they are long", async () => {
    const { view, layer, log } = await tiles(`${EXPORT}&dynamicLayers=old`);
    const rule = {
      labelExpression: '[name] CONCAT "{z} & #"',
      where: 'pop > 5',
      symbol: { type: 'esriTS', color: [0, 0, 0, 255] },
    };
    for (const [count, method] of [
      [1, 'GET'],
      [12, 'POST'],
    ]) {
      layer.setAttribute('sublayers', JSON.stringify([{ id: 2, labelDefinitions: Array(count).fill(rule) }]));
      expect(await tileAt(view)).to.equal('6/3/6');
      const last = (await log()).at(-1);
      const [{ source, drawingInfo }] = JSON.parse(last.query.dynamicLayers);
      expect([last.method, source, drawingInfo.showLabels]).to.eql([method, { type: 'mapLayer', mapLayerId: 2 }, true]);
      expect(drawingInfo.labelingInfo[0]).to.deep.include(rule);
    }
    layer.sublayers = [{ id: 99 }];
    expect(await tileAt(view)).to.equal('6/3/6');
    expect(layer.error.message).to.include("Invalid 'dynamicLayers' parameter");
    expect(errors.map(({ code }) => code)).to.eql(['invalid-data']);
  });
});

describe('<tile-layer> and a faulty server', () => {
  it('fills a sparse pyramid from the nearest ancestor, with no error and no second request', async () => {
    const { view, log } = await tiles(`${XYZ}?only=0,2,7`);
    expect(await tileAt(view)).to.equal('2/2/1');
    view.distance = '232km';
    expect(await tileAt(view)).to.equal('7/7/5');
    view.distance = '465km';
    expect(await tileAt(view)).to.equal('2/2/1');
    const asked = (await log()).filter(({ z }) => z > 3).map(({ z, x, y }) => `${z}/${x}/${y}`);
    expect([new Set(asked).size, errors.length]).to.eql([asked.length, 0]);
  });

  for (const fault of ['status=500&times=2', 'cut&times=1', 'broken&times=1']) {
    it(`recovers from ${fault}`, async () => {
      const { view } = await tiles(`${XYZ}?at=6&${fault}`);
      expect(await tileAt(view)).to.equal('6/3/6');
      expect(errors).to.eql([]);
    });
  }

  for (const [fault, message, attempts] of [
    ['status=500', /tile 6\/.*HTTP 500/, 4],
    ['status=403', /HTTP 403/, 1],
    ['broken', /PNG is damaged, cut short/, 2],
  ]) {
    it(`shows the parent and reports once for a lasting ${fault}`, async () => {
      const { view, layer, log } = await tiles(`${XYZ}?at=6&${fault}`);
      expect(await tileAt(view)).to.equal('5/1/7');
      expect(errors).to.eql([layer.error]);
      expect(layer.error.message).to.match(message);
      const asked = (await log()).filter(({ z }) => z === 6);
      expect(asked.filter(({ x, y }) => x === asked[0].x && y === asked[0].y)).to.have.length(attempts);
    });
  }

  it('clears its error once the tiles that failed have come', async () => {
    let isDown = true;
    const { view, layer } = await tiles();
    layer.fetch = (url, init) => (isDown && /\/6\//.test(url) ? new Response('', { status: 503 }) : fetch(url, init));
    expect(await tileAt(view)).to.equal('5/1/7');
    expect(errors.splice(0)).to.eql([layer.error]);
    const now = performance.now.bind(performance);
    performance.now = () => now() + 60_000;
    try {
      isDown = false;
      view.distance = '464km';
      await until(() => layer.error === null);
      expect(await tileAt(view)).to.equal('6/3/6');
    } finally {
      delete performance.now;
    }
  });

  it('shows a parent while tiles are slow, and cancels them when the camera leaves', async () => {
    const { view, log } = await tiles(`${XYZ}?at=6&hold`);
    await until(async () => (await tileAt(view, false)) === '3/4/3');
    expect(view.settled).to.be.false;
    view.distance = '58km';
    expect(await tileAt(view)).to.equal('9/4/4');
    await until(async () => (await log()).every(({ z, cancelled }) => z !== 6 || cancelled));
  });

  it('keeps finer tiles while their parent is slow', async () => {
    const { view } = await tiles(`${XYZ}?at=5&hold`);
    await view.whenSettled();
    view.distance = '930km';
    expect(await tileAt(view, false)).to.equal('6/3/6');
  });

  it('has a bounded number of requests under way', async () => {
    const { view, layer } = await tiles(XYZ, '', { pitch: '80' });
    let [open, most] = [0, 0];
    layer.fetch = (url, init) => ((most = Math.max(most, ++open)), fetch(url, init).finally(() => open--));
    await view.whenSettled();
    expect(most).to.equal(MAX_REQUESTS);
  });

  it('keeps the last good source when the next is wrong', async () => {
    const { view, layer, base } = await tiles();
    await view.whenSettled();
    for (const [route, message] of [
      [`${XYZ}?only=99`, /HTTP 404.*check src/],
      ['{z}/{x}.png', /needs all of/],
      ['0/0/0.png', /neither a PMTiles/],
    ]) {
      layer.src = base + route;
      expect(await tileAt(view)).to.equal('6/3/6');
      expect(layer.error.message).to.match(message);
    }
    layer.src = `${base}${XYZ}?only=2`;
    expect(await tileAt(view, false)).to.equal('6/3/6');
    expect([await tileAt(view), layer.error]).to.eql(['2/2/1', null]);
    expect(errors.map(({ code }) => code)).to.eql(['load-failed', 'invalid-value', 'invalid-data']);
  });
});

describe('<tile-layer> over time', () => {
  it('settles on one picture however the camera came there, and after a lost context', async () => {
    const { view } = await tiles(XYZ, '', { pitch: '60' });
    const direct = await picture(view);
    for (const distance of ['9000km', '100km', '465km']) {
      view.distance = distance;
      await view.whenSettled();
    }
    expect(direct.differences(await picture(view))).to.equal(0);
    await loseContext(view);
    expect(direct.differences(await picture(view))).to.equal(0);
    expect(errors.map(({ code }) => code)).to.eql(['context-lost']);
  });

  it('frees its textures and meshes when removed', async () => {
    const watch = watchAllocations();
    const { view, layer } = await tiles();
    await view.whenSettled();
    expect(watch.textures.size).to.be.above(0);
    layer.remove();
    await view.whenSettled();
    watch.stop();
    expect([watch.textures.size, watch.buffers.size]).to.eql([0, 0]);
  });
});
