import { expect } from '@open-wc/testing';
import { Modifier, click, drag, swipe, tap, wheel } from '../support/input.js';
import { RED, frames, mount, picture, scene } from '../support/scene.js';
import { skipWithout } from '../support/skips.js';
import { expectAt, expectIgnored, navigate, placeAt, record } from './watch.js';

const MIDDLE = [160, 120];
const city = (attributes, children = '') => scene(children, { center: '8 47', distance: '10km', ...attributes });

describe('the mouse', () => {
  it('drags the grabbed place with the pointer, and the picture with it', async () => {
    skipWithout('input between pixels');
    const view = await scene('<graphic-point position="-10 5" color="red"></graphic-point>', { distance: '9000km' });
    const { x, y } = view.toScreen([-10, 5]);
    await navigate(view, () => drag([x, y], [230, 170]));
    expectAt(view, [-10, 5], [230, 170]);
    const dot = (await picture(view)).find(RED);
    expect(Math.hypot(dot.x - 230, dot.y - 170)).to.be.below(0.5);
    expect(view.camera.heading).to.equal(0);
  });

  it('keeps dragging outside the view, and in the sky', async () => {
    const view = await scene();
    expect(placeAt(view, [310, 20])).to.equal(null);
    await navigate(view, () => drag([310, 20], [400, 20]));
    expect(view.center[0]).to.be.within(-120, -40);
  });

  it('raises the camera by a drag from the horizon', async () => {
    const view = await scene('', { camera: '8 47 500 0 90 0', center: null });
    await navigate(view, () => drag([160, 135], [160, 200]));
    expect(view.camera.position[2]).to.be.above(1000);
    expect(view.camera.position[1]).to.be.closeTo(47, 1e-9);
  });

  for (const [name, options] of [
    ['the right button', { button: 'right' }],
    ['Control', { modifiers: Modifier.ctrl }],
  ]) {
    it(`circles and tilts about the centre with ${name}`, async () => {
      const view = await city();
      const menus = record(document, 'contextmenu');
      await navigate(view, () => drag([50, 200], [150, 100], options));
      expect([view.heading, view.pitch].map(Math.round)).to.deep.equal([30, 30]);
      expect(view.distance).to.be.closeTo(10_000, 0.01);
      expectAt(view, [8, 47], MIDDLE);
      expect(menus.filter((event) => !event.defaultPrevented)).to.be.empty;
    });
  }

  for (const [name, attributes, gesture, factor] of [
    ['the middle button', {}, (at) => drag(at, [at[0], at[1] - 100], { button: 'middle' }), 2],
    ['a notch of the wheel', {}, (at) => wheel(at, -100), 2],
    ['two notches back', {}, (at) => wheel(at, 240), 1 / 4],
    ['zoom-factor', { 'zoom-factor': 3 }, (at) => wheel(at, -120), 3],
    ['invert-wheel', { 'invert-wheel': '' }, (at) => wheel(at, -100), 1 / 2],
    [
      'a trackpad pinch, which is never inverted',
      { 'invert-wheel': '' },
      (at) => wheel(at, -20, Modifier.ctrl),
      Math.exp(0.2),
    ],
    ['a double click', {}, (at) => click(at, { count: 2 }), 2],
    ['a double click with Shift', {}, (at) => click(at, { count: 2, modifiers: Modifier.shift }), 1 / 2],
    ['a double tap', {}, (at) => tap(at, 2), 2],
  ]) {
    it(`zooms toward the pointer: ${name}`, async () => {
      const view = await city(attributes);
      const place = placeAt(view, [240, 180]);
      await navigate(view, () => gesture([240, 180]));
      expect(10_000 / view.camera.position[2]).to.be.closeTo(factor, factor / 500);
      expectAt(view, place, [240, 180]);
    });
  }

  it('stops a metre above the ground', async () => {
    const view = await city({ distance: 20, pitch: 50 });
    await navigate(view, () => wheel(MIDDLE, -1000));
    expect(view.camera.position[2]).to.be.closeTo(1, 0.001);
  });

  it('tells a click from a drag', async () => {
    const view = await city();
    const picks = record(view, 'scene-pick');
    await navigate(view, () => drag([60, 100], [70, 100]));
    await expectIgnored(view, () => drag([100, 100], [102, 100]));
    while (!picks.length) await frames();
    await frames(5);
    expect(picks).to.have.length(1);
    expectAt(view, picks[0].detail.position, [102, 100]);
  });

  it('works in the pixels of the element under a CSS transform', async () => {
    const style =
      'width: 320px; height: 240px; border: 10px solid; transform-origin: 0 0; transform: translate(500px, 20px) rotate(90deg) scale(1.5)';
    const view = await city({ style });
    const onPage = ([x, y]) => [500 - 1.5 * (y + 10), 20 + 1.5 * (x + 10)];
    const place = placeAt(view, [60, 50]);
    await navigate(view, () => drag(onPage([60, 50]), onPage([200, 150])));
    await navigate(view, () => wheel(onPage([200, 150]), -100));
    expectAt(view, place, [200, 150]);
  });

  it('leaves slotted controls alone', async () => {
    const view = await city({}, '<button slot="top-left" style="width: 100px; height: 80px">Go</button>');
    const clicks = record(view.firstElementChild, 'click');
    await expectIgnored(view, async () => {
      await click([50, 50], { count: 2 });
      await wheel([50, 50], -100);
      await drag([50, 50], [200, 200]);
    });
    expect(clicks).to.have.length(2);
  });
});

describe('touch and pen', () => {
  const finger = (from, to, options) => swipe([from], [to], options);
  const pen = (from, to, options) => drag(from, to, { ...options, pointerType: 'pen' });

  for (const [name, stroke] of Object.entries({ finger, pen })) {
    it(`pans with a ${name}, and coasts after a flick as far as inertia says`, async () => {
      skipWithout('timed input');
      const coasted = [];
      for (const [inertia, rest] of [
        [1, 200],
        [0, 0],
        [0.2, 0],
        [0.4, 0],
      ]) {
        const view = await city({ inertia });
        const place = placeAt(view, [60, 120]);
        await navigate(view, () => stroke([60, 120], [140, 120], { ms: 80, rest }));
        coasted.push(view.toScreen(place).x - 140);
        view.parentNode.remove();
      }
      // A pixel each millisecond, dying away over 250 ms times the inertia.
      [0, 0, 50, 100].forEach((expected, i) => expect(coasted[i]).to.be.closeTo(expected, 0.05 + expected / 25));
    });
  }

  it('stops coasting at a touch', async () => {
    const view = await city({ inertia: 20 });
    await finger([60, 120], [140, 120], { ms: 80, rest: 0 });
    await navigate(view, () => tap(MIDDLE));
    await expectIgnored(view, () => {});
  });

  it('pinches with the ground under both fingers', async () => {
    const view = await city();
    const [from, to] = [
      [
        [120, 120],
        [180, 120],
      ],
      [
        [80, 130],
        [260, 130],
      ],
    ];
    const places = from.map((at) => placeAt(view, at));
    await navigate(view, () => swipe(from, to));
    places.forEach((place, i) => expectAt(view, place, to[i], 0.2));
    expect(view.distance).to.be.closeTo(10_000 / 3, 5);
  });

  it('twists with the ground under both fingers', async () => {
    const view = await city();
    const [from, to] = [
      [
        [100, 120],
        [200, 120],
      ],
      [
        [110, 90],
        [190, 150],
      ],
    ];
    const places = from.map((at) => placeAt(view, at));
    await navigate(view, () => swipe(from, to));
    places.forEach((place, i) => expectAt(view, place, to[i], 0.2));
    expect(view.heading).to.be.closeTo(360 - 36.87, 0.05);
  });

  it('sets pitch and heading with two fingers side by side', async () => {
    const view = await city();
    await navigate(view, () =>
      swipe(
        [
          [120, 200],
          [200, 200],
        ],
        [
          [120, 100],
          [200, 100],
        ],
      ),
    );
    expect([view.heading, view.pitch, view.distance].map(Math.round)).to.deep.equal([0, 30, 10_000]);
    const { position } = view.camera;
    await navigate(view, () =>
      swipe(
        [
          [200, 100],
          [280, 100],
        ],
        [
          [100, 100],
          [180, 100],
        ],
      ),
    );
    expect(view.camera.heading).to.be.closeTo(30, 0.01);
    expect(view.camera.position).to.deep.equal(position);
  });
});

describe('inputs and cooperative', () => {
  const gestures = {
    mouse: () => drag([100, 100], [150, 100]),
    pen: () => drag([100, 100], [150, 100], { pointerType: 'pen' }),
    touch: () => swipe([[100, 100]], [[100, 60]]),
    wheel: () => wheel(MIDDLE, 100),
  };
  afterEach(() => scrollTo(0, 0));

  it('lets only the listed inputs move the camera', async () => {
    const view = await city();
    for (const allowed of ['none', ...Object.keys(gestures)]) {
      view.inputs = allowed;
      for (const [name, gesture] of Object.entries(gestures))
        await (name === allowed ? navigate : expectIgnored)(view, gesture);
    }
  });

  for (const name of ['wheel', 'touch']) {
    it(`lets a long page scroll by ${name} only when cooperative`, async () => {
      if (name === 'touch') skipWithout('scrolling by touch');
      const view = await city({ style: 'height: 400px' });
      mount('<div style="height: 3000px"></div>');
      await navigate(view, gestures[name]);
      expect(scrollY).to.equal(0);
      view.cooperative = true;
      await view.whenSettled();
      await frames(3);
      await expectIgnored(view, gestures[name]);
      for (let i = 0; !scrollY && i < 100; i++) await frames();
      expect(scrollY).to.be.above(0);
      expect(view.shadowRoot.querySelector('[part=notice]').textContent).to.match(
        name === 'wheel' ? /Ctrl/ : /two fingers/,
      );
    });
  }

  it('still zooms with Control, and takes two fingers or three, when cooperative', async () => {
    const view = await city({ cooperative: '' });
    mount('<div style="height: 3000px"></div>');
    await navigate(view, () => wheel(MIDDLE, -100, Modifier.ctrl));
    await navigate(view, () =>
      swipe(
        [
          [140, 120],
          [180, 120],
        ],
        [
          [120, 120],
          [200, 120],
        ],
      ),
    );
    const place = placeAt(view, [160, 200]);
    const lifted = (xs) => [200, 100].map((y) => xs.map((x) => [x, y]));
    await navigate(view, () => swipe(...lifted([120, 200])));
    expectAt(view, place, [160, 100]);
    await navigate(view, () => swipe(...lifted([120, 200, 280])));
    expect(view.distance).to.be.closeTo(2500, 5);
    expect(view.pitch).to.be.closeTo(30, 0.1);
    expect(scrollY).to.equal(0);
  });
});
