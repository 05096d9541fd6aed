import { expect } from '@open-wc/testing';
import { RED, isColor, picture, scene, screenshot } from '../../support/scene.js';

describe('awkward shapes', () => {
  it('a circular arc is smooth', async () => {
    const arc = 'CIRCULARSTRING (-1 0, 0 1, 1 0)';
    const view = await scene(`<graphic-line geometry="${arc}" color="red" width="3">`, { distance: '350km' });
    const shot = await picture(view);
    const onCircle = (degrees, radius) =>
      shot.atPosition([Math.cos, Math.sin].map((part) => radius * part((degrees * Math.PI) / 180)));
    for (let degrees = 1; degrees < 180; degrees += 2)
      expect([0.97, 1, 1.03].map((radius) => isColor(onCircle(degrees, radius), RED))).to.eql([false, true, false]);
  });

  const star = [0, 2, 4, 1, 3].map((i) => [Math.sin, Math.cos].map((part) => part((i * 2 * Math.PI) / 5)));
  const bowTie = [
    [-1, -1],
    [1, 1],
    [1, -1],
    [-1, 1],
  ];
  for (const [name, ring] of Object.entries({ star, bowTie })) {
    for (const size of [0.3, 15]) {
      it(`a ${name} of ${size}° that crosses itself is filled once, by the even-odd rule`, async () => {
        const points = ring.map(([x, y]) => `${1 + x * size} ${1 + y * size}`);
        const view = await scene(`<graphic-polygon points="${points}" curve="linear" color="red" opacity="0.5">`, {
          center: '1 1',
          distance: size * 330e3,
        });
        const inside = (x, y) =>
          ring.filter(([ax, ay], i) => {
            const [bx, by] = ring[(i + 1) % ring.length];
            return ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay);
          }).length % 2;
        const shot = await picture(view);
        await screenshot(`${name}-${size}`);
        const seen = [0, 0];
        for (let x = -0.93; x < 1; x += 0.06) {
          for (let y = -0.92; y < 1; y += 0.06) {
            const filled = inside(x, y);
            if ([-0.03, 0.03].some((step) => inside(x + step, y) !== filled || inside(x, y + step) !== filled))
              continue;
            expect(shot.atPosition([1 + x * size, 1 + y * size])[0], `${x} ${y}`).to.be.closeTo(filled * 128, 2);
            seen[filled]++;
          }
        }
        expect(Math.min(...seen)).to.be.above(100);
      });
    }
  }

  for (const symbol of [
    { type: 'strip', breadth: 3e5 },
    { type: 'tube', diameter: 1e5 },
  ]) {
    it(`a ${symbol.type} is cut to its trail as time moves`, async () => {
      const view = await scene('<graphics-overlay color="red" trail="20s"></graphics-overlay>');
      const overlay = view.firstElementChild;
      overlay.data = [{ points: '-30 0 1000, 30 0 1000', times: [0, 60_000], symbol }];
      const ends = async (west, east) => {
        const { left, right } = (await picture(view)).find(([red]) => red > 80);
        expect(left).to.be.closeTo(view.toScreen([west, 0]).x, 2);
        expect(right).to.be.closeTo(view.toScreen([east, 0]).x, 2);
      };
      view.time = 25_000;
      await ends(-25, -5);
      view.time = 50_000;
      await ends(0, 20);
      overlay.trail = null;
      await ends(-30, 30);
    });
  }

  it('a small marker under another is identified before the area that shows round them', async () => {
    const view = await scene(`<graphic-polygon id="area" points="-20 -20, 20 -20, 0 30"></graphic-polygon>
      <graphic-point id="under" position="0 0" size="4"></graphic-point>
      <graphic-point id="over" position="0 0" size="5"></graphic-point>`);
    const hits = await view.identify(view.toScreen([0, 0]), { tolerance: 6 });
    expect(hits.map(({ element }) => element.id)).to.eql(['over', 'under', 'area']);
  });
});
