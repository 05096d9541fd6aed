import { expect } from '@open-wc/testing';
import { EPOCH, tle } from '../../../orbits/element-sets.js';
import { picture, RED, GREEN, scene } from '../../../support/scene.js';

const ring = (ids) =>
  ids.map((id) => tle({ id, name: `S${id}`, inclination: 90, anomaly: id * 30, motion: 11 })).join('\n');

/** Whether the line from the eye to a position clears a spherical Earth. */
function inSight(view, position) {
  const toXyz = ([lon, lat, height]) => {
    const [a, b] = [lon, lat].map((degrees) => (degrees * Math.PI) / 180);
    return [Math.cos(a) * Math.cos(b), Math.sin(a) * Math.cos(b), Math.sin(b)].map(
      (value) => value * (6.37e6 + height),
    );
  };
  const [from, to] = [view.camera.position, position].map(toXyz);
  return Array.from({ length: 200 }, (_, i) =>
    Math.hypot(...from.map((value, k) => value + ((to[k] - value) * i) / 200)),
  ).every((radius) => radius > 6.37e6);
}

describe('labels of satellites', () => {
  async function labelled(ids) {
    const definition =
      '<label-definition expression="[OBJECT_NAME]" placement="center-center" overlap font="9px"></label-definition>';
    const view = await scene(`<satellite-layer>${definition}</satellite-layer>`, {
      time: new Date(EPOCH).toISOString(),
      distance: '30000km',
      center: '-90 0',
    });
    view.firstElementChild.data = ring(ids);
    await view.whenSettled();
    return { view, layer: view.firstElementChild };
  }

  it('sits on each satellite that the Earth does not hide, after a jump in time too', async () => {
    const { view, layer } = await labelled([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    for (const time of [EPOCH, EPOCH + 2e6]) {
      view.time = time;
      await view.whenSettled();
      const expected = [...layer.satellites].filter((satellite) => inSight(view, satellite.positionAt(time)));
      const labels = view.visibleLabels();
      expect(expected.length).to.be.within(7, 11);
      expect(labels.map(({ text }) => text)).to.have.members(expected.map(({ name }) => name));
      for (const { box, satellite } of labels) {
        const { x, y } = view.toScreen(satellite.positionAt(time));
        expect(Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y)).to.be.below(0.5);
      }
    }
  });

  it('can be picked, and follows visibility, filters and a new catalogue', async () => {
    const { view, layer } = await labelled([1, 11, 12]);
    const texts = async () => (await view.whenSettled(), view.visibleLabels().map(({ text }) => text));
    const { box } = view.visibleLabels().find(({ text }) => text === 'S11');
    const hits = await view.identify({ x: box.x + 1, y: box.y + 1 }, { tolerance: 0 });
    expect(hits.map(({ satellite }) => satellite.id)).to.eql(['11']);
    layer.satellites.get('11').visible = false;
    expect(await texts()).to.have.members(['S1', 'S12']);
    layer.data = ring([12, 2, 10]);
    layer.where = 'NORAD_CAT_ID <> 10';
    expect(await texts()).to.have.members(['S12', 'S2']);
  });

  it('stands clear of a picture, which is drawn at its satellite with any text symbol', async () => {
    const { view, layer } = await labelled([12]);
    const src = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="red"/></svg>')}`;
    layer.firstElementChild.placement = 'above-center';
    layer.symbol = {
      type: 'composite',
      symbols: [
        { type: 'picture', src, width: 20, height: 20 },
        { type: 'text', text: 'x', color: 'lime', background: 'lime', offset: [0, -30] },
      ],
    };
    const image = await picture(view);
    const { x, y } = view.toScreen(layer.satellites.get('12').positionAt(EPOCH));
    const [square, words] = [image.find(RED), image.find(GREEN)];
    expect(square.count).to.equal(400);
    expect(Math.hypot(square.x - x, square.y - y)).to.be.below(0.8);
    expect(Math.hypot(words.x - x, words.y - y - 30)).to.be.below(1);
    expect((await view.identify({ x: x + 8, y: y + 8 }, { tolerance: 0 }))[0].satellite.id).to.equal('12');
  });
});
