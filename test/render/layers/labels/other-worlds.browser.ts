import { expect } from '@open-wc/testing';
import { picture, RED, scene } from '../../../support/scene.js';
import { ridge, terrainScene } from '../../../support/terrain.js';

const overlay = (graphics) =>
  `<graphics-overlay color="#00f">${graphics}<label-definition expression="[name]" placement="center-center" color="red" font="bold 14px" overlap></label-definition></graphics-overlay>`;
const middle = ({ box }) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
const byText = (view) => Object.fromEntries(view.visibleLabels().map((label) => [label.text, label]));

describe('labels in other worlds', () => {
  it('stand on terrain, and hide behind it', async () => {
    const points = Object.entries({ near: '0 -0.015', top: '0.005 0', behind: '0 0.02', above: '-0.01 0.02 2200' });
    const graphics = points.map(
      ([name, position]) => `<graphic-point position="${position}" data-name="${name}"></graphic-point>`,
    );
    const { view } = await terrainScene(ridge, overlay(graphics.join('')), {
      center: null,
      distance: null,
      camera: '0 -0.06 1000 0 88 0',
    });
    expect(byText(view)).to.have.all.keys('near', 'top', 'above');
    expect(middle(byText(view).top).y).to.be.closeTo(view.toScreen([0.005, 0, 1200]).y, 1);
    view.camera = '0 0 12000 0 0 0';
    await view.whenSettled();
    expect(byText(view)).to.have.all.keys('near', 'top', 'above', 'behind');
  });

  it('lie on both sides of 180° on a map, and follow a change of projection', async () => {
    const graphics = `<graphic-point position="165 62 500000" data-name="W"></graphic-point>
      <graphic-line points="-170 45, -150 45" curve="rhumb" data-name="E"></graphic-line>
      <graphic-polygon points="172 50, -172 50, -172 58, 172 58" data-name="M"></graphic-polygon>`;
    const view = await scene(overlay(graphics), { tag: 'map-view', center: '180 55', scale: 9e7 });
    for (const projection of [3857, 3413]) {
      view.projection = projection;
      const image = await picture(view);
      const labels = byText(view);
      for (const [text, position, pixels] of [
        ['W', [165, 62], 0.1],
        ['E', [-160, 45], 0.5],
        ['M', [180, 54], 6],
      ]) {
        const [{ x, y }, expected] = [middle(labels[text]), view.toScreen(position)];
        expect(Math.hypot(x - expected.x, y - expected.y), `${text} in ${projection}`).to.be.below(pixels);
        expect((await view.identify({ x, y: y + 7 }, { tolerance: 0 }))[0].graphic.properties.name).to.equal(text);
      }
      const ink = image.find(RED, 60);
      expect(ink.left).to.be.closeTo(Math.min(...Object.values(labels).map(({ box }) => box.x)), 5);
      expect(ink.right).to.be.closeTo(Math.max(...Object.values(labels).map(({ box }) => box.x + box.width)), 5);
    }
  });
});
