import { expect } from '@open-wc/testing';
import { BLUE, GREEN, RED, WHITE, isColor, picture, scene } from '../../../../support/scene.js';
import { blobOf, flat, quarters } from './pictures.js';

const MAP = { tag: 'map-view', style: 'width: 240px; height: 160px' };
const HALF_RED = [128, 0, 0];

async function overlay(properties, attributes) {
  const view = await scene('<image-overlay></image-overlay>', { ...MAP, ...attributes });
  Object.assign(view.firstElementChild, properties);
  return view;
}

describe('images and tiles on a map', () => {
  for (const projection of ['3857', '4326', '3832']) {
    const seam = projection === '3832' ? -30 : 180;
    it(`leaves no gap or overlap where an image crosses the seam of ${projection}`, async () => {
      const extent = [seam - 13, -30, seam + 27, 30];
      const view = await overlay({ image: flat('#f00'), extent, opacity: 0.5 }, { projection, center: `${seam} 0` });
      for (const scale of [3e7, 1e4]) {
        view.scale = scale;
        expect((await picture(view)).count(HALF_RED, 1), scale).to.equal(240 * 160);
      }
      view.center = [seam - 100, 0];
      view.scale = 3e7;
      expect((await picture(view)).count((pixel) => pixel[0] > 0)).to.equal(0);
    });
  }

  it('puts the two halves at the two ends of a map that does not repeat', async () => {
    const view = await overlay({ image: quarters(), extent: '130 -40 -150 40' }, { projection: '54030' });
    const shot = await picture(view);
    const seen = [
      [150, -20],
      [150, 20],
      [-165, 20],
      [-165, -20],
    ].map(shot.atPosition);
    expect([RED, GREEN, BLUE, WHITE].map((color, i) => isColor(seen[i], color))).to.eql([true, true, true, true]);
    expect(shot.atPosition([0, 10])).to.eql([0, 0, 0, 255]);
  });

  it('warps degrees to Mercator within a pixel, as far as the edge of the map', async () => {
    const view = await overlay(
      { image: quarters(2), extent: '-180 30 180 90', resampling: 'nearest' },
      { center: '-90 60', scale: 1e5 },
    );
    expect((await picture(view)).find(RED).top).to.be.closeTo(80, 1);
    view.center = '-90 85.04';
    expect((await picture(view)).count(GREEN)).to.equal((await picture(view)).count((pixel) => pixel[3] > 0));
  });

  for (const projection of ['3413', '4326']) {
    it(`covers the pole with a polar image in ${projection}`, async () => {
      const image = { image: flat('#f00'), extent: '-3e6 -2.9e6 3.1e6 3e6', spatialReference: 3413, opacity: 0.5 };
      const view = await overlay(image, { projection, center: '170 87', scale: 1e7 });
      const shot = await picture(view);
      expect(shot.count((pixel) => pixel[3] > 0 && !isColor(pixel, HALF_RED, 1))).to.be.at.most(
        projection === '3413' ? 0 : 240,
      );
      expect(shot.count(HALF_RED, 1)).to.be.above(240 * 80);
    });
  }

  it('shows tiles pixel for pixel at their own scale, in each copy of the world', async () => {
    const tile = await blobOf(quarters(256));
    const view = await scene('<tile-layer></tile-layer>', { ...MAP, center: '180 0', scale: 559_082_264.029 / 2 ** 5 });
    const asked = [];
    const fetch = async (url) => (asked.push(url.split('/t/')[1]), new Response(tile));
    Object.assign(view.firstElementChild, { fetch, src: '/t/{z}/{x}/{y}', minZoom: 5 });
    const shot = await picture(view);
    expect([RED, GREEN, BLUE, WHITE].map((color) => shot.count(color, 0))).to.eql(Array(4).fill(120 * 80));
    expect(asked.sort()).to.eql(['5/0/15', '5/0/16', '5/31/15', '5/31/16']);
  });
});
