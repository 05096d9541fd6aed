import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { Envelope, Point, SpatialReference } from '../../src/geometry/index.js';
import { Camera, Graphic, Viewpoint } from '../../src/index.js';
import { drag } from '../support/input.js';
import { RED, errors, frames, picture, scene } from '../support/scene.js';
import { skipWithout } from '../support/skips.js';
import { expectAt, expectIgnored, navigate, record } from './watch.js';

const MIDDLE = [160, 120];
const jump = async (view, target, options) => expect(await view.goTo(target, { duration: 0, ...options })).to.be.true;
const FIJI =
  '<graphic-line id="ferry" points="178 -17, -178 -16" color="red" width="3" start="2020-01-01" end="2020-01-02"></graphic-line>';

async function expectFerryFills(view) {
  view.time = '2020-01-01';
  const line = (await picture(view)).find(RED);
  expect(line.width).to.be.closeTo(0.88 * 320, 6);
  expect(line.x).to.be.closeTo(160, 2);
}

describe('the camera attributes', () => {
  it('start on the whole Earth', async () => {
    const view = await scene('', { center: null, 'globe-color': 'red' });
    const globe = (await picture(view)).find(RED);
    expect(globe.width).to.be.closeTo(0.88 * 240, 2);
    expectAt(view, [0, 20], MIDDLE);
  });

  it('place the camera either way, and read live', async () => {
    const view = await scene('', { center: '8 47', distance: '2km', heading: 90, pitch: 60, roll: 10, fov: 90 });
    expect(view.camera.position[2]).to.be.closeTo(1000, 0.5);
    expect([view.camera.heading, view.camera.pitch, view.camera.roll].map(Math.round)).to.deep.equal([90, 60, 10]);
    view.setAttribute('camera', '0 0 1000 0 0 0');
    expect(view.distance).to.be.closeTo(1000, 1e-6);
    // At 90°, the top edge is as far north as the camera is high; a degree of latitude is 110,574 m here.
    expectAt(view, [0, 1000 / 110_574], [160, 0]);
    view.distance = 500;
    expect(view.camera.position[2]).to.be.closeTo(500, 1e-6);
    expect(view.getAttribute('distance')).to.equal('2km');
  });

  it('keep the last good value, and name the bad one', async () => {
    const view = await scene('', { distance: '1km' });
    const bad = {
      center: '47 120',
      distance: '-5',
      pitch: 'up',
      camera: '1 2',
      fov: '180',
      frame: 'sun',
      inputs: 'mice',
      'zoom-factor': '0',
      inertia: '-1',
    };
    await expectIgnored(view, () => Object.entries(bad).forEach(([name, value]) => view.setAttribute(name, value)));
    expect(errors.map(({ message }) => /^<scene-view> ([\w-]+):/.exec(message)[1])).to.deep.equal(Object.keys(bad));
  });

  it('never put the camera underground', async () => {
    const view = await scene('', { center: null, camera: '8 47 -500 0 90 0' });
    expect(view.camera.position[2]).to.be.within(0.05, 1);
  });

  it('do not pull the camera back when a framework renders again or moves the view', async () => {
    const view = await scene('', { center: '8 47', distance: '10km', heading: 0 });
    await navigate(view, () => drag([100, 100], [200, 150], { button: 'right' }));
    await navigate(view, () => drag([100, 100], [200, 150]));
    await expectIgnored(view, async () => {
      for (const { name, value } of [...view.attributes]) view.setAttribute(name, value);
      Object.assign(view, { center: [8, 47], distance: '10km', heading: '0', pitch: undefined, camera: null });
      const { parentNode } = view;
      parentNode.append(view);
      view.remove();
      await frames(2);
      parentNode.append(view);
    });
    view.heading = 0;
    expect(view.camera.heading).to.be.closeTo(0, 1e-9);
  });

  it('let the Earth turn beneath the camera in the inertial frame', async () => {
    const view = await scene('', { frame: 'inertial' });
    view.time += 3_600_000;
    view.renderFrame();
    expectAt(view, [-15.041069, 0], MIDDLE, 0.001);
  });

  it('fire camera-change once for a frame, and draw nothing at rest', async () => {
    const view = await scene();
    const changes = record(view, 'camera-change');
    for (let i = 1; i <= 20; i++) view.center = [i, 0];
    expect(view.settled).to.be.false;
    await frames(3);
    expect(changes.map(({ detail }) => Math.round(detail.camera.position[0]))).to.deep.equal([20]);
    await navigate(view, () => drag([100, 100], [150, 100]));
    const drawn = view.stats.frames;
    await frames(5);
    expect(view.stats.frames).to.equal(drawn);
  });
});

describe('goTo', () => {
  afterEach(() => emulateMedia({ reducedMotion: 'no-preference' }));

  it('flies to a camera through other cameras, and ends once', async () => {
    const view = await scene();
    const camera = Camera.lookAt([8, 47], { distance: 3000, heading: 40, pitch: 60 });
    const changes = record(view, 'camera-change');
    await navigate(view, async () => expect(await view.goTo(camera, { duration: 800 })).to.be.true);
    expect(view.camera.equals(camera)).to.be.true;
    expect(changes.length).to.be.above(2);
  });

  it('centres a position, a point or a point graphic, and keeps the distance', async () => {
    const view = await scene('<graphic-point id="mast" position="5 6 700"></graphic-point>', {
      distance: 5000,
      pitch: 40,
    });
    for (const [target, position] of [
      [
        [1, 2],
        [1, 2],
      ],
      ['3 4 2km', [3, 4, 2000]],
      [{ lat: 8, lng: 7 }, [7, 8]],
      [{ type: 'Point', coordinates: [9, 10] }, [9, 10]],
      [new Point({ x: 1_113_194.9079, y: 0, spatialReference: SpatialReference.webMercator }), [10, 0]],
      [new Graphic({ geometry: 'POINT (11 12)' }), [11, 12]],
      ['#mast', [5, 6, 700]],
    ]) {
      await jump(view, target);
      expectAt(view, position, MIDDLE);
      expect([view.distance, view.pitch]).to.deep.equal([5000, 40]);
    }
    await jump(view, view.firstElementChild, { distance: '1km', heading: 90 });
    expect([view.distance, view.heading]).to.deep.equal([1000, 90]);
  });

  it('frames a layer, a graphic, a geometry or an extent across 180°', async () => {
    const view = await scene(`<graphics-overlay>${FIJI}</graphics-overlay>`);
    const { graphic } = view.querySelector('#ferry');
    const extent = [178, -17, -178, -16];
    const envelope = new Envelope({ xmin: 178, ymin: -17, xmax: -178, ymax: -16 });
    for (const target of [
      view.firstElementChild,
      graphic,
      graphic.geometry.toGeoJSON(),
      extent,
      envelope,
      new Viewpoint({ extent }),
    ]) {
      await jump(view, [0, 0], { distance: 1000 });
      await jump(view, target);
      await expectFerryFills(view);
    }
  });

  it('waits for a layer that is loading, unless something else moves the camera first', async () => {
    const view = await scene('<graphics-overlay color="red" width="3"></graphics-overlay>');
    const layer = view.firstElementChild;
    layer.fetch = async () => (
      await frames(3),
      Response.json({
        type: 'LineString',
        coordinates: [
          [178, -17],
          [-178, -16],
        ],
      })
    );
    layer.src = 'ferry.json';
    await jump(view, layer);
    await expectFerryFills(view);
    layer.src = 'again.json';
    const waiting = view.goTo(layer);
    await jump(view, [1, 1]);
    expect(await waiting).to.be.false;
    expectAt(view, [1, 1], MIDDLE);
  });

  it('takes a viewpoint back from its JSON, with or without the camera', async () => {
    const view = await scene('', { center: '8 47', distance: '30km', heading: 70 });
    const { camera } = view;
    const stored = JSON.parse(JSON.stringify(view.viewpoint));
    for (const json of [stored, { ...stored, camera: null }]) {
      await jump(view, [0, 0], { distance: 500, heading: 0 });
      view.viewpoint = Viewpoint.fromJSON(json);
      expect(view.camera.equals(camera)).to.be.true;
    }
  });

  it('resolves to false when a drag, another flight or a signal interrupts it', async () => {
    const view = await scene();
    const controller = new AbortController();
    for (const interrupt of [() => drag(MIDDLE, [170, 120]), () => jump(view, [1, 1]), () => controller.abort()]) {
      const flight = view.goTo([120, 0], { duration: '1min', signal: controller.signal });
      await frames(2);
      await interrupt();
      expect(await flight).to.be.false;
      await expectIgnored(view, () => {});
    }
  });

  it('jumps for a user who prefers reduced motion', async () => {
    skipWithout('media emulation');
    await emulateMedia({ reducedMotion: 'reduce' });
    const view = await scene();
    const flight = view.goTo([120, 10], { duration: '1min' });
    expectAt(view, [120, 10], MIDDLE);
    expect(await flight).to.be.true;
  });

  it('reports a bad target', async () => {
    const view = await scene('<graphics-overlay></graphics-overlay>');
    for (const [target, message, options] of [
      ['#nobody', /goTo: there is no #nobody/],
      [null, /goTo: null is not a position/],
      [view.firstElementChild, /<graphics-overlay> has nothing with a place/],
      [document.body, /"<body>" is not a layer/],
      [[0, 0], /duration: "soon" is not a duration/, { duration: 'soon' }],
    ]) {
      await expectIgnored(view, async () => expect(await view.goTo(target, options)).to.be.false);
      expect(errors.at(-1).message).to.match(message);
    }
  });
});

describe('fit', () => {
  const data = { points: '178 -17, -178 -16', start: '2020-01-01', end: '2020-01-02' };

  for (const hidden of [false, true]) {
    it(`moves the camera to a layer and the clock into its span${hidden ? ', in a view that gets its size later' : ''}`, async () => {
      const view = await scene('<graphics-overlay fit color="red" width="3"></graphics-overlay>', {
        hidden: hidden ? '' : null,
      });
      view.firstElementChild.data = [data];
      await view.whenSettled();
      view.hidden = false;
      expect(view.time).to.equal(Date.UTC(2020, 0, 1));
      await expectFerryFills(view);
    });
  }
});
