import { expect } from '@open-wc/testing';
import { until } from '../../../support/mock.js';
import { BLUE, RED, errors, picture, scene } from '../../../support/scene.js';
import { glb, i3dm, png, site, tile, tileset } from './tilesets.js';

async function open(files, src = '/tileset.json') {
  const view = await scene('<mesh-layer></mesh-layer>', { distance: 600, style: 'width: 200px; height: 150px' });
  const { fetch, requests } = site(files);
  Object.assign(view.firstElementChild, { src, fetch });
  await view.whenSettled();
  return { view, requests, count: async (color) => (await picture(view)).count(color, 60) };
}

const textured = (image) => glb({ color: [1, 1, 1], image });
const reported = () => errors.splice(0).map(({ message }) => message);

describe('the requests of 3D Tiles', () => {
  const { setTimeout } = window;
  /** The waits of 15 s to 2 minutes, but for the minute that a request may be silent. A test ends them by hand. */
  const waits = [];

  beforeEach(() => {
    waits.length = 0;
    window.setTimeout = (end, delay) =>
      delay >= 15_000 && delay !== 60_000 ? void waits.push({ end, delay }) : setTimeout(end, delay);
  });
  afterEach(() => (window.setTimeout = setTimeout));

  it('asks again for a tile that has failed four times, ever more slowly', async () => {
    let status = 503;
    const { view, requests, count } = await open({
      '/tileset.json': tileset(tile('a.glb')),
      '/a.glb': () => new Response(status === 200 ? glb() : '', { status }),
    });
    for (const [round, least] of [15_000, 45_000].entries()) {
      await until(() => waits.length);
      const { end, delay } = waits.pop();
      expect(delay).to.be.within(least, least * 1.25);
      expect([requests.length, await count(RED)]).to.eql([1 + 4 + round, 0]);
      expect(view.firstElementChild.error.message).to.match(/HTTP 503/);
      if (round) status = 200;
      end();
    }
    await until(async () => (await count(RED)) > 1000);
    expect([requests.length, waits]).to.eql([7, []]);
    expect(reported().join()).to.match(/^[^,]*a\.glb: HTTP 503$/);
    expect(view.firstElementChild.warnings).to.have.length(1);
    expect(view.firstElementChild.error).to.equal(null);
  });

  it('keeps its error when one tile comes after all and another is still missing', async () => {
    let status = 503;
    const { view, count } = await open({
      '/tileset.json': tileset(tile('a.glb', { geometricError: 1000, refine: 'ADD', children: [tile('absent.glb')] })),
      '/a.glb': () => new Response(status === 200 ? glb() : '', { status }),
    });
    await until(() => waits.length);
    status = 200;
    waits.pop().end();
    await until(async () => (await count(RED)) > 1000);
    await view.whenSettled();
    expect(view.firstElementChild.warnings.join()).to.match(/absent\.glb: HTTP 404/);
    expect(view.firstElementChild.error?.code).to.equal('load-failed');
    expect(reported()).to.not.be.empty;
  });

  it('does not ask again for a tile that is absent', async () => {
    const { requests } = await open({ '/tileset.json': tileset(tile('a.glb')) });
    expect([requests, waits]).to.eql([['/tileset.json', '/a.glb'], []]);
    expect(reported().join()).to.match(/HTTP 404/);
  });

  it('waits as a whole for as long as Retry-After asks, and then gets its tiles and their textures', async () => {
    const names = ['a', 'b', 'c', 'd'];
    const blue = await png('blue');
    let isBusy = true;
    const busy = () => new Response('', { status: 429, headers: { 'Retry-After': '120' } });
    const children = names.map((name) => tile(`${name}.glb`));
    const { view, requests, count } = await open({
      '/tileset.json': tileset(tile('root.glb', { geometricError: 20, refine: 'ADD', children })),
      '/root.glb': textured('a.png'),
      '/a.png': () => (isBusy ? busy() : new Response(blue)),
      ...Object.fromEntries(names.map((name) => [`/${name}.glb`, glb({ east: 120, half: 30 })])),
    });
    // From here the children are needed too.
    view.distance = 380;
    await view.whenSettled();
    expect(requests).to.eql(['/tileset.json', '/root.glb', '/a.png']);
    expect(waits.map(({ delay }) => delay > 100_000 && delay <= 120_000)).to.eql(Array(5).fill(true));
    expect(reported().join()).to.match(/HTTP 429/);

    const { now } = Date;
    Date.now = () => now() + 120_000;
    try {
      isBusy = false;
      for (const { end } of waits) end();
      await until(async () => (await count(BLUE)) > 1000 && (await count(RED)) > 300);
    } finally {
      Date.now = now;
    }
    expect(requests.slice(3).sort()).to.eql(['/a.glb', '/a.png', '/b.glb', '/c.glb', '/d.glb', '/root.glb']);
  });

  it('resolves links against the address that a file was redirected to', async () => {
    const files = {
      '/latest': { movedTo: '/v2/tileset.json?path=a/b' },
      '/v2/tileset.json': tileset(tile('inner.json', { geometricError: 500 })),
      '/v2/inner.json': { movedTo: '/v3/inner.json' },
      '/v3/inner.json': JSON.stringify({ root: tile('a.i3dm') }),
      '/v3/a.i3dm': { movedTo: '/v4/a.i3dm' },
      '/v4/a.i3dm': i3dm('a.glb', [0, 0, 0]),
      '/v4/a.glb': { movedTo: '/v5/a.glb' },
      '/v5/a.glb': textured('a.png'),
      '/v5/a.png': await png('blue'),
    };
    const { requests, count } = await open(files, '/latest?key=k');
    const links = ['/latest', '/v2/inner.json', '/v3/a.i3dm', '/v4/a.glb', '/v5/a.png'];
    expect([requests, errors]).to.eql([links.map((link) => `${link}?key=k`), []]);
    expect(await count(BLUE)).to.be.above(1000);
  });

  it('tells an external tileset from a model by its content, whatever its name', async () => {
    for (const [inner, model] of [
      ['inner', 'model'],
      ['inner.b3dm', 'model.json'],
    ]) {
      const { count } = await open({
        '/tileset.json': tileset(tile(inner)),
        [`/${inner}`]: `\ufeff\n${JSON.stringify({ root: tile(model) })}`,
        [`/${model}`]: glb(),
      });
      expect([(await count(RED)) > 1000, errors], inner).to.eql([true, []]);
    }
  });
});
