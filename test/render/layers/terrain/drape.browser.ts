import { expect } from '@open-wc/testing';
import { BLUE, GREEN, RED, isColor, picture } from '../../../support/scene.js';
import { elevationLayer, hills, ridge, terrainScene } from '../../../support/terrain.js';

const on = (height, lon, lat, above = 0) => [lon, lat, height(lon, lat) + above];
const isRed = (pixel) => isColor(pixel, RED, 70);
const found = async (view, position) => (await view.identify(view.toScreen(position))).map(({ element }) => element.id);

/** Whether a pixel within one of a position passes a test. */
function isNear(view, shot, position, test) {
  const { x, y } = view.toScreen(position);
  return [-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => test(shot.at(x + dx, y + dy))));
}

describe('draping', () => {
  it('lays a line on the heights, at its width, from above, obliquely and from a few metres', async () => {
    const line = '<graphic-line points="0.004 -0.2, 0.004 0.2" color="red" width="4"></graphic-line>';
    const { view } = await terrainScene(hills, line, { center: '0.004 0.003' });
    for (const [distance, pitch, heading] of [
      [8000, 0, 0],
      [8000, 55, 70],
      [2000, 70, 0],
      [20, 50, 180],
    ]) {
      Object.assign(view, { distance, pitch, heading });
      const shot = await picture(view);
      let seen = 0;
      for (let step = -20; step <= 20; step++) {
        const lat = 0.003 + (step * distance) / 8e6;
        const position = [0.004, lat, distance < 100 ? await view.elevationAt([0.004, lat]) : hills(0.004, lat)];
        const { x, y, visible } = view.toScreen(position);
        if (!visible || x < 2 || x > 198 || y < 2 || y > 148) continue;
        expect(isNear(view, shot, position, isRed), `${distance} m, step ${step}`).to.equal(true);
        seen++;
      }
      expect(seen).to.be.above(12);
      if (heading % 180) continue;
      let width = 0;
      for (let x = 0; x < 200; x++) width += (shot.at(x, 75)[0] - shot.at(x, 75)[1]) / 255;
      expect(width, `${distance} m`).to.be.within(3, 5.2);
    }
  });

  it('keeps lines whole and strong at a grazing angle, near and far', async () => {
    const lats = [0.0003, 0.001, 0.004];
    const lines = lats.map(
      (lat) => `<graphic-line points="-0.1 ${lat}, 0.1 ${lat}" color="red" width="2"></graphic-line>`,
    );
    const { view } = await terrainScene(
      () => 2000,
      lines.join(''),
      { center: null, distance: null, camera: '0 0 2010 0 88 0' },
      { maxZoom: 4 },
    );
    const shot = await picture(view);
    for (const lat of lats) {
      const { y } = view.toScreen([0, lat, 2000]);
      for (let x = 0; x < 200; x++) {
        const column = [-3, -2, -1, 0, 1, 2, 3].map((dy) => isRed(shot.at(x, y + dy)));
        expect(column.filter(Boolean).length, `${lat} at ${x}`).to.be.within(1, 3);
        expect(column[0] || column[6]).to.equal(false);
      }
    }
  });

  it('drapes tiles, images and fills in order, shades only the map, and picks all but that', async () => {
    const square = (color) => {
      const context = new OffscreenCanvas(256, 256).getContext('2d');
      context.fillStyle = color;
      context.fillRect(0, 0, 256, 256);
      return context.canvas;
    };
    const children = `<tile-layer max-zoom="2"></tile-layer>
      <image-overlay id="image" extent="-0.02 -0.012 0 0.012"></image-overlay>
      <graphic-polygon id="area" points="-0.01 -0.01, 0.01 -0.01, 0.01 0, -0.01 0" color="lime" opacity="1" outline-width="0"></graphic-polygon>`;
    const { view } = await terrainScene(ridge, children, { pitch: 35 });
    const tile = await square('#c0c000').convertToBlob();
    Object.assign(view.querySelector('tile-layer'), { src: '/map/{z}/{x}/{y}', fetch: async () => new Response(tile) });
    view.querySelector('image-overlay').image = square('blue');
    const shot = await picture(view);
    const at = (lon, lat) => shot.atPosition(on(ridge, lon, lat)).slice(0, 3);
    expect([at(-0.015, -0.007), at(-0.005, -0.007), at(0.005, -0.007)]).to.eql([BLUE, GREEN, GREEN]);
    expect(isColor([...at(0.02, -0.026), 255], [192, 192, 0], 3)).to.equal(true);
    expect(at(0.02, -0.007)[0]).to.be.below(140);
    // The image's edge, over the crest.
    for (const lat of [-0.01, -0.005, 0, 0.003]) {
      expect([at(-0.0206, lat)[2], at(-0.0194, lat)[2]]).to.eql([0, 255]);
    }
    expect(await found(view, on(ridge, -0.005, -0.007))).to.eql(['area', 'image']);
    expect(await found(view, on(ridge, 0.02, -0.007))).to.eql([]);
    const [{ position }] = await view.identify(view.toScreen(on(ridge, 0.005, -0.005)));
    expect(position[2]).to.be.closeTo(ridge(0.005, -0.005), 40);
  });

  it('keeps time filters and trails, in the picture and in picks, and hides the far slope', async () => {
    const children = `<graphic-line id="track" points="-0.02 -0.005, 0.02 -0.005" times="2026-01-01T00:00Z, 2026-01-01T00:40Z" trail="10min" color="red" width="5"></graphic-line>
      <graphic-line id="late" points="-0.02 -0.02, 0.02 -0.02" start="2026-01-01T00:30Z" color="blue" width="5"></graphic-line>
      <graphic-line id="far" points="-0.02 0.008, 0.02 0.008" color="lime" width="5"></graphic-line>`;
    const { view } = await terrainScene(ridge, children, { pitch: 70, time: '2026-01-01T00:15Z' });
    const probes = [on(ridge, -0.01, -0.005), on(ridge, 0.01, -0.005), on(ridge, 0, -0.02), on(ridge, 0.01, 0.008)];
    const picks = async () => (await Promise.all(probes.slice(0, 3).map((probe) => found(view, probe)))).map(String);
    const early = await picture(view);
    expect([
      isRed(early.atPosition(probes[0])),
      isRed(early.atPosition(probes[1])),
      early.count(BLUE),
      early.count(GREEN),
    ]).to.eql([true, false, 0, 0]);
    expect(await picks()).to.eql(['track', '', '']);
    expect(await found(view, probes[3])).to.eql([]);
    view.time = '2026-01-01T00:35Z';
    const late = await picture(view);
    expect([isRed(late.atPosition(probes[0])), isRed(late.atPosition(probes[1])), late.count(BLUE) > 100]).to.eql([
      false,
      true,
      true,
    ]);
    expect(await picks()).to.eql(['', 'track', 'late']);
  });

  it("drapes a satellite's ground track", async () => {
    const elements = {
      NORAD_CAT_ID: 1,
      OBJECT_NAME: 'A',
      EPOCH: '2026-01-01T00:00:00',
      MEAN_MOTION: 15,
      ECCENTRICITY: 0.0001,
      INCLINATION: 50,
      RA_OF_ASC_NODE: 100,
      ARG_OF_PERICENTER: 0,
      MEAN_ANOMALY: 0,
      BSTAR: 0,
    };
    const children = `<satellite-layer><script type="application/json">${JSON.stringify([elements])}</script>
      <orbit-path satellite="1" ground lead="10min" color="red" width="4"></orbit-path></satellite-layer>`;
    const { view } = await terrainScene(
      () => 8000,
      children,
      { distance: '60km', pitch: 60, heading: 130 },
      { maxZoom: 3 },
    );
    const [lon, lat] = view
      .querySelector('satellite-layer')
      .satellites.get('1')
      .positionAt(view.time + 120_000);
    view.center = [lon, lat];
    const shot = await picture(view);
    expect(isNear(view, shot, [lon, lat, 8000], isRed)).to.equal(true);
    expect(isNear(view, shot, [lon, lat, 0], isRed)).to.equal(false);
  });
});

describe('surface-placement', () => {
  const shapes = `<graphic-point position="0.015 0 1600" color="red" size="9"></graphic-point>
    <graphic-line points="-0.005 0 1600, 0.005 0 1600" color="lime" width="5"></graphic-line>
    <graphic-polygon points="-0.025 -0.001 1600, -0.015 -0.001 1600, -0.015 0.001 1600, -0.025 0.001 1600" color="blue" opacity="1" outline-width="0"></graphic-polygon>`;

  it('puts points, lines and polygons at the height of each mode', async () => {
    const { view } = await terrainScene(ridge, `<graphics-overlay>${shapes}</graphics-overlay>`, {
      pitch: 45,
      distance: '10km',
    });
    const overlay = view.querySelector('graphics-overlay');
    const modes = {
      auto: 1600,
      absolute: 1600,
      relative: 2800,
      'relative-to-scene': 2800,
      'draped-billboarded': 1200,
      'draped-flat': 1200,
    };
    for (const [mode, height] of Object.entries(modes)) {
      overlay.surfacePlacement = mode;
      const shot = await picture(view);
      for (const [color, lon] of [
        [RED, 0.015],
        [GREEN, 0],
        [BLUE, -0.02],
      ]) {
        const [drawn, expected] = [shot.find(color, 70), view.toScreen([lon, 0, height])];
        expect(Math.hypot(drawn.x - expected.x, drawn.y - expected.y), `${mode} ${color}`).to.be.below(1.2);
      }
    }
    Object.assign(overlay, { surfacePlacement: 'absolute', verticalDatum: 'egm96' });
    await view.whenSettled();
    const [{ position }] = await view.identify(view.toScreen([0.015, 0, 1617]));
    expect(position[2]).to.be.closeTo(1617.16, 0.05);
  });

  it('moves relative graphics as finer heights arrive, and back when the terrain goes', async () => {
    const point =
      '<graphics-overlay surface-placement="relative"><graphic-point position="0 0 100" size="60"></graphic-point></graphics-overlay>';
    const { view, layer } = await terrainScene(ridge, point, { center: '0 0 1000' }, { maxZoom: 3 });
    const height = async () => (await view.identify({ x: 100, y: 75 }))[0].position[2];
    expect(await height()).to.be.closeTo(300, 1);
    const fine = elevationLayer(ridge);
    layer.replaceWith(fine);
    await view.whenSettled();
    expect(await height()).to.be.closeTo(1300, 2);
    fine.remove();
    await view.whenSettled();
    expect(await height()).to.equal(100);
  });

  it('runs walls down into the dips between their vertices', async () => {
    const valley = (lon) => 1200 - 1000 * Math.exp(-((lon / 0.008) ** 2));
    const wall =
      '<graphics-overlay extrusion="200" color="red"><graphic-line points="-0.02 0, 0.02 0"></graphic-line></graphics-overlay>';
    const { view } = await terrainScene(valley, wall, { pitch: 70 });
    const [red, green] = (await picture(view)).atPosition([0, 0, 400]);
    expect(red - green).to.be.above(80);
  });

  it('picks a line in front of a slope at its own position', async () => {
    const line = '<graphic-line points="-0.01 -0.03 700, 0.01 -0.03 700" width="6"></graphic-line>';
    const { view } = await terrainScene(ridge, line, { center: null, distance: null, camera: '0 -0.05 600 0 92 0' });
    const [{ position }] = await view.identify(view.toScreen([0, -0.03, 700]));
    expect(position[1]).to.be.closeTo(-0.03, 0.0005);
  });

  it('stands on extruded polygons while they show, and stacks them without end or cycle', async () => {
    const square = '-0.01 -0.01, 0.01 -0.01, 0.01 0.01, -0.01 0.01';
    const children = `<graphics-overlay id="top" surface-placement="relative-to-scene">
        <graphic-point position="0 0 10" size="30"></graphic-point><graphic-point position="0.02 0 10"></graphic-point></graphics-overlay>
      <graphics-overlay id="base" extrusion="[h]"><graphic-polygon points="${square}" data-h="400" end="2026-01-02"></graphic-polygon></graphics-overlay>`;
    const { view } = await terrainScene(() => 200, children, {}, { maxZoom: 2 });
    const top = view.querySelector('#top');
    const heightAt = async (lon) => {
      await view.whenSettled();
      return Math.round((await view.identify(view.toScreen([lon, 0, 210]), { within: top }))[0].position[2]);
    };
    expect([await heightAt(0), await heightAt(0.02)]).to.eql([610, 210]);
    view.querySelector('graphic-polygon').graphic.properties.h = 900;
    expect(await heightAt(0)).to.equal(1110);
    top.insertAdjacentHTML(
      'beforebegin',
      `<graphics-overlay surface-placement="relative-to-scene" extrusion="50"><graphic-polygon points="${square}"></graphic-polygon></graphics-overlay>`,
    );
    expect(await heightAt(0)).to.equal(1160);
    view.time = '2026-01-03';
    expect(await heightAt(0)).to.equal(260);
  });
});
