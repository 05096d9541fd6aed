import { expect } from '@open-wc/testing';
import { expectAt, lookAt, reddish } from '../../elements/satellite-scene.js';
import { picture, scene } from '../../support/scene.js';

const reference = async (name) => (await fetch(`/reference/orbits/${name}`)).json();
const linesOf = (sets) => sets.flatMap(({ line1, line2 }) => (line1 ? [line1, line2] : [])).join('\n');
const SMALL = { style: 'width: 48px; height: 48px' };

describe('satellites from real files', () => {
  it('draws the dot within 5 m of each of 240 expected positions', async function () {
    this.timeout(240_000);
    const { cases } = await reference('expected-positions.json');
    const view = await scene('<satellite-layer color="#f00" size="5"></satellite-layer>', SMALL);
    view.firstElementChild.data = linesOf(cases);
    await view.whenSettled();
    for (const { id, time, lon, lat, height } of cases) {
      // Another may lie behind it.
      for (const satellite of view.firstElementChild.satellites) satellite.visible = satellite.id === id;
      view.time = time;
      // A pixel is 3.5 m.
      lookAt(view, [lon, lat, height], 200);
      expectAt((await picture(view)).find(reddish), view, [lon, lat, height], 1.4);
    }
  });

  it('shows the whole catalogue, and lists what has decayed four months on', async () => {
    const markup = '<satellite-layer src="/reference/orbits/catalog.tle" color="#f00" size="2"></satellite-layer>';
    const view = await scene(markup, { time: '2026-08-22T12:00Z' });
    const layer = view.firstElementChild;
    expect([layer.satellites.size, layer.satellites.get('iss (zarya)').id]).to.eql([18_718, '25544']);
    expect((await picture(view)).count(reddish)).to.be.above(8000);
    view.time = '2026-12-20T12:00Z';
    await view.whenSettled();
    expect(layer.warnings.length).to.be.within(540, 600);
  });

  it('links the ends of the 59 sight cases just when they are in sight', async function () {
    this.timeout(120_000);
    const { cases } = await reference('expected-sight.json');
    const view = await scene(
      '<graphic-point id="g" position="0 0 0"></graphic-point><satellite-layer><satellite-link></satellite-link></satellite-layer>',
      SMALL,
    );
    const [point, layer, link] = view.querySelectorAll('*');
    layer.data = linesOf(cases.flatMap(({ a, b }) => [a, b]));
    for (const { a, b, time, blocked, tag } of cases) {
      const station = [a, b].find((end) => !end.line1);
      if (station) point.position = [station.lon, station.lat, station.height];
      [link.from, link.to] = [a, b].map((end) => (end.line1 ? end.id : '#g'));
      view.time = time;
      await view.whenSettled();
      expect(link.linked.length, tag).to.equal(blocked ? 0 : 1);
    }
  });
});
