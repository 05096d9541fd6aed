import { expect } from '@open-wc/testing';
import { footprint, fromEcef, swath, toEcef } from '../../src/orbits/index.js';
import { EPOCH } from '../orbits/element-sets.js';
import { contains, distanceToEdge } from '../orbits/sensors/ground-checks.js';
import { errors, picture } from '../support/scene.js';
import { MINUTE, greenish, lookAt, near, satelliteScene } from './satellite-scene.js';

const sensor = (attributes) => `<satellite-sensor color="#0f0" ${attributes}></satellite-sensor>`;

/** Asserts that the ground is at least this green just where a polygon is, and gives the shades found inside. */
function expectFilled(image, view, polygon, least, margin, skip = () => false) {
  const shades = [];
  for (let y = 2.5; y < image.height; y += 7) {
    for (let x = 2.5; x < image.width; x += 7) {
      const place = view.toPosition({ x, y });
      if (!place || skip(place) || distanceToEdge(polygon, place) < margin) continue;
      const green = image.at(x, y)[1];
      expect(green >= least, `${green} at ${place}`).to.equal(contains(polygon, place));
      if (green >= least) shades.push(green);
    }
  }
  expect(shades.length).to.be.above(20);
  return new Set(shades);
}

describe('<satellite-sensor>', () => {
  for (const [attributes, distance] of [
    ['satellite="LOW" half-angle="45"', 2e6],
    ['satellite="LOW" cross-track-half-angle="40" along-track-half-angle="15" roll="-15" pitch="10" yaw="30"', 2e6],
    ['satellite="LOW" half-angle="25" roll="55"', 7e6],
    ['satellite="NAVIGATION" half-angle="9"', 1.5e7],
  ]) {
    it(`fills the footprint of ${attributes}`, async () => {
      const { view, layer, child, get } = await satelliteScene(sensor(`${attributes} width="0"`));
      const [lon, lat] = get(child.satellite).positionAt(EPOCH);
      layer.size = 0;
      lookAt(view, [lon, lat, 0], distance);
      // The sides, even two deep, are fainter than the footprint.
      expectFilled(await picture(view), view, footprint(get(child.satellite), child.sensor, EPOCH), 80, distance / 250);
    });
  }

  it('draws a frame from the satellite, with translucent sides, and is picked', async () => {
    const { view, child, get } = await satelliteScene(sensor('satellite="LOW" shape="rectangle" half-angle="20"'));
    const apex = get('LOW').positionAt(EPOCH);
    lookAt(view, [apex[0], apex[1], 2e5], 9e5, 85);
    const image = await picture(view);
    const between = (a, b) => fromEcef(toEcef(a).map((value, i) => (value + toEcef(b)[i]) / 2));
    const [ring] = footprint(get('LOW'), child.sensor, EPOCH).coordinates;
    const westmost = ring.reduce((a, b) => (a[0] < b[0] ? a : b));
    expect(near(image, view, between(apex, westmost), (pixel) => pixel[1] === 255 && pixel[3] === 255)).to.be.true;
    expect(image.atPosition([apex[0], apex[1], 2.5e5])[3]).to.be.within(50, 65);
    const [hit] = await view.identify(view.toScreen([apex[0], apex[1], 0]));
    expect([hit.element, hit.satellite]).to.eql([child, get('LOW')]);
  });

  it('draws a swath over the pole in one even shade, which slides either way', async () => {
    const { view, layer, child, get } = await satelliteScene(
      sensor('satellite="POLAR" half-angle="35" roll="10" swath="15min" width="0"'),
      { center: '0 90', distance: '9000km' },
    );
    layer.size = 0;
    for (const [minutes, span] of [
      [0, 15],
      [2.3, 15],
      [-1, 15],
      [14, -12],
    ]) {
      view.time = EPOCH + minutes * MINUTE;
      child.swath = span * MINUTE;
      const [start, end] = [view.time, view.time + span * MINUTE].sort();
      const expected = swath(get('POLAR'), child.sensor, { start, end, tolerance: '2km' });
      const now = footprint(get('POLAR'), { halfAngle: 60 }, view.time);
      const shades = expectFilled(await picture(view), view, expected, 20, 40_000, (place) => contains(now, place));
      expect([...shades]).to.eql([56]);
    }
    view.time += 1000;
    view.renderFrame();
    expect(view.stats.uploadedBytes).to.be.below(40_000);
  });

  it('draws nothing on the ground when it misses, and reports bad values and too long a swath', async () => {
    const { view, child, get } = await satelliteScene(
      sensor('satellite="LOW" half-angle="5" roll="100" swath="10min"'),
    );
    const [lon, lat] = get('LOW').positionAt(EPOCH);
    lookAt(view, [lon, lat, 0], 2e5);
    expect((await picture(view)).count(greenish)).to.equal(0);
    Object.assign(child, { halfAngle: 120, swath: '30d' });
    await view.whenSettled();
    expect(errors.map(({ code }) => code)).to.eql(['invalid-value', 'limit-exceeded']);
  });
});
