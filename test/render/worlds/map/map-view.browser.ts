import { expect } from '@open-wc/testing';
import { Camera } from '../../../../src/index.js';
import { expectAt, expectIgnored, navigate, placeAt } from '../../../camera/watch.js';
import { drag, press, swipe, wheel } from '../../../support/input.js';
import { RED, errors, frames, isColor, picture, scene } from '../../../support/scene.js';

const MIDDLE = [160, 120];
const PIXEL = 0.0254 / 96;
const map = (attributes, children = '') =>
  scene(children, { tag: 'map-view', center: '8 47', scale: 1e5, ...attributes });

describe('<map-view>', () => {
  it('has its scale at 96 dpi, in the metres of its projection', async () => {
    const view = await map({ center: '0 0', scale: '1:100,000,000' });
    // 90° E and 66.51° N are a quarter of the way round the Mercator square.
    const quarter = 10_018_754.171 / (1e8 * PIXEL);
    expectAt(view, [90, 66.51326], [160 + quarter, 120 - quarter]);
    view.rotation = 90;
    expectAt(view, [90, 0], [160, 120 - quarter]);
    Object.assign(view, { projection: 4326, rotation: 0 });
    expectAt(view, [90, 45], [160 + quarter, 120 - quarter / 2]);
    Object.assign(view, { projection: 'EPSG:3413', center: [0, 90] });
    await view.whenSettled();
    // Its scale is true at 70° N, so that parallel has its true radius. 45° W is straight down.
    const radius =
      (6_378_137 * Math.cos((70 * Math.PI) / 180)) / Math.sqrt(1 - 0.00669438 * Math.sin((70 * Math.PI) / 180) ** 2);
    expectAt(view, [-45, 70], [160, 120 + radius / (1e8 * PIXEL)]);
    expect(view.toScreen([0, -80]).visible).to.be.false;
  });

  it('starts on the whole world, and repeats it', async () => {
    const view = await map(
      { center: null, scale: null },
      '<graphic-point position="0 0" color="red" shape="square" size="10"></graphic-point>',
    );
    expectAt(view, [90, 0], [240, 120]);
    view.scale *= 4;
    expect((await picture(view)).count(RED)).to.equal(400);
    expect(placeAt(view, [260, 120])[0]).to.be.closeTo(90, 1e-6);
    expect(placeAt(view, [160, 10])).to.equal(null);
  });

  for (const projection of [3857, 3413]) {
    it(`draws the basemap and the night in ${projection}`, async () => {
      const view = await map({
        projection,
        center: '0 56',
        scale: 1.5e8,
        basemap: 'satellite',
        time: '2026-03-20T18:00Z',
      });
      const day = await picture(view);
      const [ice, sea, sand] = [
        [-42, 72],
        [-35, 40],
        [15, 25],
      ];
      expect(Math.min(...day.atPosition(ice))).to.be.above(200);
      expect(day.atPosition(sea)[0]).to.be.below(40);
      expect(day.atPosition(sand)[0]).to.be.above(day.atPosition(sand)[2] + 30);
      view.daylight = true;
      const dusk = await picture(view);
      expect(dusk.atPosition(ice)).to.eql(day.atPosition(ice));
      expect(dusk.atPosition(sand)[0]).to.be.below(day.atPosition(sand)[0] / 3);
    });
  }

  it('has no crack in the ground and no wobble at 1:50, on 180°', async () => {
    const view = await map(
      { center: '180 47', scale: 50, rotation: 30, 'globe-color': '#00f' },
      '<graphic-line points="179.99999 46, 179.99999 48" color="red" width="3"></graphic-line>',
    );
    const image = await picture(view);
    expect(image.count((pixel) => pixel[3] < 255)).to.equal(0);
    expect(isColor(image.atPosition([179.99999, 47]), RED)).to.be.true;
  });

  it('ignores heights and extrusion', async () => {
    const view = await map(
      {},
      '<graphics-overlay extrusion="5000"><graphic-point position="8.01 47 900km" color="red"></graphic-point></graphics-overlay>',
    );
    const dot = (await picture(view)).find(RED);
    expectAt(view, [8.01, 47], [dot.x, dot.y], 0.5);
  });

  it('pans, zooms and rotates by mouse, touch and keys', async () => {
    const view = await map({ projection: 3413, center: '0 80', rotation: 10 });
    const place = placeAt(view, [100, 120]);
    await navigate(view, () => drag([100, 120], [200, 60]));
    await navigate(view, () => wheel([200, 60], -100));
    expectAt(view, place, [200, 60]);
    expect(view.scale).to.be.closeTo(5e4, 0.01);
    await navigate(view, () =>
      swipe(
        [
          [200, 60],
          [200, 110],
        ],
        [
          [140, 100],
          [60, 160],
        ],
      ),
    );
    expectAt(view, place, [140, 100]);
    expect([view.scale, view.rotation].map(Math.round)).to.eql([25_000, 317]);
    await navigate(view, () => drag([50, 50], [150, 50], { button: 'right' }));
    await navigate(view, () => press('d'));
    expect(Math.round(view.rotation)).to.equal(357);
    const { center } = view;
    await navigate(view, () => press('ArrowUp'));
    expectAt(view, center, [160, 120 + 28.8]);
    await navigate(view, () => press('n'));
    expect(view.rotation).to.equal(0);
    await navigate(view, () => press('Insert'));
    expect([view.center, view.scale, view.rotation]).to.eql([[0, 80, 0], 1e5, 10]);
  });

  it('pans across 180° without end, and stops at the top', async () => {
    const view = await map({ center: '170 80', scale: 2e8 });
    await navigate(view, () => drag([300, 10], [200, 230]));
    expect(view.center[0]).to.be.closeTo(170 + (100 * 2e8 * PIXEL) / 111_319.49 - 360, 1e-3);
    expect(view.center[1]).to.be.closeTo(85.0511, 1e-3);
  });

  it('flies the short way, and fits an extent across 180° or round a pole', async () => {
    const view = await map({ center: '170 0' });
    const lons = [];
    view.addEventListener('camera-change', () => lons.push(Math.abs(view.center[0])));
    await navigate(view, () => view.goTo([-170, 5], { duration: 500 }));
    expect([Math.min(...lons) > 169.999, view.center, view.scale]).to.eql([true, [-170, 5, 0], 1e5]);
    await view.goTo([170, -1, -170, 1], { duration: 0 });
    expectAt(view, [170, 0], [160 - 0.88 * 160, 120]);
    expect(view.viewpoint.extent[0]).to.be.closeTo(180 - 10 / 0.88, 1e-6);
    view.projection = 3413;
    await view.goTo([-180, 80, 180, 90], { duration: 0 });
    expectAt(view, [-45, 80], [160, 120 + 0.88 * 120]);
    expect(view.viewpoint.extent.toSpliced(1, 1)).to.eql([-180, 180, 90]);
  });

  it('fits a layer in a projection that has yet to load', async () => {
    const data = JSON.stringify({
      type: 'LineString',
      coordinates: [
        [-2, 50],
        [-2, 58],
      ],
    });
    const view = await map(
      { projection: 27700 },
      `<graphics-overlay fit><script type="application/json">${data}</script></graphics-overlay>`,
    );
    expectAt(view, [-2, 58], [160, 120 - 0.88 * 120], 0.2);
  });

  it('keeps its projection, and says why, when given a bad one or a place that is off the map', async () => {
    const view = await map({ projection: 3413, center: '0 80' });
    await expectIgnored(view, async () => {
      view.projection = 999_999;
      await view.whenSettled();
      expect(await view.goTo([0, -80])).to.be.false;
    });
    expect(view.projection.wkid).to.equal(3413);
    expect(errors).to.have.length(2);
    expect(errors[0].message).to.match(/^<map-view> projection: .*999999/);
    expect(errors[1].message).to.equal('<map-view> goTo: this projection does not show "0 -80"');
  });

  it('keeps the target of an orbit centred, while the user zooms', async () => {
    const view = await map(
      {},
      '<graphic-point id="bus" position="9 48"></graphic-point><orbit-camera target="#bus"></orbit-camera>',
    );
    await expectIgnored(view, async () => {
      await drag([100, 100], [200, 200]);
      view.center = [0, 0];
      expect(await view.goTo([1, 1])).to.be.false;
    });
    await navigate(view, () => wheel([20, 20], -100));
    view.firstElementChild.position = '10 49';
    await view.whenSettled();
    expectAt(view, [10, 49], MIDDLE);
    expect(view.scale).to.be.closeTo(5e4, 0.01);
  });
});

describe('a globe and a map', () => {
  const both = async (children) => [
    await scene(children, { id: 'globe', center: '100 0', distance: '50km', heading: 30 }),
    await map({ clock: '#globe' }),
  ];

  it('show the same picture for one viewpoint at the equator, either way', async () => {
    const [globe, flat] = await both();
    const expectSame = (position) => expectAt(flat, position, Object.values(globe.toScreen(position)));
    flat.viewpoint = globe.viewpoint;
    expectSame([100.05, 0]);
    expect([flat.viewpoint.camera, flat.scale]).to.eql([null, globe.viewpoint.scale]);
    Object.assign(flat, { center: [-20, 0], scale: 1e4, rotation: 200 });
    await globe.goTo(flat.viewpoint, { duration: 0 });
    expectSame([-20.002, 0]);
    await flat.goTo(Camera.lookAt([5, 6], { distance: 1000, pitch: 50 }), { duration: 0 });
    expectAt(flat, [5, 6], MIDDLE);
  });

  it('share a clock', async () => {
    const [globe, flat] = await both();
    flat.time = '2030-01-01';
    Object.assign(globe, { rate: 1000, paused: false });
    await frames(3);
    expect(flat.time)
      .to.equal(globe.time)
      .and.be.above(Date.UTC(2030, 0, 1));
  });

  it('pass children between them with their data', async () => {
    const [globe, flat] = await both('<graphics-overlay color="red" size="12"></graphics-overlay>');
    const layer = globe.firstElementChild;
    let loads = 0;
    layer.fetch = async () => (
      loads++,
      Response.json({
        type: 'MultiPoint',
        coordinates: [
          [100, 0],
          [8, 47],
        ],
      })
    );
    layer.src = 'places.json';
    for (const [to, from] of [
      [globe, flat],
      [flat, globe],
      [globe, flat],
    ]) {
      to.append(layer);
      expect([isColor((await picture(to)).at(...MIDDLE), RED), (await picture(from)).count(RED)]).to.eql([true, 0]);
    }
    expect(loads).to.equal(1);
  });
});
