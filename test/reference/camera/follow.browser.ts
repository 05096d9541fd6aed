import { expectCentredInEveryFrame, expectNoFlip, following } from '../../camera/follow-satellite.js';
import { expectAt } from '../../camera/watch.js';

const read = (name) => fetch(`/reference/orbits/${name}`);

describe('following real satellites', () => {
  it('keeps the ISS within half a pixel of the centre, from 50 m at rate 60', async () => {
    const { cases } = await (await read('expected-positions.json')).json();
    const { line1, line2, time, lon, lat, height } = cases.find(({ id }) => id === '25544');
    const view = await following(`${line1}\n${line2}`, '25544', 'distance="5km"', { time, rate: 60 });
    // From here, 5 m is 0.3 px.
    expectAt(view, [lon, lat, height], [160, 120], 0.3);
    view.firstElementChild.distance = 50;
    await view.whenSettled();
    await expectCentredInEveryFrame(view, 120);
  });

  it('never flips the camera in a whole orbit of a Molniya', async () => {
    const text = await (await read('spacetrack-full-2022.3le')).text();
    const [elements, name] = /^0 (MOLNIYA 3-50)\s+1 .*\s+2 .*/m.exec(text);
    expectNoFlip(await following(elements, name, 'distance="1km"', { time: '2022-01-22' }));
  });
});
