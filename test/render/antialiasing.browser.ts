// Other pixel tests turn antialiasing off, to count exact colours. These run with the default, and weigh each pixel.
import { expect } from '@open-wc/testing';
import { RED, picture, scene } from '../support/scene.js';

const EQUATORIAL_RADIUS = 6_378_137;
const POLAR_RADIUS = 6_356_752.3;

/** The area that a channel covers, and how many pixels it covers only in part. */
function coverage({ data }, channel = 0) {
  const values = data.filter((_, i) => i % 4 === channel);
  const area = values.reduce((sum, value) => sum + value / 255, 0);
  return { area, partial: values.filter((value) => value > 20 && value < 235).length };
}

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

for (const [tag, look] of [
  ['scene-view', { distance: '100km' }],
  ['map-view', { scale: 1.3e6 }],
]) {
  describe(`<${tag}> with antialiasing`, () => {
    const show = (children, more) => scene(children, { tag, ...look, 'no-antialias': null, ...more });
    const TRIANGLE = [
      [-0.3, -0.2],
      [0.35, -0.1],
      [0.05, 0.25],
    ];
    const triangle = (more) =>
      `<graphic-polygon points="${TRIANGLE.map((at) => at.join(' '))}" color="#f00" outline-width="0" ${more}></graphic-polygon>`;

    it('gives a polygon its area, with soft edges that no-antialias makes hard', async () => {
      const view = await show(triangle('opacity="1"'));
      const [a, b, c] = TRIANGLE.map((at) => view.toScreen(at));
      const expected = Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
      const { area, partial } = coverage(await picture(view));
      expect(area).to.be.closeTo(expected, expected / 200);
      expect(partial).to.be.above((apart(a, b) + apart(b, c) + apart(c, a)) / 2);
      view.noAntialias = true;
      expect(coverage(await picture(view)).partial).to.equal(0);
    });

    it('shows no seam between the triangles of a translucent polygon', async () => {
      const ring = '-2 -2, 0 -1.5, 2 -2, 1.5 0.1, 2 2, 0.1 1.5, -2 2, -1.5 0';
      const view = await show(`<graphic-polygon points="${ring}" color="#f00" opacity="0.5"></graphic-polygon>`);
      expect((await picture(view)).count([128, 0, 0], 1)).to.equal(320 * 240);
    });

    it('gives a slanted line its width', async () => {
      const view = await show('<graphic-line points="-0.3 -0.1, 0.3 0.15" color="#f00" width="3"></graphic-line>');
      const length = apart(view.toScreen([-0.3, -0.1]), view.toScreen([0.3, 0.15]));
      const { area, partial } = coverage(await picture(view));
      // Each end is half a disc.
      expect((area - Math.PI * 1.5 ** 2) / length).to.be.closeTo(3, 0.1);
      expect(partial).to.be.above(length);
    });

    it('gives a marker its area and place, and picks it over what lies beneath', async () => {
      const marker = '<graphic-point id="top" position="0.02 0.01" color="#0f0" size="20"></graphic-point>';
      const view = await show(triangle('id="under" opacity="1"') + marker);
      const image = await picture(view);
      const at = view.toScreen([0.02, 0.01]);
      expect(coverage(image, 1).area).to.be.closeTo(Math.PI * 100, 6);
      expect(
        apart(
          image.find((pixel) => pixel[1] > 127),
          at,
        ),
      ).to.be.below(0.25);
      const hits = await view.identify(at, { tolerance: 0 });
      expect(hits.map(({ element }) => element.id)).to.eql(['top', 'under']);
    });
  });
}

describe('the globe with antialiasing', () => {
  const DISTANT = { distance: 20_000_000, fov: 45, 'no-antialias': null };

  it('has a soft limb and the area of its outline', async () => {
    const view = await scene('', { ...DISTANT, 'globe-color': '#f00' });
    // From above the equator, the outline is an ellipse in the ratio of the Earth's axes.
    const tangent = Math.sqrt((EQUATORIAL_RADIUS + 2e7) ** 2 - EQUATORIAL_RADIUS ** 2);
    const focalLength = 120 / Math.tan(Math.PI / 8);
    const expected = Math.PI * EQUATORIAL_RADIUS * POLAR_RADIUS * (focalLength / tangent) ** 2;
    const { area, partial } = coverage(await picture(view), 3);
    expect(area).to.be.closeTo(expected, expected / 200);
    expect(partial).to.be.above(200);
  });

  it('hides a line on the far side, to the last sample', async () => {
    const line = '<graphic-line points="110 0, 180 20, -110 0" color="#f00" width="6"></graphic-line>';
    const view = await scene(line, DISTANT);
    expect(coverage(await picture(view)).area).to.equal(0);
    view.center = [180, 0];
    expect((await picture(view)).count(RED)).to.be.above(400);
  });
});
