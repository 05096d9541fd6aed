import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import axe from 'axe-core';
import { press } from '../support/input.js';
import { frames, scene } from '../support/scene.js';
import { skipWithout } from '../support/skips.js';

const T = Date.UTC(2026, 0, 1);
const HOUR = 3_600_000;
const CODES = { Tab: 9, End: 35 };
const ISS = `ISS
1 25544U 98067A   26001.00000000  .00000000  00000+0  00000+0 0  9990
2 25544  51.6400 100.0000 0005000   0.0000   0.0000 15.50000000    10`;
const CONTENT = `
  <graphics-overlay selectable popup>
    <graphic-point position="3 0" data-name="Second"></graphic-point>
    <graphic-point position="0 1" data-name="First"></graphic-point>
    <graphic-point position="170 -20" data-name="Far" data-depth="12" start="${T + HOUR}"></graphic-point>
  </graphics-overlay>
  <time-slider></time-slider>`;

for (const [tag, attributes, name, summary] of [
  [
    'scene-view',
    {},
    'Interactive globe',
    /^Centred on 0° north, [\d.]+° east, from a height of [\d,]+ km, facing 0°\.$/,
  ],
  [
    'map-view',
    { scale: 5e7 },
    'Interactive map',
    /^Centred on 0° north, [\d.]+° east, at a scale of 1 to 50,000,000\.$/,
  ],
]) {
  describe(`<${tag}> without a mouse or sight`, () => {
    const open = (children, more) => scene(children, { tag, ...attributes, ...more });

    async function keys(view, ...names) {
      for (const key of names) {
        await press(key, { windowsVirtualKeyCode: CODES[key] });
        await view.whenSettled();
      }
      await view.whenSettled();
      return view.shadowRoot.querySelector('[aria-live]').textContent;
    }

    it('is a named region that axe finds nothing wrong with, and says where it is', async () => {
      const view = await open(CONTENT, { style: 'width: 600px; height: 300px' });
      expect([view.role, view.ariaLabel]).to.eql(['region', name]);
      view.alt = 'Ships';
      await keys(view, 'Tab');
      expect([document.activeElement, view.ariaLabel]).to.eql([view, 'Ships']);
      expect(getComputedStyle(view, '::after').borderTopWidth).to.equal('3px');
      expect(await keys(view, 'ArrowRight')).to.match(summary);
      await keys(view, ',', 'Enter');
      expect((await axe.run(view)).violations.map(({ id }) => id)).to.eql([]);
    });

    it('lets a keyboard move the time, find a graphic on the far side and read about it', async () => {
      const view = await open(CONTENT, { start: T, end: T + 2 * HOUR });
      view.focus();
      expect(await keys(view, '.')).to.equal('First, at 1° north, 0° east. 1 of 2.');
      await keys(view, 'Escape', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'End');
      expect(view.time).to.equal(T + 2 * HOUR);
      for (let i = 0; i < 5; i++) await press('Tab', { modifiers: 8, windowsVirtualKeyCode: CODES.Tab });
      expect(await keys(view, '.', '.', '.')).to.equal('Far, at 20° south, 170° east. 3 of 3.');
      expect(view.toScreen([170, -20]).visible).to.equal(true);
      expect(await keys(view, 'Enter')).to.match(/^Far, selected/);
      const popup = view.shadowRoot.activeElement;
      expect([popup.role, popup.querySelector('dd:last-of-type').textContent]).to.eql(['dialog', '12']);
      await keys(view, 'Escape');
      expect([document.activeElement, view.shadowRoot.activeElement, popup.isConnected]).to.eql([view, null, false]);
    });

    it('reaches satellites too', async () => {
      const view = await open(
        `<satellite-layer selectable><script type="text/plain">${ISS}</script></satellite-layer>`,
      );
      view.focus();
      expect(await keys(view, '.', 'Enter')).to.match(/^ISS, selected/);
      expect(view.firstElementChild.selection.map(({ id }) => id)).to.eql(['25544']);
    });
  });
}

describe('reduced motion', () => {
  after(() => emulateMedia({ reducedMotion: 'no-preference' }));

  it('stills pulses and moving dashes', async () => {
    skipWithout('media emulation');
    await emulateMedia({ reducedMotion: 'reduce' });
    const view = await scene('<graphic-line points="-9 0, 9 0" pulse="1s" dash="4 4" dash-speed="9"></graphic-line>');
    const { frames: drawn } = view.stats;
    await frames(4);
    expect(view.stats.frames).to.equal(drawn);
  });
});
