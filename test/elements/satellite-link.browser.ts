import { expect } from '@open-wc/testing';
import { fromEcef, lineOfSight, lookAngles, passes, toEcef } from '../../src/orbits/index.js';
import { EPOCH, LOW, NAVIGATION, tle } from '../orbits/element-sets.js';
import { errors, picture } from '../support/scene.js';
import { greenish, near, satelliteScene } from './satellite-scene.js';

const link = (attributes) => `<satellite-link color="#0f0" ${attributes}></satellite-link>`;
const station = '<graphic-point id="station" position="30 25 100" size="0"></graphic-point>';
const STATION = [30, 25, 100];
const swarm = (count) =>
  Array.from({ length: count }, (_, i) =>
    tle({ id: i + 1, motion: 14, node: (i * 47) % 360, anomaly: (i * 13.7) % 360, inclination: i % 90 }),
  ).join('\n');
const names = (links) => links.map(({ from, to }) => `${from.id} ${to.id}`);

describe('<satellite-link>', () => {
  it('joins a station to a satellite from rise to set, and says so once each time', async () => {
    const { view, child, get } = await satelliteScene(link('from="#station" to="LOW" min-elevation="10"'), {
      before: station,
      center: '25 20',
      distance: '4000km',
    });
    const [pass] = passes(get('LOW'), STATION, { start: EPOCH, end: EPOCH + 864e5, minElevation: 10 });
    const changes = [];
    view.addEventListener('link-change', ({ detail }) => changes.push([detail.added.length, detail.removed.length]));
    for (const [time, isUp] of [
      [pass.rise.time - 100, false],
      [pass.rise.time + 100, true],
      [pass.set.time - 100, true],
      [pass.set.time + 100, false],
    ]) {
      view.time = time;
      const image = await picture(view);
      const satellite = get('LOW').stateAt(time).position;
      const middle = fromEcef(toEcef(STATION).map((value, i) => (value + satellite[i]) / 2));
      expect(near(image, view, middle, greenish)).to.equal(isUp);
      expect(child.linked).to.eql(isUp ? [{ from: view.querySelector('#station').graphic, to: get('LOW') }] : []);
    }
    expect(changes).to.eql([
      [1, 0],
      [0, 1],
    ]);
  });

  it('finds what a station sees of a whole catalogue, in one draw call', async () => {
    const { view, layer, child } = await satelliteScene(link('from="#station" to="all"'), {
      before: station,
      elements: swarm(2000),
      center: '30 25',
    });
    const seen = [...layer.satellites].filter(
      (satellite) => lookAngles(STATION, satellite.positionAt(EPOCH)).elevation > -0.32,
    );
    expect(seen.length).to.be.above(50);
    expect(child.linked.map(({ to }) => to.id)).to.eql(seen.map(({ id }) => id));
    const { drawCalls } = view.stats;
    child.hidden = true;
    await view.whenSettled();
    expect([drawCalls - view.stats.drawCalls, child.linked.length]).to.eql([1, seen.length]);
  });

  it('lists each pair of many once, by clearance and range', async () => {
    const { view, layer, child } = await satelliteScene(link('from="all" to="all"'), {
      elements: swarm(160),
      style: 'width: 80px; height: 60px',
    });
    const places = [...layer.satellites].map((satellite) => satellite.positionAt(EPOCH));
    for (const [clearance, maxRange] of [
      [0, null],
      [500_000, null],
      [0, 1_500_000],
    ]) {
      Object.assign(child, { clearance, maxRange });
      await view.whenSettled();
      const expected = places.flatMap((a, i) =>
        places.flatMap((b, j) =>
          j > i && lineOfSight(a, b, { clearance }) && lookAngles(a, b).range <= (maxRange ?? Infinity)
            ? [`${i + 1} ${j + 1}`]
            : [],
        ),
      );
      expect(expected.length).to.be.within(50, 6000);
      expect(names(child.linked)).to.eql(expected);
    }
  });

  it('reaches a satellite of another layer, and reports a reference to nothing', async () => {
    const other = `<satellite-layer id="other"><script type="text/plain">${NAVIGATION}</script></satellite-layer>`;
    const { view, child, get } = await satelliteScene(link('from="LOW" to="#other/NAVIGATION"'), {
      before: other,
      elements: LOW,
    });
    expect(names(child.linked)).to.eql(['101 103']);
    child.to = [view.querySelector('#other').satellites.get(103), get('LOW'), '#nothing'];
    await view.whenSettled();
    expect(names(child.linked)).to.eql(['101 103']);
    expect(errors.map(({ message }) => message)).to.eql([
      '<satellite-link> to: "#nothing" names no graphic, satellite or layer',
    ]);
  });

  it('refuses too many pairs', async () => {
    const { child } = await satelliteScene(link('from="all" to="all"'), { elements: swarm(1500), allowErrors: true });
    expect([child.error.code, child.linked, errors.length]).to.eql(['limit-exceeded', [], 1]);
  });
});
