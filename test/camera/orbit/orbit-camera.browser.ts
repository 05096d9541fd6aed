import { expect } from '@open-wc/testing';
import { Camera } from '../../../src/index.js';
import { drag, press, wheel } from '../../support/input.js';
import { RED, errors, frames, picture, scene } from '../../support/scene.js';
import { expectAt, expectIgnored, navigate, record } from '../watch.js';

const MIDDLE = [160, 120];
const offsets = ({ distance, heading, pitch }) => [distance, heading, pitch].map((value) => +value.toFixed(6));
const angles = ({ heading, pitch, roll }) => [heading, pitch, roll].map((value) => Math.round(value) % 360);

async function orbiting(attributes, children = '', options = {}) {
  const view = await scene(`${children}<orbit-camera ${attributes}></orbit-camera>`, options);
  return { view, orbit: view.lastElementChild };
}

async function expectDotAt(view, [x, y], settle) {
  const dot = (await picture(view, settle)).find(RED);
  expect(Math.hypot(dot.x - x, dot.y - y)).to.be.below(0.5);
}

const PLANE = '<graphic-point id="plane" position="8 47 3000" color="red" size="12"></graphic-point>';

describe('<orbit-camera>', () => {
  it('circles a location, on the row that is asked for', async () => {
    const { view, orbit } = await orbiting('location="8 47 3000" distance="1km" heading="450" pitch="120"', PLANE);
    expect(offsets(orbit)).to.deep.equal([1000, 90, 90]);
    expect(angles(view.camera)).to.deep.equal([90, 90, 0]);
    await expectDotAt(view, MIDDLE);
    orbit.verticalScreenFactor = 0.25;
    await expectDotAt(view, [160, 180]);
  });

  it('starts from a camera location', async () => {
    const { view } = await orbiting('camera-location="8.02 47.01 2500" location="8 47 400"');
    [8.02, 47.01, 2500].forEach((value, i) => expect(view.camera.position[i]).to.be.closeTo(value, 1e-6));
    expectAt(view, [8, 47, 400], MIDDLE);
  });

  it('stays on the same pixel of a graphic that a script moves in every frame', async () => {
    const { view } = await orbiting('target="#plane" distance="50"', PLANE);
    const { graphic } = view.firstElementChild;
    const canvas = view.shadowRoot.querySelector('canvas');
    const copy = new OffscreenCanvas(320, 240).getContext('2d', { willReadFrequently: true });
    const middles = [];
    view.addEventListener('camera-change', () => {
      copy.drawImage(canvas, 0, 0);
      middles.push([...copy.getImageData(158, 118, 4, 4).data].join());
    });
    for (let i = 1; middles.length < 15; i++) {
      graphic.geometry = { type: 'Point', coordinates: [8 + i / 100, 47, 3000 + i] };
      await frames();
    }
    expect([...new Set(middles)]).to.deep.equal([Array(16).fill('255,0,0,255').join()]);
  });

  it('rides behind a track, and holds still outside its times', async () => {
    const track =
      '<graphic-line id="flight" points="0 0 1000, 1 0 1000" times="2026-01-01T00:00Z, 2026-01-01T00:10Z"></graphic-line>';
    const { view } = await orbiting('target="#flight" distance="200"', track);
    view.time += 300_000;
    view.renderFrame();
    expectAt(view, [0.5, 0, 1000], MIDDLE);
    expect(angles(view.camera)).to.deep.equal([90, 45, 0]);
    await expectIgnored(view, () => (view.time += 3_600_000));
    expect(errors).to.be.empty;
  });

  it('sits in a cockpit, and turns with the angles that it follows', async () => {
    const overlay = `<graphics-overlay heading="[h]" pitch="[p]" roll="[r]">
      <graphic-point id="jet" position="0 0 3000" data-h="90" data-p="30" data-r="20"></graphic-point></graphics-overlay>`;
    const { view, orbit } = await orbiting('target="#jet" distance="0.01" pitch="90" target-offset="0 10 0"', overlay);
    expect(angles(view.camera)).to.deep.equal([90, 120, 20]);
    expect(view.camera.position[2]).to.be.closeTo(3005, 0.01);
    orbit.follow = 'heading';
    await view.whenSettled();
    expect(angles(view.camera)).to.deep.equal([90, 90, 0]);
  });

  it('lets the user circle and zoom within limits and locks, and says what changed', async () => {
    const { view, orbit } = await orbiting('target="#plane" distance="1000" min-distance="600" max-pitch="60"', PLANE);
    const changes = record(orbit, 'orbit-change');
    const named = () => [...new Set(changes.splice(0).flatMap(({ detail }) => detail.changed))];
    await navigate(view, () => drag([50, 200], [150, 100]));
    expect([offsets(orbit), named()]).to.deep.equal([
      [1000, 30, 60],
      ['heading', 'pitch'],
    ]);
    await navigate(view, () => wheel([20, 20], -100));
    expect([offsets(orbit), named()]).to.deep.equal([[600, 30, 60], ['distance']]);
    await expectDotAt(view, MIDDLE);
    orbit.lock = 'distance heading';
    await expectIgnored(view, async () => {
      await wheel(MIDDLE, 100);
      await drag([50, 100], [150, 100]);
      orbit.distance = '1000';
    });
    await navigate(view, () => press('Insert'));
    expect(offsets(orbit)).to.deep.equal([600, 30, 45]);
  });

  it('animates its offsets, until something interrupts', async () => {
    const { view, orbit } = await orbiting('location="8 47" distance="1000"');
    const moves = [
      orbit.moveCamera({ distance: '1km', heading: 750, pitch: 10 }, { duration: 300 }),
      orbit.setTargetOffset([0, 0, 50], { duration: 200 }),
    ];
    expect(await Promise.all(moves)).to.deep.equal([true, true]);
    expect(offsets(orbit)).to.deep.equal([2000, 30, 55]);
    expectAt(view, [8, 47, 50], MIDDLE);
    for (const interrupt of [() => drag(MIDDLE, [170, 120]), () => (orbit.heading = 5), () => orbit.remove()]) {
      const move = orbit.moveCamera({ heading: 90 }, { duration: '1min' });
      await interrupt();
      expect(await move).to.be.false;
    }
  });

  it('overrules goTo and camera, and leaves the camera where it is', async () => {
    const { view, orbit } = await orbiting('location="8 47"');
    const elsewhere = new Camera({ position: [1, 2, 3000] });
    await expectIgnored(view, async () => {
      view.camera = elsewhere;
      view.center = [3, 4];
      expect(await view.goTo([5, 6])).to.be.false;
    });
    await expectIgnored(view, () => (orbit.disabled = true));
    view.camera = elsewhere;
    expect(view.camera.equals(elsewhere)).to.be.true;
    orbit.disabled = false;
    await view.whenSettled();
    expectAt(view, [8, 47], MIDDLE);
    await expectIgnored(view, () => orbit.remove());
    expect(await view.goTo([5, 6], { duration: 0 })).to.be.true;
  });

  it('changes target, and gives way to a later orbit', async () => {
    const { view, orbit } = await orbiting('location="1 2"', PLANE);
    orbit.target = view.firstElementChild.graphic;
    await expectDotAt(view, MIDDLE);
    view.insertAdjacentHTML('beforeend', '<orbit-camera location="3 4"></orbit-camera>');
    await view.whenSettled();
    expectAt(view, [3, 4], MIDDLE);
    view.lastElementChild.remove();
    orbit.target = null;
    await view.whenSettled();
    expectAt(view, [1, 2], MIDDLE);
  });

  it('waits for a layer to load, and reports a target that is still missing', async () => {
    const { view, orbit } = await orbiting(
      'disabled target="#fleet/bus"',
      '<graphics-overlay id="fleet" color="red"></graphics-overlay>',
    );
    const layer = view.firstElementChild;
    layer.fetch = async () => (
      await frames(5),
      Response.json({ type: 'Feature', id: 'bus', geometry: { type: 'Point', coordinates: [20, 30] } })
    );
    layer.src = 'fleet.json';
    orbit.disabled = false;
    await expectDotAt(view, MIDDLE);
    expect(errors).to.be.empty;
    orbit.target = '#tram';
    await view.whenSettled();
    expect(errors.map(({ code, message }) => [code, message])).to.deep.equal([
      ['not-found', '<orbit-camera> target: there is no graphic or satellite "#tram"'],
    ]);
    layer.graphics.add({ id: 'tram', geometry: 'POINT (40 50)' });
    await view.whenSettled();
    expectAt(view, [40, 50], MIDDLE);
    expect(orbit.error).to.equal(null);
  });

  it('refuses a bad distance and crossed limits, but takes limits in any order', async () => {
    const { view, orbit } = await orbiting(
      'location="8 47" heading="270" min-heading="200" max-heading="300" max-distance="20km"',
    );
    expect(orbit.heading).to.equal(270);
    await expectIgnored(view, () => Object.assign(orbit, { distance: 0, minDistance: '30km' }));
    expect(errors.map(({ message }) => message)).to.deep.equal([
      '<orbit-camera> distance: 0 is not a length above zero',
      '<orbit-camera> min-distance: 30000 is above max-distance, 20000',
    ]);
    expect(orbit.minDistance).to.equal(0);
    Object.assign(orbit, { minDistance: '40km', maxDistance: '50km' });
    expect(orbit.distance).to.equal(40_000);
    await view.whenSettled();
    expect(errors).to.have.length(2);
  });
});
