import { expect } from '@open-wc/testing';
import { fromAbove } from '../../support/oracle.js';
import { BLUE, GREEN, RED, isColor, picture, scene } from '../../support/scene.js';

const HALF_RED = [128, 0, 0];
const area = (points, more = 'opacity="0.5"') =>
  `<graphic-polygon points="${points}" color="#f00" ${more}></graphic-polygon>`;
const reversed = (points) => points.split(',').reverse().join(',');
const doubled = (pixel) => pixel[0] > 140;

async function filled(view, positions) {
  const image = await picture(view);
  return positions.map((position) => isColor(image.atPosition(position), HALF_RED, 2));
}

describe('polygons', () => {
  const ring = '170 -10, -170 -10, -170 10, 170 10';
  for (const points of [ring, reversed(ring)]) {
    it(`make one patch across 180°: ${points}`, async () => {
      const view = await scene(area(points), { center: '180 0', distance: '5000km' });
      const image = await picture(view);
      const patch = image.find(HALF_RED, 2);
      expect(patch.width).to.be.closeTo(2 * (fromAbove([10, 0], 5e6).x - 160), 1.5);
      for (let x = patch.left + 1; x < patch.right - 1; x++)
        expect(isColor(image.at(x, 120), HALF_RED, 2), `x ${x}`).to.equal(true);
      expect(image.count(doubled)).to.equal(0);
      view.center = '0 0';
      expect((await picture(view)).count(HALF_RED)).to.equal(0);
    });
  }

  for (const lat of [80, -80]) {
    it(`fill the cap inside a ring at ${lat}°, either way round, less its holes`, async () => {
      const cap = [0, 90, 180, -90].map((lon) => `${lon} ${lat}`).join(',');
      const at = (lon, away) => [lon, Math.sign(lat) * (90 - away)];
      const view = await scene(area(cap), { center: `0 ${at(0, 0)[1]}`, distance: '3500km' });
      for (const points of [cap, reversed(cap)]) {
        view.firstElementChild.points = points;
        // A side's middle is 7.1° from the pole.
        expect(await filled(view, [at(0, 0), at(180, 9), at(45, 6.8), at(45, 7.5)])).to.eql([true, true, true, false]);
        expect((await picture(view)).count(doubled)).to.equal(0);
      }
      const text = (...positions) => positions.map((position) => position.join(' ')).join(',');
      view.firstElementChild.points = `${cap}; ${text(at(0, 3), at(120, 3), at(-120, 3))}; ${text(at(170, 5), at(-170, 5), at(180, 8))}`;
      expect(await filled(view, [at(0, 0), at(180, 6), at(90, 5), at(180, 3)])).to.eql([false, false, true, true]);
    });
  }

  it('read a GeoJSON box round the world, and a corner at a pole', async () => {
    const view = await scene('<graphics-overlay color="#f00" opacity="0.5" width="0"></graphics-overlay>');
    view.firstElementChild.data = {
      type: 'Polygon',
      coordinates: [
        [
          [-180, -10],
          [180, -10],
          [180, 20],
          [-180, 20],
          [-180, -10],
        ],
      ],
    };
    expect(
      await filled(view, [
        [0, 18],
        [50, -8],
        [0, 22],
        [0, -12],
      ]),
    ).to.eql([true, true, false, false]);
    view.innerHTML = area('0 0, 90 0, 0 90');
    view.center = '45 45';
    expect(
      await filled(view, [
        [80, 80],
        [5, 5],
        [100, 70],
        [-10, 70],
      ]),
    ).to.eql([true, true, false, false]);
  });

  it('have their edge in its true place from ten metres, and reach the horizon', async () => {
    const view = await scene(area('-30 0, 30 0, 0 40', ''), { center: '0.7 0', distance: 10, pitch: 60, heading: 0 });
    expect((await picture(view)).find(RED).bottom).to.be.closeTo(120, 1);
    Object.assign(view, { center: '0.7 10', distance: 200, pitch: 85 });
    expect((await picture(view)).count([0, 0, 0])).to.be.below(320);
  });

  it('keep a fixed order with lines and markers at height 0, near and far', async () => {
    const view = await scene(
      `<graphic-point position="0 0 0" color="#00f" size="6"></graphic-point>
       <graphic-line points="-20 0 0, 20 0 0" color="#0f0" width="4"></graphic-line>${area('-25 -25 0, 25 -25 0, 0 30 0', '')}`,
    );
    for (const [distance, pitch] of [
      [100, 0],
      [100, 70],
      [3e5, 50],
      [2e7, 0],
    ]) {
      Object.assign(view, { distance, pitch });
      const image = await picture(view);
      const seen = [
        isColor(image.at(160, 120), BLUE),
        isColor(image.at(172, 120), GREEN),
        isColor(image.at(160, 130), RED),
      ];
      expect(seen, `from ${distance}`).to.eql([true, true, true]);
    }
    view.lastElementChild.zIndex = 1;
    expect(isColor((await picture(view)).at(172, 120), RED)).to.equal(true);
  });

  describe('extruded', () => {
    // A ramp from 1,000 m in the west to 2,000 m in the east, seen from the south.
    const ramp = '-0.02 0 1000, 0.02 0 2000, 0.02 0.0001 2000, -0.02 0.0001 1000';
    const tops = {
      'base-height': [4000, 5000],
      minimum: [4000, 4000],
      maximum: [5000, 5000],
      'absolute-height': [3000, 3000],
    };
    const side = { center: '0 0 3000', distance: '12km', pitch: 90 };
    const wall = (pixel) => pixel[0] > 100;

    for (const [tag, points] of [
      ['polygon', ramp],
      ['line', '-0.02 0 1000, 0.02 0 2000'],
    ]) {
      it(`${tag}s rise as each mode says`, async () => {
        const child = `<graphic-${tag} points="${points}" color="#f00" data-floors="30"></graphic-${tag}>`;
        const view = await scene(`<graphics-overlay extrusion="[floors] * 100">${child}</graphics-overlay>`, side);
        for (const [mode, [west, east]] of Object.entries(tops)) {
          view.firstElementChild.extrusionMode = mode;
          const image = await picture(view);
          const probes = [
            [-0.019, west - 100],
            [-0.019, west + 150],
            [0.019, east - 150],
            [0.019, east + 100],
            [0.019, 1800],
          ];
          expect(
            probes.map(([lon, z]) => wall(image.atPosition([lon, 0, z]))),
            mode,
          ).to.eql([true, false, true, false, false]);
        }
        view.firstElementChild.extrusionMode = 'none';
        expect(wall((await picture(view)).atPosition([0, 0, 2500]))).to.equal(false);
      });
    }

    it('points stand on a stalk, which follows a write to a property', async () => {
      const point = '<graphic-point position="0 0 1000" color="#f00" size="6" data-h="2000"></graphic-point>';
      const view = await scene(`<graphics-overlay extrusion="[h]">${point}</graphics-overlay>`, side);
      const ends = async () => (await picture(view)).find(RED);
      expect((await ends()).top).to.be.closeTo(view.toScreen([0, 0, 3000]).y - 3, 1);
      expect((await ends()).bottom).to.be.closeTo(view.toScreen([0, 0, 1000]).y + 1, 1);
      view.querySelector('graphic-point').graphic.properties.h = 3000;
      expect((await ends()).top).to.be.closeTo(view.toScreen([0, 0, 4000]).y - 3, 1);
    });

    it('an upright polygon is drawn', async () => {
      const view = await scene(area('-0.01 0 1000, 0.01 0 1000, 0.01 0 4000, -0.01 0 4000', ''), side);
      expect(wall((await picture(view)).atPosition([0.005, 0, 2000]))).to.equal(true);
    });
  });
});
