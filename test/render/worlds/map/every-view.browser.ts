// The drawing that makes sense on a plane, from one source, over the globe and over maps.
import { expect } from '@open-wc/testing';
import { footprint } from '../../../../src/orbits/index.js';
import { EPOCH, tle } from '../../../orbits/element-sets.js';
import { contains, distanceToEdge } from '../../../orbits/sensors/ground-checks.js';
import { click } from '../../../support/input.js';
import { BLUE, GREEN, RED, frames, isColor, picture, scene } from '../../../support/scene.js';

const HALF_RED = [128, 0, 0];
const MINUTE = 60_000;
/** It is just west of 180° at EPOCH, near 55° N, and going east. */
const SATELLITE = `<script type="text/plain">${tle({ id: 1, name: 'ONE', inclination: 55, node: 202, anomaly: 90 })}</script>`;

// Each looks at 180° from about 55° N, where the cylinders repeat and the Mollweide map is cut.
const VIEWS = {
  'a globe': { distance: '4000km' },
  3857: { tag: 'map-view', scale: 9e7 },
  4326: { tag: 'map-view', scale: 7e7, projection: 4326, rotation: 20 },
  3413: { tag: 'map-view', scale: 6e7, projection: 3413 },
  54009: { tag: 'map-view', scale: 4e8, projection: 54009, center: '0 0' },
};

for (const [name, attributes] of Object.entries(VIEWS)) {
  const show = (children) => scene(children, { center: '180 55', time: EPOCH, ...attributes });
  const isSmall = name === '54009';
  const colorsAt = (image, color, positions) =>
    positions.map((position) => isColor(image.atPosition(position), color, 3));

  describe(`on ${name}`, () => {
    it('a line follows its curve across 180°, and goes nowhere else', async () => {
      const view = await show(
        '<graphic-line points="160 50, -160 50" color="#f00" width="3" opacity="0.5"></graphic-line>',
      );
      const image = await picture(view);
      const onCircle = (lon) => [
        lon,
        (Math.atan((Math.tan((50 * Math.PI) / 180) * Math.cos(((lon - 180) * Math.PI) / 180)) / Math.cos(Math.PI / 9)) *
          180) /
          Math.PI,
      ];
      expect(colorsAt(image, HALF_RED, [163, 179, 181, 197].map(onCircle))).to.eql([true, true, true, true]);
      expect(image.count((pixel) => pixel[0] > 20)).to.be.below(isSmall ? 150 : 800);
    });

    it('a fill is one patch across 180°, blended once', async () => {
      const view = await show(
        '<graphic-polygon points="165 45, -165 45, -165 62, 165 62" color="#f00" opacity="0.5" outline-width="0"></graphic-polygon>',
      );
      const image = await picture(view);
      expect(
        colorsAt(image, HALF_RED, [
          [172, 52],
          [-172, 52],
          [158, 55],
          [-158, 55],
        ]),
      ).to.eql([true, true, false, false]);
      expect(image.count((pixel) => pixel[0] > 140)).to.equal(0);
      if (isSmall) expect(image.count(HALF_RED)).to.be.below(500);
      else
        for (let lon = 177; lon < 183; lon += 0.1)
          expect(colorsAt(image, HALF_RED, [[lon, 55]]), `${lon}`).to.eql([true]);
    });

    it('a marker on 180° is whole, in the order of z-index and overlay, and can be picked', async () => {
      const point = (more) => `<graphic-point position="179.99 55" shape="square" size="20" ${more}></graphic-point>`;
      const view =
        await show(`<graphics-overlay selectable selection-color="none">${point('color="#f00" z-index="1"')}${point('color="#00f"')}</graphics-overlay>
        <graphics-overlay hidden>${point('color="#0f0"')}</graphics-overlay>`);
      const [lower, upper] = view.children;
      const { x, y } = view.toScreen([179.99, 55]);
      const image = await picture(view);
      const found = image.find((pixel) => pixel[0] > 127);
      expect(Math.hypot(found.x - x, found.y - y)).to.be.below(0.75);
      expect(
        image.data.reduce((sum, value, i) => sum + (i % 4 ? 0 : (value * image.data[i + 3]) / 255 ** 2), 0),
      ).to.be.closeTo(400, 4);
      expect((await view.identify({ x: x + 6, y })).map(({ element }) => element)).to.eql([...lower.children]);
      await click([x + 6, y]);
      for (let i = 0; !lower.selection.length && i < 300; i++) await frames();
      expect(lower.selection).to.eql([lower.firstElementChild.graphic]);
      upper.hidden = false;
      expect(isColor((await picture(view)).at(x, y), GREEN)).to.be.true;
    });

    it('a track has its trail, and carries its marker and label', async () => {
      const view = await show(
        '<graphics-overlay trail="4min"><label-definition expression="[name]"></label-definition></graphics-overlay>',
      );
      const symbols = [
        { type: 'line', color: '#f00', width: 3 },
        { type: 'marker', color: '#00f', size: 4 },
      ];
      const times = [EPOCH - 8 * MINUTE, EPOCH + 2 * MINUTE];
      view.firstElementChild.data = [
        { points: '-175 30, -175 70', times, symbol: { type: 'composite', symbols }, properties: { name: 'Ferry' } },
      ];
      const image = await picture(view);
      const [dot, expected] = [image.find(BLUE, 100), view.toScreen([-175, 62.02])];
      expect(Math.hypot(dot.x - expected.x, dot.y - expected.y)).to.be.below(0.7);
      expect(
        colorsAt(image, RED, [
          [-175, 42],
          [-175, 49],
          [-175, 68],
        ]),
      ).to.eql([false, true, false]);
      const [{ text, box }] = view.visibleLabels();
      expect(text).to.equal('Ferry');
      expect(Math.hypot(box.x + box.width / 2 - expected.x, box.y + box.height / 2 - expected.y)).to.be.below(50);
    });

    it('a satellite, its ground track and its link are where they belong', async () => {
      const view = await show(`<graphic-point id="mast" position="-165 50" size="0"></graphic-point>
        <satellite-layer color="#f00" size="6">${SATELLITE}<orbit-path satellite="1" ground lead="10min" color="#0f0" width="3"></orbit-path>
        <satellite-link from="1" to="#mast" color="#00f" width="3"></satellite-link></satellite-layer>`);
      const satellite = view.lastElementChild.satellites.get('1');
      const image = await picture(view);
      const [dot, expected] = [image.find(RED, 100), view.toScreen(satellite.positionAt(EPOCH))];
      expect(Math.hypot(dot.x - expected.x, dot.y - expected.y)).to.be.below(1.5);
      const below = (minutes) => satellite.positionAt(EPOCH + minutes * MINUTE).slice(0, 2);
      expect(isColor(image.atPosition(below(3.5)), GREEN, 60)).to.be.true;
      expect(isColor(image.atPosition([-165.3, 50.15]), BLUE, 100)).to.be.true;
      expect(image.count((pixel) => pixel[1] > 100)).to.be.below(800);
      expect(image.count(BLUE, 100)).to.be.below(400);
    });

    it('a footprint fills just its own ground across 180°', async () => {
      const view = await show(
        `<satellite-layer size="0">${SATELLITE}<satellite-sensor satellite="1" half-angle="62" color="#0f0" width="0"></satellite-sensor></satellite-layer>`,
      );
      const layer = view.firstElementChild;
      const polygon = footprint(layer.satellites.get('1'), { shape: 'cone', halfAngle: 62 }, EPOCH);
      expect(polygon.type).to.equal('MultiPolygon');
      const image = await picture(view);
      let inside = 0;
      for (let i = 0; i < 320 * 240; i += isSmall ? 3 : 37) {
        const [x, y] = [(i % 320) + 0.5, Math.floor(i / 320) + 0.5];
        const place = view.toPosition({ x, y });
        const green = image.at(x, y)[1] >= 50;
        if (!place || (!green && !contains(polygon, place)) || distanceToEdge(polygon, place) < (isSmall ? 3e5 : 5e4))
          continue;
        // On the globe, the faint sides of the cone also show.
        if (contains(polygon, place)) expect(green, `${place}`).to.be.true;
        else expect(image.at(x, y)[1], `${place}`).to.be.below(attributes.tag ? 50 : 80);
        inside++;
      }
      expect(inside).to.be.above(5);
    });
  });
}
