import { aTimeout, expect, oneEvent, waitUntil } from '@open-wc/testing';
import { readElements } from '../../src/orbits/index.js';
import { EPOCH, FALLING, FLEET, LOW, POLAR, tle } from '../orbits/element-sets.js';
import { click, moveMouse } from '../support/input.js';
import { BLUE, GREEN, errors, frames, picture, scene } from '../support/scene.js';
import { MINUTE, expectAt, lookAt, reddish, satelliteScene } from './satellite-scene.js';

const swarm = (count) =>
  Array.from({ length: count }, (_, i) =>
    tle({ id: i + 1, node: (i * 7) % 360, anomaly: (i * 13) % 360, inclination: i % 100 }),
  ).join('\n');

describe('<satellite-layer>', () => {
  it('draws thousands in one call, uploads nothing between keyframes, and rests when time does', async () => {
    const { view, layer } = await satelliteScene('', { elements: swarm(3000) });
    expect(layer.satellites.size).to.equal(3000);
    expect((await picture(view)).count(reddish)).to.be.above(5000);
    view.time = EPOCH + 10_000;
    await view.whenSettled();
    view.time = EPOCH + 11_000;
    view.renderFrame();
    expect([view.settled, view.stats.uploadedBytes]).to.eql([true, 0]);
    const { drawCalls, frames: drawn } = view.stats;
    await frames(5);
    expect(view.stats.frames).to.equal(drawn);
    layer.hidden = true;
    expect((await picture(view)).count(reddish)).to.equal(0);
    expect(drawCalls - view.stats.drawCalls).to.equal(1);
  });

  it('reads megabytes of text or bytes whole, and leaves them with their owner', async () => {
    const { view, layer } = await satelliteScene();
    // The two units of the emoji lie on either side of a cut between slices.
    const padding = `#${' '.repeat(3 * 2 ** 21 - 3)}\n`;
    const text = `${padding}${tle({ id: 7, name: '🛰 Ünï' })}\n${swarm(3)}`;
    const bytes = new TextEncoder().encode(text);
    expect(text.codePointAt(3 * 2 ** 21 - 1)).to.equal(0x1f6f0);
    for (const data of [text, bytes, bytes]) {
      layer.data = FLEET;
      await view.whenSettled();
      layer.data = data;
      await view.whenSettled();
      expect([layer.satellites.size, layer.satellites.get(7).name, layer.warnings]).to.eql([4, '🛰 Ünï', []]);
    }
  });

  it('keeps dots within 30 m of SGP4 between keyframes, forward and back', async () => {
    // A telescope: too far for the satellite to count as near, yet a pixel is 15 m.
    const { view, get } = await satelliteScene('', { fov: 0.2 });
    for (const name of ['LOW', 'MOLNIYA', 'STATIONARY']) {
      for (const seconds of [13, 47, 80, 20, -35]) {
        view.time = EPOCH + seconds * 1000;
        lookAt(view, get(name).positionAt(view.time), 1_030_000);
        expectAt((await picture(view)).find(reddish), view, get(name).positionAt(view.time), 2);
      }
    }
  });

  it('holds a near satellite still on its pixel from 5 m', async () => {
    const { view, get } = await satelliteScene();
    for (const ms of [0, 17, 20_033]) {
      view.time = EPOCH + ms;
      lookAt(view, get('STATIONARY').positionAt(view.time), 5, 60);
      expectAt((await picture(view)).find(reddish), view, get('STATIONARY').positionAt(view.time));
    }
  });

  for (const rate of [3600, -3600]) {
    it(`stays within a pixel in every frame at rate ${rate}`, async () => {
      const { view, get } = await satelliteScene('', { elements: POLAR, center: '90 0', distance: '20000km', rate });
      view.paused = false;
      await frames(3);
      await view.whenSettled();
      await aTimeout(100);
      let seen = 0;
      for (let frame = 0; frame < 60 && seen < 8; frame++) {
        await frames();
        const position = get('POLAR').positionAt(view.time);
        const found = (await picture(view, false)).find(reddish);
        // Part of a dot at the limb is hidden.
        if (found.count < 16) continue;
        expectAt(found, view, position, 1);
        seen++;
      }
      expect(seen).to.equal(8);
    });
  }

  it('hides and lists what has decayed, and shows it again when time goes back', async () => {
    const { view, layer, get } = await satelliteScene('', { elements: FALLING });
    lookAt(view, get(106).positionAt(EPOCH), 1e8);
    for (const days of [0, 40, 3650, 0]) {
      view.time = EPOCH + days * 864e5;
      expect((await picture(view)).count(reddish) > 0).to.equal(!days);
      expect(layer.warnings.join()).to.match(days ? /106 \(FALLING\).*decayed/ : /^$/);
    }
  });

  it('changes to the next set of a history at the very moment, between two keyframes', async () => {
    const sets = [tle({ id: 9, day: 14.9 }), tle({ id: 9, day: 15.1, anomaly: 45 })];
    const { view } = await satelliteScene('', { elements: sets.join('\n'), time: EPOCH - 20_000 });
    for (const [i, ms] of [-50, 50].entries()) {
      const expected = (await readElements(sets[i])).satellites[0].positionAt(EPOCH + ms);
      view.time = EPOCH + ms;
      lookAt(view, expected, 3e6);
      expectAt((await picture(view)).find(reddish), view, expected);
    }
  });

  it('updates in place, and keeps the last good data', async () => {
    const { view, layer, get } = await satelliteScene();
    const low = get('low');
    low.selected = get('POLAR').selected = true;
    layer.selectionColor = 'none';
    const moved = tle({ id: 101, name: 'RENAMED', node: 125, anomaly: 10 });
    layer.data = `${tle({ id: 7, anomaly: 200 })}\n${moved}`;
    await oneEvent(layer, 'load');
    expect(get('00101')).to.equal(low);
    expect([layer.selection, low.name, layer.satellites.size]).to.eql([[low], 'RENAMED', 2]);
    const expected = (await readElements(moved)).satellites[0].positionAt(EPOCH);
    lookAt(view, expected, 1e6);
    layer.data = 'No GP data found';
    expectAt((await picture(view)).find(reddish), view, expected);
    expect(errors.map(({ message }) => message).join()).to.match(/<satellite-layer id="sats"> data.*No GP data found/);
  });

  it('refreshes, but never asks CelesTrak again after any error, nor another host after a refusal', async () => {
    const CELESTRAK = 'https://celestrak.org/NORAD/elements/gp.php';
    for (const [src, status] of [
      [CELESTRAK, 403],
      [CELESTRAK, 404],
      [CELESTRAK, 503],
      ['/elements', 403],
    ]) {
      const view = await scene('<satellite-layer refresh="20ms"></satellite-layer>');
      const layer = view.firstElementChild;
      let calls = 0;
      // This answers every request, so none leaves the page.
      layer.fetch = async () => (++calls < 3 ? new Response(calls === 1 ? LOW : FLEET) : new Response('', { status }));
      layer.src = src;
      await waitUntil(() => layer.error, 'no error', { timeout: 20_000 });
      await aTimeout(300);
      expect([calls, layer.satellites.size, errors.splice(0)]).to.eql([3, 5, [layer.error]]);
    }
  });

  it('filters, colours and gives symbols by properties', async () => {
    const elements = [0, 1, 2]
      .map((i) => tle({ id: i + 1, name: `S${i}`, anomaly: i * 3, inclination: 50 + i }))
      .join('\n');
    const { view, layer, get } = await satelliteScene('', { elements, layer: 'where="INCLINATION > 50.5"' });
    const places = [1, 2, 3].map((id) => get(id).positionAt(EPOCH));
    const colors = async () => {
      const image = await picture(view);
      return places.map((place) => image.atPosition(place).slice(0, 3));
    };
    lookAt(view, places[1], 2e6);
    expect(await colors()).to.eql([
      [0, 0, 0],
      [255, 0, 0],
      [255, 0, 0],
    ]);
    Object.assign(layer, { where: null, colorBy: 'object_name' });
    const hex = (await colors()).map((rgb) => `#${rgb.map((value) => value.toString(16).padStart(2, '0')).join('')}`);
    expect(layer.legend).to.eql(hex.map((color, i) => ({ value: `S${i}`, color })));
    const square = { type: 'marker', shape: 'square', size: 10, color: '#0f0' };
    layer.renderer = { type: 'class-breaks', field: 'INCLINATION', breaks: [{ min: 51.5, symbol: square }] };
    expect(await colors()).to.eql([[0, 0, 0], [0, 0, 0], GREEN]);
    get(1).symbol = { type: 'composite', symbols: [square, { type: 'marker', size: 4, color: '#00f' }] };
    get(3).visible = false;
    expect(await colors()).to.eql([BLUE, [0, 0, 0], [0, 0, 0]]);
    expect((await picture(view)).find(GREEN).width).to.be.within(9, 10);
    get(2).symbol = { type: 'blob' };
    await view.whenSettled();
    expect(errors.map(({ message }) => message).join()).to.match(/symbol of satellite 2.*blob/);
  });

  it('is picked, selected and given a tooltip, but not behind the Earth', async () => {
    const { view, layer, get } = await satelliteScene('', {
      elements: LOW,
      layer: 'selectable tooltip="[OBJECT_NAME] + \'!\'" selection-color="#00f"',
    });
    const [lon, lat, height] = get('LOW').positionAt(EPOCH);
    lookAt(view, [lon, lat, 0], 5e6);
    const at = view.toScreen([lon, lat, height]);
    expect(await view.identify(at)).to.eql([{ element: layer, satellite: get('LOW'), position: [lon, lat, height] }]);
    await moveMouse([at.x, at.y]);
    await waitUntil(() => view.shadowRoot.textContent.includes('LOW!'), 'no tooltip', { timeout: 20_000 });
    await Promise.all([oneEvent(layer, 'selection-change'), click([at.x, at.y])]);
    expect(layer.selection).to.eql([get('LOW')]);
    expectAt((await picture(view)).find(BLUE), view, [lon, lat, height]);
    lookAt(view, [lon + 180, -lat, 0], 5e6);
    expect(await view.identify(at)).to.eql([]);
  });

  it('draws solids and models in one instanced call, facing along the orbit, and picks them', async () => {
    const { view, layer, get } = await satelliteScene('', { elements: swarm(200) });
    const { drawCalls } = view.stats;
    const triangle = 'data:text/plain,v -1 0 -1%0Av 1 0 -1%0Av 0 0 1%0Av 0 1 0%0Af 1 2 3%0Af 1 2 4%0Af 2 3 4%0Af 3 1 4';
    for (const symbol of [
      { type: 'model', src: triangle, minPixelSize: 6, color: '#f00' },
      { type: 'solid', shape: 'cube', width: 300_000, height: 300_000, depth: 300_000 },
    ]) {
      layer.symbol = symbol;
      const image = await picture(view);
      expect(errors.map(({ message }) => message).join()).to.equal('');
      expect(
        image.count((pixel) => pixel[0] > 40),
        symbol.type,
      ).to.be.above(800);
      expect(view.stats.drawCalls).to.equal(drawCalls);
    }
    layer.symbol = { type: 'solid', shape: 'cube', width: 2, height: 2, depth: 40 };
    view.time = EPOCH + 25_000;
    lookAt(view, get(90).positionAt(view.time), 100);
    const found = (await picture(view)).find((pixel) => pixel[0] > 40);
    expectAt(found, view, get(90).positionAt(view.time), 1);
    // It flies south, 40 m being 116 pixels.
    expect([found.width < 20, Math.abs(found.height - 117) < 4], `${found.width} by ${found.height}`).to.eql([
      true,
      true,
    ]);
    expect((await view.identify({ x: 160, y: 150 }))[0].satellite).to.equal(get(90));
  });

  it('draws the same without a worker, and frees its worker when it is removed', async () => {
    const { Worker } = window;
    let alive = 0;
    const pictures = [];
    try {
      for (const refused of [false, true]) {
        window.Worker = class extends Worker {
          constructor(...args) {
            if (refused) throw new DOMException('refused', 'SecurityError');
            super(...args);
            alive++;
          }
          terminate() {
            alive--;
            super.terminate();
          }
        };
        const { view, layer } = await satelliteScene('<orbit-path satellite="1"></orbit-path>', {
          elements: swarm(300),
          allowErrors: refused,
        });
        expect(alive).to.equal(refused ? 0 : 1);
        layer.remove();
        await view.whenSettled();
        expect(alive).to.equal(0);
        view.time = EPOCH + 500 * MINUTE;
        view.append(layer);
        pictures.push(await picture(view));
        view.remove();
        await frames();
      }
    } finally {
      window.Worker = Worker;
    }
    expect(pictures[0].count(reddish)).to.be.above(1000);
    expect(pictures[0].differences(pictures[1])).to.equal(0);
    expect(errors.map(({ code }) => code)).to.eql(['worker-failed']);
    expect(errors[0].message).to.contain('worker-src blob:');
  });
});
