import { expect } from '@open-wc/testing';
import { fromEcef } from '../../src/orbits/index.js';
import { EPOCH, tle } from '../orbits/element-sets.js';
import { GREEN, errors, picture } from '../support/scene.js';
import { MINUTE, greenish, lookAt, near, satelliteScene } from './satellite-scene.js';

const path = (attributes) => `<orbit-path color="#0f0" ${attributes}></orbit-path>`;

/** Where a satellite is at `time`, with the Earth as it stands at `now`. */
function amongStars(satellite, time, now) {
  const [lon, lat, height] = satellite.positionAt(time);
  return [lon + ((time - now) / 86_164_090.5) * 360, lat, height];
}

describe('<orbit-path>', () => {
  for (const width of [1, 3]) {
    it(`spans each satellite's own period, at width ${width}`, async () => {
      const { view, child, get } = await satelliteScene(path(`width="${width}" lead="0.6orbit" trail="0.2orbit"`), {
        center: '0 90',
      });
      for (const name of ['LOW', 'NAVIGATION', 'STATIONARY', 'MOLNIYA']) {
        const { period, apogee } = get(name).properties;
        child.satellite = name;
        view.distance = 3.2 * (apogee + 6.4e6);
        const image = await picture(view);
        for (const orbits of [-0.24, -0.18, 0.1, 0.3, 0.58, 0.65]) {
          const position = amongStars(get(name), EPOCH + orbits * period, EPOCH);
          if (view.toScreen(position).visible)
            expect(near(image, view, position, greenish), `${name} ${orbits}`).to.equal(orbits > -0.2 && orbits < 0.6);
        }
        expect(image.count(greenish)).to.be.above(80 * width);
      }
    });

    it(`passes through its satellite from 100 m, along its velocity, at width ${width}`, async () => {
      const { view, layer, child, get } = await satelliteScene(path(`frame="earth" trail="5min" width="${width}"`));
      layer.size = 0;
      for (const [name, ms] of [
        ['LOW', 0],
        ['LOW', 2777],
        ['MOLNIYA', 600_000],
      ]) {
        view.time = EPOCH + ms;
        child.satellite = name;
        lookAt(view, get(name).positionAt(view.time), 100, 50);
        const image = await picture(view);
        const { position, velocity } = get(name).stateAt(view.time);
        for (const seconds of [-0.003, 0, 0.003]) {
          expect(
            near(image, view, fromEcef(position.map((value, i) => value + velocity[i] * seconds)), greenish),
            `${name} ${ms} ${seconds}`,
          ).to.be.true;
        }
        expect(image.count(greenish) / width).to.be.within(200, 420);
      }
    });
  }

  it('draws a ground track under the satellite, and not through the Earth', async () => {
    const { view, get } = await satelliteScene(path('satellite="LOW" ground lead="2d"'), { distance: '400km' });
    const [lon, lat] = get('LOW').positionAt(EPOCH + 2000 * MINUTE);
    lookAt(view, [lon, lat, 0], 3e5, 45);
    expect(near(await picture(view), view, [lon, lat, 0], greenish)).to.be.true;
    view.querySelector('orbit-path').lead = '10min';
    const [startLon, startLat] = get('LOW').positionAt(EPOCH + 5 * MINUTE);
    lookAt(view, [startLon + 180, -startLat, 0], 2e7);
    expect((await picture(view)).count(greenish)).to.equal(0);
  });

  it('draws every path in one call, in its own style, with no doubly blended joins', async () => {
    const paths = `${path('satellite="LOW" width="6" opacity="0.5" lead="10min"')}<orbit-path satellite="101, POLAR" color="#00f" dash="8 8" width="2" lead="0" trail="10min"></orbit-path>`;
    const { view, layer, child, get } = await satelliteScene(paths);
    lookAt(view, get('LOW').positionAt(EPOCH), 3e6);
    layer.size = 0;
    const image = await picture(view);
    const bluish = (pixel) => pixel[2] > 200;
    expect(image.count([0, 128, 0], 2))
      .to.be.above(700)
      .and.equal(image.count(greenish));
    const { drawCalls } = view.stats;
    child.nextElementSibling.dash = null;
    expect(image.count(bluish) / (await picture(view)).count(bluish)).to.be.within(0.4, 0.6);
    const [hit] = await view.identify(view.toScreen(amongStars(get('LOW'), EPOCH + MINUTE, EPOCH)));
    expect([hit.element, hit.satellite]).to.eql([child, get('LOW')]);
    child.hidden = true;
    expect((await picture(view)).count(greenish)).to.equal(0);
    child.nextElementSibling.remove();
    child.remove();
    await view.whenSettled();
    expect(drawCalls - view.stats.drawCalls).to.equal(1);
  });

  it('slides for next to nothing, and looks as a fresh one does', async () => {
    const { view } = await satelliteScene(path('satellite="all" width="1"'), { style: 'width: 120px; height: 90px' });
    const { propagations } = view.stats;
    let uploaded = 0;
    for (let second = 1; second <= 60; second++) {
      view.time = EPOCH + second * 1000;
      view.renderFrame();
      uploaded += view.stats.uploadedBytes;
      if (!view.settled) await view.whenSettled();
    }
    // Recomputing five paths of 128 points for each of these frames would take 38,400.
    expect(view.stats.propagations - propagations).to.be.below(384);
    expect(uploaded).to.be.below(2000);
    for (const minutes of [15, 30, 45, 20, -10]) {
      view.time = EPOCH + minutes * MINUTE;
      await view.whenSettled();
    }
    const fresh = await satelliteScene(path('satellite="all" width="1"'), {
      style: 'width: 120px; height: 90px',
      time: view.time,
    });
    const [slid, expected] = [await picture(view), await picture(fresh.view)];
    expect(slid.count(GREEN)).to.be.above(100);
    expect(slid.differences(expected, 20)).to.be.below(6);
  });

  it('follows the selection and new elements', async () => {
    const { view, layer, get } = await satelliteScene(path(''));
    expect((await picture(view)).count(greenish)).to.equal(0);
    get('LOW').selected = true;
    layer.data = tle({ id: 101, inclination: 20, node: 120 });
    await view.whenSettled();
    const position = amongStars(get(101), EPOCH + 8 * MINUTE, EPOCH);
    lookAt(view, position, 1e6);
    expect(near(await picture(view), view, position, greenish)).to.be.true;
    get(101).visible = false;
    expect((await picture(view)).count(greenish)).to.equal(0);
  });

  it('reports unknown names, bad values and too long a path, and draws the rest', async () => {
    const { view, child } = await satelliteScene(path('satellite="LOW, NOBODY" lead="soon"'), { allowErrors: true });
    expect((await picture(view)).count(greenish)).to.be.above(100);
    child.lead = '1e6orbit';
    await view.whenSettled();
    expect(errors.map(({ code }) => code)).to.eql(['invalid-value', 'not-found', 'limit-exceeded']);
    expect(errors[1].message).to.equal('<orbit-path> satellite: the layer has no satellite "NOBODY"');
    Object.assign(child, { lead: '1h', satellite: 'LOW' });
    await view.whenSettled();
    expect(child.error).to.be.null;
  });
});
