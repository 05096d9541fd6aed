import { expect } from '@open-wc/testing';
import { EPOCH, FLEET } from '../orbits/element-sets.js';
import { RED, errors, picture } from '../support/scene.js';
import { expectCentredInEveryFrame, expectNoFlip, following } from './follow-satellite.js';
import { expectAt } from './watch.js';

describe('a followed satellite', () => {
  it('stays centred from 50 m at rate 60', async () => {
    await expectCentredInEveryFrame(await following(FLEET, '101', 'distance="50"', { time: EPOCH, rate: 60 }), 30);
  });

  it('never flips the camera in a whole Molniya orbit', async () => {
    expectNoFlip(await following(FLEET, 'MOLNIYA', 'distance="1km"', { time: EPOCH }));
  });

  it('stays centred on a map', async () => {
    const view = await following(FLEET, 'LOW', '', { time: EPOCH, rate: 60, tag: 'map-view', scale: 1000 });
    await expectCentredInEveryFrame(view, 10);
  });

  it('is reported if the catalogue lacks it', async () => {
    await following(FLEET, '25544', '', { time: EPOCH, allowErrors: true });
    expect(errors.map(({ message }) => message)).to.eql(['<orbit-camera> satellite: there is no satellite "25544"']);
  });

  it('can be flown to while it moves, and its layer fitted', async () => {
    const view = await following(FLEET, 'LOW', 'disabled', { time: EPOCH, rate: 600, paused: null });
    const layer = view.lastElementChild;
    const satellite = layer.satellites.get('POLAR');
    expect(await view.goTo(satellite, { duration: 400, distance: '100km' })).to.be.true;
    view.paused = true;
    expectAt(view, satellite.positionAt(view.time), [160, 120]);
    await view.goTo(layer, { duration: 0 });
    for (const each of layer.satellites) {
      const { x, y } = view.toScreen(each.positionAt(view.time));
      expect(Math.max(Math.abs(x - 160) / 160, Math.abs(y - 120) / 120)).to.be.below(1);
    }
    expect((await picture(view)).count(RED)).to.be.above(100);
  });
});
