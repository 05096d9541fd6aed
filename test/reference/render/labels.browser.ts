import { expect } from '@open-wc/testing';
import { scene } from '../../support/scene.js';

const style = 'width: 480px; height: 360px';
const overlap = ({ box: a }, { box: b }) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Even-odd, on GeoJSON's own coordinates. */
function contains({ type, coordinates }, [x, y]) {
  const edges = (type === 'Polygon' ? coordinates : coordinates.flat()).flatMap((ring) =>
    ring.slice(1).map((to, i) => [ring[i], to]),
  );
  return (
    edges.filter(([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])).length %
      2 ===
    1
  );
}

describe('labels on Natural Earth', () => {
  it('names the largest city in view, and overlaps nothing, from three heights', async () => {
    const definition =
      '<label-definition expression="[name]" priority="-[pop_max]" deconfliction="dynamic"></label-definition>';
    const view = await scene(
      `<graphics-overlay src="/reference/vector/ne_50m_populated_places.geojson">${definition}</graphics-overlay>`,
      { style, center: '12 44' },
    );
    for (const [distance, least] of [
      ['12000km', 25],
      ['3000km', 25],
      ['700km', 8],
    ]) {
      view.distance = distance;
      await view.whenSettled();
      const labels = view.visibleLabels();
      const inView = [...view.firstElementChild.graphics].filter((graphic) => {
        const { x, y, visible } = view.toScreen(graphic.geometry);
        return visible && x >= 0 && y >= 0 && x <= 480 && y <= 360;
      });
      const [largest] = inView.sort((a, b) => b.properties.pop_max - a.properties.pop_max);
      expect(labels[0].text).to.equal(largest.properties.name);
      expect(labels.length).to.be.at.least(least);
      expect(labels.some((a, i) => labels.slice(0, i).some((b) => overlap(a, b)))).to.be.false;
    }
  });

  it('puts each country’s name inside it', async () => {
    const src = '/reference/vector/ne_110m_countries.geojson';
    const { features } = await (await fetch(src)).json();
    const view = await scene(
      `<graphics-overlay src="${src}"><label-definition expression="[name]" overlap></label-definition></graphics-overlay>`,
      { style },
    );
    const graphics = [...view.firstElementChild.graphics];
    for (const [center, distance, expected] of [
      ['15 20', '9000km', 'Chad'],
      ['-72 -35', '2000km', 'Chile'],
      ['179 67', '900km', 'Russia'],
      ['0 -88', '1000km', 'Antarctica'],
      ['-152 64', '500km', 'United States of America'],
    ]) {
      Object.assign(view, { center, distance });
      await view.whenSettled();
      const labels = view.visibleLabels();
      expect(labels.map(({ text }) => text)).to.include(expected);
      for (const { text, box, graphic } of labels) {
        const position = view.toPosition({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
        expect(contains(features[graphics.indexOf(graphic)].geometry, position), `${text} from ${center}`).to.be.true;
      }
    }
  });
});
