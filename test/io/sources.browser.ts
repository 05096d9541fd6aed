// What the policy does for a source of many requests.
import { aTimeout, expect } from '@open-wc/testing';
import { blobOf, flat } from '../render/layers/imagery/overlays/pictures.js';
import { glb, site, tile, tileset } from '../render/layers/3d-tiles/tilesets.js';
import { archive } from '../render/layers/imagery/map-tiles/archives.js';
import { mock, toBase64, until } from '../support/mock.js';
import { BLUE, GREEN, RED, errors, isColor, picture, scene } from '../support/scene.js';

const pause = (seconds) => ({
  status: 429,
  headers: { 'Retry-After': String(seconds), 'Access-Control-Expose-Headers': 'Retry-After' },
});
const shows = async (view, color, position = [5, 5]) => isColor((await picture(view)).atPosition(position), color);

describe('a pause', () => {
  it('holds back all the tiles of a source, also as the camera moves, and then they come', async () => {
    const server = await mock(pause(14));
    const look = { distance: '900km', center: '5 5', style: 'width: 800px; height: 600px', allowErrors: true };
    const view = await scene(`<tile-layer src="${server.url}/{z}/{x}/{y}.png"></tile-layer>`, look);
    view.center = [40, 40];
    await view.whenSettled();
    const { requests } = await server.set({ status: 200, base64: await toBase64(await blobOf(flat('#f00', 256))) });
    // Only those that were already on their way.
    expect(requests.length).to.be.within(1, 8);
    expect([view.firstElementChild.warnings.length > 30, errors.length]).to.eql([true, 1]);
    await until(async () => (await server.set()).requests.length > requests.length);
    expect((await server.set()).requests[requests.length].at - requests[0].at).to.be.at.least(13_990);
    await until(() => shows(view, RED, [40, 40]));
  });

  it('holds back all the tiles of a tileset', async () => {
    const server = await mock(pause(120));
    const children = Array.from({ length: 100 }, (_, i) => tile(`${server.url}/${i}.glb`));
    const view = await scene('<mesh-layer asset-hosts="127.0.0.1"></mesh-layer>', { distance: 600, allowErrors: true });
    view.firstElementChild.data = new Blob([tileset(tile(undefined, { geometricError: 500, children }))]);
    await view.whenSettled();
    await server.set({ status: 200, base64: await toBase64(glb()) });
    await aTimeout(2500);
    // A tileset has up to 25 on their way.
    expect((await server.set()).requests.length).to.be.within(1, 25);
    expect([view.settled, errors.length]).to.eql([true, 1]);
  });
});

describe('a redirected file', () => {
  it('has its links resolved against its final address, and may link to both hosts and no other', async () => {
    const links = ['a.png', `${location.origin}/b.png`, 'http://127.0.0.1:2/c.png?key=secret'];
    const placemark = (href) =>
      `<Placemark><Style><IconStyle><Icon><href>${href}</href></Icon></IconStyle></Style><Point><coordinates>0,0</coordinates></Point></Placemark>`;
    const icons = await mock({ base64: await toBase64(await blobOf(flat('#f00'))) });
    const { fetch } = site({
      '/latest': { movedTo: `${icons.url}/v2/a.kml` },
      [new URL(`${icons.url}/v2/a.kml`).pathname]: `<kml><Document>${links.map(placemark).join('')}</Document></kml>`,
    });
    const view = await scene('<graphics-overlay></graphics-overlay>', { allowErrors: true });
    const overlay = Object.assign(view.firstElementChild, { fetch, src: '/latest' });
    await view.whenSettled();
    expect([...overlay.graphics].map(({ symbol }) => symbol?.src)).to.eql([
      `${icons.url}/v2/a.png`,
      links[1],
      undefined,
    ]);
    expect(overlay.warnings.join()).to.match(/^"http:\/\/127.0.0.1:2\/c.png\?…" is on another host/);
    expect(errors.map(({ message }) => /b\.png: HTTP 404/.test(message))).to.eql([true]);
  });
});

describe('a WebSocket that sends an error and closes', () => {
  it('is one outage with growing waits, until a connection has lasted 5 s', async () => {
    const server = await mock({ greeting: '{"error":"bad token"}' });
    const markup = `<graphics-overlay stream="${server.url.replace('http', 'ws')}?token=secret"></graphics-overlay>`;
    const overlay = (await scene(markup, { allowErrors: true })).firstElementChild;
    const times = async () => (await server.set()).requests.map(({ at }) => at);
    await until(async () => (await times()).length === 4 && !(await server.set()).clients);
    await until(() => overlay.streamState === 'reconnecting');
    const tries = await times();
    [500, 1000, 2000].forEach((wait, i) => expect(tries[i + 1] - tries[i]).to.be.at.least(wait));
    expect([errors.length, overlay.error.code]).to.eql([1, 'load-failed']);
    expect(errors[0].message).to.match(/\?…: the WebSocket closed/);

    await server.set({ greeting: '' });
    await until(async () => (await server.set()).clients);
    await aTimeout(5300);
    expect(overlay.error).to.equal(null);
    await server.set({ cut: true });
    await until(() => errors.length === 2);
    const lostAt = Date.now();
    await until(async () => (await times()).length === 6);
    // The next wait of the first outage would have been 8 s.
    expect((await times())[5] - lostAt).to.be.below(8000);
  });
});

describe('a PMTiles archive', () => {
  /** The western tile of zoom 1 is past the first range, and is fetched only when the camera comes near. */
  async function version(colors, padding) {
    const [world, west] = await Promise.all(colors.map((color) => blobOf(flat(color, 256))));
    const metadata = { attribution: colors[0], padding: ' '.repeat(padding) };
    return toBase64(archive([world, west], metadata));
  }

  async function replace(settings) {
    const server = await mock({ base64: await version(['#f00', '#00f'], 20_000), etag: '"1"' });
    const look = { distance: '3000km', center: '90 -30' };
    const view = await scene(`<tile-layer src="${server.url}/a.pmtiles"></tile-layer>`, look);
    expect(await shows(view, RED, [90, -30])).to.equal(true);
    let loads = 0;
    view.firstElementChild.addEventListener('load', () => loads++);
    await server.set(settings);
    view.center = [-90, 30];
    await view.whenSettled();
    return { view, loads, credit: view.shadowRoot.querySelector('.attribution').textContent };
  }

  for (const [change, padding] of [
    ['longer', 25_000],
    ['shorter', 17_000],
    ['as long', 20_000],
  ]) {
    it(`that is replaced by one ${change} is opened again, with no error`, async () => {
      const { view, loads, credit } = await replace({ base64: await version(['#00f', '#0f0'], padding), etag: '"2"' });
      expect(await shows(view, GREEN, [-90, 30])).to.equal(true);
      view.center = [90, -30];
      expect(await shows(view, BLUE, [90, -30])).to.equal(true);
      expect([loads, credit, view.firstElementChild.warnings]).to.eql([1, '#00f', []]);
    });
  }

  it('is left open if only a weak ETag changes', async () => {
    const { view, loads } = await replace({ etag: 'W/"2"' });
    expect([await shows(view, BLUE, [-90, 30]), loads]).to.eql([true, 0]);
  });
});

describe('a GeoTIFF that is replaced', () => {
  it('is opened again', async () => {
    const file = await (await fetch('/test/formats/raster/fixtures/overviews.tif')).blob();
    const server = await mock({ base64: await toBase64(file), etag: '"1"' });
    const view = await scene(`<image-overlay src="${server.url}/a.tif"></image-overlay>`, { center: '18.04 -4.04' });
    const blue = await blobOf(flat('#00f'));
    await server.set({ base64: await toBase64(blue), etag: '"2"' });
    view.firstElementChild.extent = [17.9, -4.2, 18.2, -3.9];
    view.distance = 3000;
    expect(await shows(view, BLUE, [18.04, -4.04])).to.equal(true);
  });
});
