// Everything that loads meets the same faults, at once, and must do the same about each.
import { aTimeout, expect } from '@open-wc/testing';
import { tle } from '../orbits/element-sets.js';
import { blobOf, flat } from '../render/layers/imagery/overlays/pictures.js';
import { glb, tile, tileset } from '../render/layers/3d-tiles/tilesets.js';
import { archive } from '../render/layers/imagery/map-tiles/archives.js';
import { mock, toBase64, until } from '../support/mock.js';
import { errors, scene } from '../support/scene.js';
import { browser } from '../support/skips.js';
import { heightTile } from '../support/terrain.js';

const KEY = 'hunter2-SECRET';
const png = await blobOf(flat('#f00', 256));
const point = (symbol) => (url, more) =>
  `<graphics-overlay ${more}><graphic-point position="0 0" ${symbol}="${url}"></graphic-point></graphics-overlay>`;
const layer = (tag, own) => (url, more) => `<${tag} src="${url}" ${own ?? ''} ${more}></${tag}>`;
const frame = (url, more) =>
  `<image-overlay extent="-9 -9 9 9" ${more}><image-frame src="${url}" time="2026-01-01"></image-frame></image-overlay>`;

/** Each loader's markup, its file's name, and a good file. */
const LOADERS = {
  graphics: [layer('graphics-overlay'), 'a.csv', 'lon,lat\n0,0\n'],
  satellites: [layer('satellite-layer'), 'a.tle', tle({ id: 1 })],
  image: [layer('image-overlay', 'extent="-9 -9 9 9"'), 'a.png', png],
  frame: [frame, 'a.png', png],
  tiles: [layer('tile-layer', 'max-zoom="0"'), '{z}/{x}/{y}.png', png],
  archive: [layer('tile-layer'), 'a.pmtiles', archive([png, png], {})],
  heights: [layer('elevation-layer', 'max-zoom="0"'), '{z}/{x}/{y}.png', heightTile(() => 100, 0, 0, 0)],
  mesh: [layer('mesh-layer'), 'tileset.json', tileset(tile())],
  model: [point('model'), 'a.glb', glb()],
  icon: [point('icon'), 'a.png', png],
  events: [(url, more) => `<graphics-overlay stream="${url}" ${more}></graphics-overlay>`, 'events', ''],
};

/** The same for every loader, but for the differences that docs/loading.md states. */
const forAll = (value, differences) => ({
  ...Object.fromEntries(Object.keys(LOADERS).map((name) => [name, value])),
  ...differences,
});

/** Starts every loader in a view of its own, and waits until each has its content or has given up. */
async function load(fault, { attributes = '', redirect } = {}) {
  const views = await Promise.all(
    Object.keys(LOADERS).map(() =>
      scene('', { style: 'width: 64px; height: 48px; float: left', distance: '300km', allowErrors: true }),
    ),
  );
  const runs = Object.entries(LOADERS).map(async ([name, [markup, file, content]], i) => {
    const good = { base64: await toBase64(content) };
    const server = await mock({ ...good, ...fault, ...(fault.body && { base64: '' }) });
    const { url } = redirect ? await mock({ redirect: server.url }) : server;
    const view = views[i];
    const run = { name, server, view, errors: [], requests: async () => (await server.set()).requests };
    view.addEventListener('scene-error', ({ detail }) => run.errors.push(detail));
    const start = performance.now();
    view.innerHTML = markup(`${url}/${file}?key=${KEY}`, attributes);
    run.element = view.firstElementChild;
    await view.whenSettled();
    while (['connecting', ...(fault.first ? ['reconnecting'] : [])].includes(run.element.streamState))
      await aTimeout(20);
    run.seconds = (performance.now() - start) / 1000;
    return run;
  });
  const done = await Promise.all(runs);
  await aTimeout(50);
  /** What `read` gives for each loader, by name. */
  const each = async (read) =>
    Object.fromEntries(await Promise.all(done.map(async (run) => [run.name, await read(run)])));
  const said = done.flatMap(({ errors, element }) => [...errors.map(({ message }) => message), ...element.warnings]);
  expect(said.filter((text) => /hunter2|key=/.test(text))).to.eql([]);
  // The tests look at each loader's own.
  errors.length = 0;
  return each;
}

/** The code of each error, and its message from the end of the address on. */
const outcome = ({ errors, server }) =>
  errors.map(
    ({ code, message }) =>
      `${code} ${message
        .split(server.url)
        .at(-1)
        .replace(/^\S*\?…: /, '')}`,
  );
/** A feed never stops asking, so its tries are not counted. */
const tries = async ({ name, requests }) => (name === 'events' ? 'any' : (await requests()).length);
const gaps = (requests) => requests.slice(1).map(({ at }, i) => at - requests[i].at);

describe('every loader', () => {
  it('loads a good file with one request', async () => {
    const each = await load({});
    expect(await each(outcome)).to.eql(forAll([]));
    expect(await each(tries)).to.eql(forAll(1, { events: 'any' }));
  });

  it('follows a redirect', async () => {
    const each = await load({}, { redirect: true });
    expect(await each(outcome)).to.eql(forAll([]));
    expect(await each(tries)).to.eql(forAll(1, { events: 'any' }));
  });

  it('reports a 404 at once', async () => {
    const each = await load({ status: 404, body: 'Not Found' });
    const noTiles = (remedy) => [
      `load-failed <${remedy[0]}>: the server has no tile for this view at any zoom (HTTP 404): check src, or ${remedy[1]}`,
    ];
    expect(await each(outcome)).to.eql(
      forAll(['load-failed HTTP 404 Not Found'], {
        tiles: noTiles(['tile-layer', 'set min-zoom']),
        heights: noTiles(['elevation-layer', 'move the camera to its data']),
      }),
    );
    expect(await each(tries)).to.eql(forAll(1, { icon: 2, events: 'any' }));
  });

  it("reports a 403 at once, with the server's reason and without the key that it repeats", async () => {
    const each = await load({
      status: 403,
      body: `<html><head><title>No</title></head><p>The key ${KEY} has expired.`,
    });
    expect(await each(outcome)).to.eql(forAll(['load-failed HTTP 403 Forbidden: The key … has expired.']));
    expect(await each(tries)).to.eql(forAll(1, { icon: 2, events: 'any' }));
  });

  it("gives the reason of a map service's exception, which comes with status 200", async () => {
    const body = `<?xml version="1.0"?><ServiceExceptionReport xmlns="${'x'.repeat(2000)}">
      <ServiceException>No layer "roads" for ${KEY}</ServiceException></ServiceExceptionReport>`;
    const each = await load({ body });
    const told = await each(({ errors }) => errors.some(({ message }) => message.includes('No layer "roads" for …')));
    // No map service serves these.
    const others = { satellites: false, archive: false, mesh: false, model: false, icon: false, events: false };
    expect(told).to.eql(forAll(true, others));
  });

  it('reports a 503 after three more tries', async () => {
    const each = await load({ status: 503, body: '{"error":{"message":"Back soon"}}' });
    expect(await each(outcome)).to.eql(forAll(['load-failed HTTP 503 Service Unavailable: Back soon']));
    expect(await each(tries)).to.eql(forAll(4, { icon: 5, events: 'any' }));
  });

  it('gets over a 503 that passes', async () => {
    const each = await load({ first: { times: 2, status: 503, base64: '' } });
    expect(await each(outcome)).to.eql(forAll([], { events: ['load-failed HTTP 503 Service Unavailable'] }));
    expect(await each(({ element }) => element.error)).to.eql(forAll(null));
    expect(await each(tries)).to.eql(forAll(3, { icon: 4, events: 'any' }));
  });

  it('reports a body that is cut each time', async () => {
    const each = await load({ breaks: true });
    const found = await each(async (run) => {
      // A feed opens before it breaks.
      if (run.name === 'events') await until(() => run.errors.length);
      return outcome(run).map((text) => text.replace(/ after \d+ bytes.*/, ''));
    });
    errors.length = 0;
    const drawsCutImages = browser === 'firefox';
    const differences = {
      firefox: { icon: [] },
      webkit: { events: ['load-failed the server ended the event stream'] },
    };
    expect(found).to.eql(forAll(['load-failed the download broke off'], differences[browser]));
    expect(await each(tries)).to.eql(forAll(4, { icon: drawsCutImages ? 1 : 5, events: 'any' }));
  });

  it('waits out a short 429, and goes on', async () => {
    const headers = { 'Retry-After': '2', 'Access-Control-Expose-Headers': 'Retry-After' };
    const each = await load({ first: { times: 2, status: 429, base64: '', headers } });
    expect(await each(outcome)).to.eql(forAll([], { events: ['load-failed HTTP 429 Too Many Requests'] }));
    const waited = await each(async ({ requests }) => gaps(await requests()).map((gap) => gap >= 1990));
    expect(waited).to.eql(forAll([true, true], { icon: [false, true, false] }));
  });

  for (const [form, retryAfter] of [
    ['seconds', () => '120'],
    ['a date', () => new Date(Date.now() + 120_000).toUTCString()],
  ]) {
    it(`reports a long 429 at once and stops asking, even to refresh, with Retry-After as ${form}`, async () => {
      const headers = { 'Retry-After': retryAfter(), 'Access-Control-Expose-Headers': 'Retry-After' };
      const each = await load({ status: 429, body: 'Slow down', headers }, { attributes: 'refresh="300ms"' });
      await aTimeout(3000);
      expect(await each(outcome)).to.eql(forAll(['load-failed HTTP 429 Too Many Requests: Slow down']));
      expect(await each(async ({ requests }) => (await requests()).length)).to.eql(forAll(1, { icon: 2 }));
    });
  }

  it('waits 5 s after a 429 whose Retry-After is hidden', async () => {
    const each = await load({ first: { times: 1, status: 429, base64: '', headers: { 'Retry-After': '120' } } });
    const waited = await each(async ({ requests }) => gaps(await requests())[0] >= 4990);
    expect(waited).to.eql(forAll(true, { icon: false }));
    expect(await each(({ element }) => element.error)).to.eql(forAll(null));
  });

  it('gives up after 60 s of silence', async function () {
    this.timeout(150_000);
    const each = await load({ silent: true });
    expect(await each(outcome)).to.eql(forAll(['load-failed nothing arrived for 60 s']));
    expect(await each(({ seconds }) => seconds >= 59.9)).to.eql(forAll(true));
  });

  it('sends no referrer if referrerpolicy says so', async () => {
    const referrer = async ({ requests }) => (await requests())[0].headers.referer;
    expect(await (await load({}))(referrer)).to.eql(forAll(`${location.origin}/`));
    const each = await load({}, { attributes: 'referrerpolicy="no-referrer"' });
    expect(await each(referrer)).to.eql(forAll(undefined));
  });
});
