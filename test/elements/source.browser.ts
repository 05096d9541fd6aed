// The life cycle that every element with a source shares. What one request does about a fault is in test/io.
import { aTimeout, expect } from '@open-wc/testing';
import manifest from '../../custom-elements.json';
import { tle } from '../orbits/element-sets.js';
import { blobOf, flat } from '../render/layers/imagery/overlays/pictures.js';
import { tile, tileset } from '../render/layers/3d-tiles/tilesets.js';
import { mock, toBase64, until } from '../support/mock.js';
import { errors, scene } from '../support/scene.js';
import { heightTile } from '../support/terrain.js';

const png = await blobOf(flat('#f00', 256));
/** Each tag's attributes, the name of its one file, and that file. */
const LAYERS = {
  'graphics-overlay': ['', 'a.csv', 'lon,lat\n0,0\n'],
  'satellite-layer': ['', 'a.tle', tle({ id: 1 })],
  'image-overlay': ['extent="-9 -9 9 9"', 'a.png', png],
  'tile-layer': ['max-zoom="0"', '{z}/{x}/{y}.png', png],
  'elevation-layer': ['max-zoom="0"', '{z}/{x}/{y}.png', heightTile(() => 100, 0, 0, 0)],
  'mesh-layer': ['', 'tileset.json', tileset(tile())],
};
const OF_TILES = ['tile-layer', 'elevation-layer'];

/** A layer that has loaded from a mock of its own. */
async function loaded(tag, attributes) {
  const [own, file, content] = LAYERS[tag];
  const good = { status: 200, headers: {}, base64: await toBase64(content) };
  const server = await mock(good);
  const view = await scene('', { style: 'width: 64px; height: 48px', distance: '300km' });
  view.innerHTML = `<${tag} src="${server.url}/${file}" ${own} ${attributes}></${tag}>`;
  const layer = view.firstElementChild;
  let loads = 0;
  layer.addEventListener('load', () => loads++);
  await until(() => loads);
  const requests = async () => (await server.set()).requests;
  return {
    layer,
    requests,
    fail: (status, headers = {}) => server.set({ status, headers, base64: '' }),
    /** Mends the server, and waits for the layer to load from it. */
    async recover(then) {
      const before = loads;
      await server.set(good);
      then?.();
      await until(() => loads > before && !layer.error);
    },
  };
}

describe('the elements that load', () => {
  it('are all tested here', () => {
    const elements = manifest.modules.flatMap((module) => module.declarations);
    for (const wanted of ['crossorigin', 'referrerpolicy', 'refresh']) {
      const having = elements.filter(({ attributes }) => attributes.some(({ name }) => name === wanted));
      expect(having.map(({ tagName }) => tagName)).to.have.members(Object.keys(LAYERS));
    }
  });
});

for (const tag of Object.keys(LAYERS)) {
  describe(`<${tag}>`, () => {
    it('tells the server as much of its page as referrerpolicy allows', async () => {
      const { layer, requests } = await loaded(tag, 'referrerpolicy="no-referrer"');
      for (const policy of ['unsafe-url', null]) {
        layer.referrerPolicy = policy;
        layer.src += policy ? '?1' : '2';
        await layer.parentElement.whenSettled();
      }
      const referrers = (await requests()).map(({ headers }) => headers.referer);
      expect(referrers).to.eql([undefined, location.href, `${location.origin}/`]);
    });

    it('goes on refreshing after the wait that a 429 asks for', async () => {
      const { layer, requests, fail, recover } = await loaded(tag, '');
      await fail(429, { 'Retry-After': '1', 'Access-Control-Expose-Headers': 'Retry-After' });
      layer.refresh = 50;
      await until(() => layer.error);
      await recover();
      const [, ...since] = await requests();
      // The first try and three more failed. The fifth is the next refresh.
      const gaps = since.slice(1, 5).map(({ at }, i) => at - since[i].at);
      expect(gaps.map((gap) => gap >= 990)).to.eql([true, true, true, true]);
      expect(errors.splice(0).map(({ message }) => /HTTP \d+/.exec(message)?.[0])).to.eql(['HTTP 429']);
    });

    it('backs off after a 503, and goes on', async () => {
      const { layer, requests, fail, recover } = await loaded(tag, '');
      await fail(503);
      layer.refresh = 400;
      await until(() => layer.error);
      await recover();
      const [, ...since] = await requests();
      expect(since[4].at - since[3].at).to.be.at.least(790);
      expect(errors.splice(0).map(({ message }) => /HTTP \d+/.exec(message)?.[0])).to.eql(['HTTP 503']);
    });

    if (OF_TILES.includes(tag)) {
      it('goes on refreshing after a tile is refused', async () => {
        const { layer, fail, recover } = await loaded(tag, 'refresh="50ms"');
        await fail(403);
        await until(() => layer.error);
        await recover();
        expect(errors.splice(0)[0].message).to.include('HTTP 403');
      });
    } else {
      it('stops refreshing when it is refused, until it may ask in another way', async () => {
        const { layer, requests, fail, recover } = await loaded(tag, 'refresh="50ms"');
        await fail(403);
        await until(() => layer.error);
        const { length } = await requests();
        await aTimeout(600);
        expect(await requests()).to.have.length(length);
        await recover(() => (layer.referrerPolicy = 'origin'));
        expect(errors.splice(0).map(({ message }) => /HTTP \d+/.exec(message)?.[0])).to.eql(['HTTP 403']);
      });
    }

    it('stops refreshing while it is out of the page', async () => {
      const { layer, requests } = await loaded(tag, 'refresh="50ms"');
      const view = layer.parentElement;
      layer.remove();
      await aTimeout(300);
      const { length } = await requests();
      await aTimeout(400);
      expect(await requests()).to.have.length(length);
      view.append(layer);
      await until(async () => (await requests()).length > length + 1);
    });
  });
}
