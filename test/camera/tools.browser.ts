import { expect } from '@open-wc/testing';
import { click, drag, moveMouse, press, swipe, tap, wheel } from '../support/input.js';
import { until } from '../support/mock.js';
import { RED, picture, scene } from '../support/scene.js';
import { expectAt, expectIgnored, navigate, placeAt, record } from './watch.js';

const MIDDLE = [160, 120];
const POINT = '<graphic-point position="8 47" color="red" size="12"></graphic-point>';

/** Takes a press within 15 pixels of the point, and drags the point. */
function dragTool(view) {
  const point = view.querySelector('graphic-point');
  const log = [];
  const gesture = {
    move: (at) => (point.position = view.toPosition(at)),
    end: ({ x, y }) => log.push(['end', x, y]),
    cancel: () => log.push(['cancel']),
  };
  const remove = view.navigation.input.addTool({
    press({ x, y }) {
      const at = view.toScreen(point.position);
      return Math.hypot(x - at.x, y - at.y) < 15 ? gesture : undefined;
    },
  });
  return { log, gesture, remove };
}

for (const tag of ['scene-view', 'map-view']) {
  describe(`a tool in <${tag}>`, () => {
    const city = (attributes) =>
      scene(POINT, { tag, center: '8 47', [tag === 'map-view' ? 'scale' : 'distance']: 50_000, ...attributes });

    for (const [name, attributes, gesture] of [
      ['the mouse', {}, () => drag(MIDDLE, [220, 60])],
      [
        'a pen, where no input moves the camera',
        { inputs: 'none' },
        () => drag(MIDDLE, [220, 60], { pointerType: 'pen' }),
      ],
      [
        'a finger, which a cooperative view leaves to the page',
        { cooperative: '' },
        () => swipe([MIDDLE], [[220, 60]]),
      ],
    ]) {
      it(`takes a drag by ${name}`, async () => {
        const view = await city(attributes);
        const { log } = dragTool(view);
        await expectIgnored(view, gesture);
        const dot = (await picture(view)).find(RED);
        expect(Math.hypot(dot.x - 220, dot.y - 60)).to.be.below(0.5);
        expect(log).to.eql([['end', 220, 60]]);
      });
    }

    it('leaves other drags, and the wheel, to the camera', async () => {
      const view = await city();
      const { log } = dragTool(view);
      await navigate(view, () => wheel(MIDDLE, -100));
      const place = placeAt(view, [40, 40]);
      await navigate(view, () => drag([40, 40], [90, 70]));
      expectAt(view, place, [90, 70]);
      expect(log).to.eql([]);
    });

    it('gives up its drag when a second finger comes, and the two pinch', async () => {
      const view = await city();
      const { log } = dragTool(view);
      const place = placeAt(view, [200, 120]);
      await navigate(view, () =>
        swipe(
          [MIDDLE, [200, 120]],
          [
            [130, 120],
            [230, 120],
          ],
        ),
      );
      expectAt(view, place, [230, 120]);
      expect(log).to.eql([['cancel']]);
    });

    it('loses its drag when it is removed, and the camera waits for the next', async () => {
      const view = await city();
      const { log, gesture, remove } = dragTool(view);
      gesture.move = remove;
      await expectIgnored(view, () => drag(MIDDLE, [220, 60]));
      expect(log).to.eql([['cancel']]);
      await navigate(view, () => drag(MIDDLE, [220, 60]));
      expectAt(view, [8, 47], [220, 60]);
    });

    it('keeps the clicks and taps that it takes from picking and from zooming', async () => {
      const view = await city();
      const picks = record(view, 'scene-pick');
      const log = [];
      const remove = view.navigation.input.addTool({
        click: ({ x }) => log.push(x) > 0,
        doubleClick: () => log.push('double') < 0,
      });
      await expectIgnored(view, () => click(MIDDLE, { count: 2 }));
      await expectIgnored(view, () => tap([100, 100], 2));
      expect(log).to.eql([160, 160, 'double', 100, 100, 'double']);
      remove();
      await click(MIDDLE);
      await until(() => picks.length);
      expect(picks.length).to.equal(1);
    });

    it('is offered keys and hovering before earlier tools', async () => {
      const view = await city();
      const earlier = [];
      view.navigation.input.addTool({ key: ({ key }) => void earlier.push(key), hover: (at) => void earlier.push(at) });
      view.navigation.input.addTool({ key: ({ key }) => key === 'ArrowLeft', hover: (at) => at?.x > 100 });
      view.focus();
      await expectIgnored(view, () => press('ArrowLeft'));
      await navigate(view, () => press('ArrowRight'));
      expect(view.center[0]).to.be.above(8);
      expect(earlier.splice(0).filter((item) => typeof item === 'string')).to.eql(['ArrowRight']);
      await moveMouse([50, 60]);
      await moveMouse([150, 60]);
      expect(earlier.slice(-2)).to.eql([{ x: 50, y: 60 }, null]);
    });
  });
}
