import { expect } from '@open-wc/testing';
import { RED, isColor, picture, scene } from '../../support/scene.js';

const folder = '/reference/terrain';
const expected = await (await fetch(`${folder}/expected.json`)).json();
const style = 'width: 200px; height: 150px';
const terrain = (file, more = '', attributes = {}) =>
  scene(`<elevation-layer src="${folder}/${file}"></elevation-layer>${more}`, {
    style,
    distance: '3km',
    ...attributes,
  });

/** Checks `elevationAt` and `toPosition`, and that a draped cross shows where the probe's own height puts it. */
async function check(view, [lon, lat, height], tolerance, drawnTolerance = tolerance) {
  const reach = view.distance / 3e6;
  view.lastElementChild.data = [
    {
      points: [
        [lon - reach, lat],
        [lon + reach, lat],
      ],
    },
  ];
  Object.assign(view, { center: [lon, lat], pitch: 30 });
  expect(await view.elevationAt([lon, lat]), `${lon} ${lat}`).to.be.closeTo(height, tolerance);
  expect(view.toPosition({ x: 100, y: 75 })[2], `${lon} ${lat}`).to.be.closeTo(height, drawnTolerance);
  expect(isColor((await picture(view)).atPosition([lon, lat, height]), RED, 60), `${lon} ${lat}`).to.equal(true);
}

const overlay = '<graphics-overlay color="red" width="3"></graphics-overlay>';

/** The place of a tile's pixel's centre. */
function centreOf(tile, [column, row]) {
  const [z, x, y] = tile.match(/\d+/g).map(Number);
  const [u, v] = [x + (column + 0.5) / 256, y + (row + 0.5) / 256].map((along) => along / 2 ** z);
  return [u * 360 - 180, (Math.atan(Math.sinh(Math.PI * (1 - 2 * v))) * 180) / Math.PI];
}

describe('real terrain', () => {
  const center = '-113.05 37.3';
  for (const [pyramid, field] of [
    ['terrarium', 'terrariumHeight'],
    ['terrain-rgb', 'terrainRgbHeight'],
  ]) {
    it(`meets the probes of Zion in ${pyramid} tiles`, async () => {
      const view = await terrain(`${pyramid}/{z}/{x}/{y}.png`, overlay, { center });
      for (const probe of expected.zion.probes) {
        await check(view, [...centreOf(probe.tile, probe.pixel), probe[field]], 0.01);
        if (probe.kind === 'flat')
          expect(await view.elevationAt([probe.lon, probe.lat])).to.be.closeTo(probe.demHeight, 1);
      }
    });
  }

  it('meets the probes of Zion in its GeoTIFF', async () => {
    const view = await terrain(expected.zion.dem, overlay, { center });
    for (const { lon, lat, demHeight } of expected.zion.probes) await check(view, [lon, lat, demHeight], 0.05, 1);
    expect(await view.elevationAt([-114, 37])).to.equal(0);
  });

  it('meets the probes of a tile with no parent', async () => {
    const view = await terrain('aws-terrarium/{z}/{x}/{y}.png', overlay, { center: '-112.24 36.1' });
    for (const { pixel, height } of expected['aws-terrarium/11/385/803.png'].probes) {
      await check(view, [...centreOf('11/385/803', pixel), height], 0.01);
    }
  });

  it('meets the probes of the whole Earth, on land and on the sea floor', async () => {
    const view = await terrain('etopo1-1deg.tif', overlay, { distance: '50km' });
    // A tenth of a pixel is 28 m from there.
    for (const { lon, lat, height } of expected['etopo1-1deg.tif'].probes)
      await check(view, [lon, lat, height], 0.01, 28);
  });
});
