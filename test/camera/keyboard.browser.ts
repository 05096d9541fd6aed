import { expect } from '@open-wc/testing';
import { Modifier, click, keyDown, keyUp, moveMouse, press } from '../support/input.js';
import { frames, scene } from '../support/scene.js';
import { skipWithout } from '../support/skips.js';
import { expectAt, expectIgnored, navigate } from './watch.js';

async function focused(attributes, children = '') {
  const view = await scene(children, { center: '8 47', distance: '10km', ...attributes });
  view.focus();
  return view;
}

const type = (view, key, more) => navigate(view, () => press(key, more));

describe('the keyboard', () => {
  it('pans with the arrows', async () => {
    const view = await focused();
    const step = 0.12 * 240;
    for (const [key, x, y] of [
      ['ArrowUp', 0, step],
      ['ArrowRight', -step, step],
      ['ArrowDown', -step, 0],
      ['ArrowLeft', 0, 0],
    ]) {
      await type(view, key);
      expectAt(view, [8, 47], [160 + x, 120 + y]);
    }
  });

  it('zooms with + and -, and rises and sinks with U and J', async () => {
    const view = await focused();
    for (const [key, height] of [
      ['+', 5000],
      ['-', 10_000],
      ['u', 12_500],
      ['J', 10_000],
    ]) {
      await type(view, key);
      expect(view.camera.position[2]).to.be.closeTo(height, 0.01);
    }
  });

  it('tilts about the centre with W and S, and turns on the spot with A and D', async () => {
    skipWithout('keyboard layouts');
    const view = await focused({ pitch: 30 });
    for (const [key, pitch] of [
      ['w', 40],
      ['s', 30],
    ]) {
      await type(view, key);
      expect(view.pitch).to.be.closeTo(pitch, 0.001);
      expectAt(view, [8, 47], [160, 120]);
    }
    const { position } = view.camera;
    await type(view, 'a');
    expect(view.camera.heading).to.be.closeTo(350, 0.001);
    // The key in the place of D, on a Russian layout.
    await type(view, 'в', { code: 'KeyD' });
    expect((view.camera.heading + 1) % 360).to.be.closeTo(1, 0.001);
    expect(view.camera.position).to.deep.equal(position);
  });

  it('resets with N, P and Insert', async () => {
    const view = await focused({ heading: 120, pitch: 50 });
    const first = view.camera;
    await type(view, 'n');
    expect([view.camera.heading, Math.round(view.pitch)]).to.deep.equal([0, 50]);
    await type(view, 'p');
    expect(view.camera.pitch).to.equal(0);
    expectAt(view, [8, 47], [160, 120]);
    view.center = [8.1, 47];
    await type(view, 'Insert');
    expect(view.camera.equals(first)).to.be.true;
  });

  it('keeps going while a key is held, and stops when focus leaves', async () => {
    const view = await focused();
    await navigate(view, async () => {
      await keyDown('d');
      while (view.heading < 30) await frames();
      view.blur();
    });
    await expectIgnored(view, () => keyUp('d'));
  });

  it('flies toward the pointer while Q is held', async () => {
    const view = await focused({ pitch: 60 });
    const [lon, lat, height] = view.camera.position;
    await moveMouse([240, 20]);
    await navigate(view, async () => {
      await keyDown('q');
      while (view.camera.heading < 5) await frames();
      await keyUp('q');
    });
    const { position } = view.camera;
    expect(position[0]).to.be.above(lon);
    expect(position[1]).to.be.above(lat + 0.01);
    expect(position[2]).to.equal(height);
  });

  it('needs focus, which a click gives, and leaves shortcuts and text fields alone', async () => {
    const view = await focused({}, '<input slot="top-left">');
    await expectIgnored(view, () => press('+', { modifiers: Modifier.ctrl }));
    view.firstElementChild.focus();
    await expectIgnored(view, () => press('w'));
    await click([160, 160]);
    await type(view, 'w');
    view.inputs = 'mouse';
    await expectIgnored(view, () => press('w'));
  });
});
