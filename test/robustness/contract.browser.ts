// What every element in the manifest promises.
import { expect } from '@open-wc/testing';
import manifest from '../../custom-elements.json';
import { defineElements } from '../../src/index.js';
import { errors, mount, picture, scene } from '../support/scene.js';
import { ATTRIBUTE_SAMPLES } from './attribute-samples.js';
import { IMAGE, SATELLITES, TIME } from './samples.js';
import { elevationTiles, imageTiles, tileset } from './surface-samples.js';

const elements = manifest.modules.flatMap((module) => module.declarations).filter((declaration) => declaration.tagName);
const PARENTS = {
  'label-definition': 'graphics-overlay',
  'image-frame': 'image-overlay',
  'orbit-path': 'satellite-layer',
  'satellite-link': 'satellite-layer',
  'satellite-sensor': 'satellite-layer',
};
const isView = (tag) => tag.endsWith('-view');
const plain = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === 'number' ? Number(part.toPrecision(9)).toString() : part));

/** An element in its place, in a view with no size, so that nothing is drawn. */
function place(tag) {
  const inner = PARENTS[tag]
    ? `<${PARENTS[tag]}><${tag} class="it"></${tag}></${PARENTS[tag]}>`
    : `<${tag} class="it"></${tag}>`;
  const markup = isView(tag)
    ? inner
    : `<scene-view basemap="none" sky="none" paused><graphic-point id="point" position="0 0"></graphic-point>${inner}</scene-view>`;
  const box = mount(`<div hidden><scene-view id="other" paused basemap="none" sky="none"></scene-view>${markup}</div>`);
  const element = box.querySelector('.it');
  return { element, settle: () => element.closest('scene-view, map-view').whenSettled() };
}

describe('every attribute', () => {
  it('is in the manifest, for all nineteen tags', () => {
    expect(elements.length).to.equal(19);
    for (const { tagName, attributes } of elements) {
      const observed = customElements.get(tagName).observedAttributes.filter((name) => name !== 'hidden');
      expect(
        attributes.map(({ name }) => name).filter((name) => name !== 'hidden'),
        tagName,
      ).to.have.members(observed);
    }
  });

  for (const { tagName, attributes } of elements) {
    it(`of <${tagName}> matches its property, has a default to return to, and names a bad value`, async () => {
      const faults = [];
      for (const { name, fieldName } of attributes.filter(({ name }) => name !== 'hidden')) {
        const check = (holds, what) => holds || faults.push(`${name}: ${what}`);
        const [good, bad] = ATTRIBUTE_SAMPLES[`${tagName}:${name}`] ?? ATTRIBUTE_SAMPLES[name];
        const { element, settle } = place(tagName);
        if (name === 'time' && isView(tagName)) element.paused = true;
        const read = async () => (await settle(), plain(element[fieldName]));
        const initial = await read();
        // A view's default time is the present.
        const isDefault = async () =>
          (await read()) === initial || (name === 'time' && Math.abs(element.time - Date.now()) < 60_000);

        element.setAttribute(name, good);
        const expected = await read();
        const value = element[fieldName];
        check(expected !== initial, 'the attribute changed nothing');
        element.removeAttribute(name);
        check(await isDefault(), `removing it gave ${plain(element[fieldName])}, not ${initial}`);
        for (const [form, given] of [
          ['text', good],
          ['own value', value],
        ]) {
          element[fieldName] = given;
          check(
            (await read()) === expected,
            `its ${form} as a property gave ${plain(element[fieldName])}, not ${expected}`,
          );
          element[fieldName] = form === 'text' ? null : undefined;
          check(await isDefault(), 'null or undefined did not restore the default');
        }

        if (bad) {
          element.setAttribute(name, good);
          await settle();
          errors.length = 0;
          element.setAttribute(name, bad);
          check((await read()) === expected, 'a bad value was kept');
          const named = errors.filter(({ message }) => message.startsWith(`<${tagName}> ${name}: `));
          check(named.length === 1 && element.error, `a bad value gave: ${errors.map(({ message }) => message)}`);
        }
        // With one attribute at a time, an element may lack what it needs, or be given a file of another kind.
        errors.length = 0;
        element.closest('[hidden]').remove();
      }
      expect(faults).to.eql([]);
    });
  }
});

describe('every element that shows something', () => {
  const satellites = (child) => `<satellite-layer size="0">${SATELLITES}${child}</satellite-layer>`;
  const SHOWN = {
    'graphics-overlay':
      '<graphics-overlay class="it"><graphic-point position="0 0"></graphic-point></graphics-overlay>',
    'graphic-point': '<graphic-point class="it" position="0 0"></graphic-point>',
    'graphic-line': '<graphic-line class="it" points="0 0, 9 9"></graphic-line>',
    'graphic-polygon': '<graphic-polygon class="it" points="0 0, 9 9, 9 0"></graphic-polygon>',
    'label-definition': `<graphics-overlay><graphic-point position="0 0"></graphic-point><label-definition class="it" expression="'A'"></label-definition></graphics-overlay>`,
    'image-overlay': `<image-overlay class="it" src="${IMAGE}" extent="0 0 9 9"></image-overlay>`,
    'image-frame': `<image-overlay extent="0 0 9 9"><image-frame class="it" src="${IMAGE}"></image-frame></image-overlay>`,
    'tile-layer': `<tile-layer class="it" src="${imageTiles}" max-zoom="0"></tile-layer>`,
    'elevation-layer': `<elevation-layer class="it" src="${elevationTiles}" encoding="terrarium" max-zoom="0" exaggeration="50"></elevation-layer>`,
    'mesh-layer': `<mesh-layer class="it" src="${tileset}"></mesh-layer>`,
    'satellite-layer': `<satellite-layer class="it">${SATELLITES}</satellite-layer>`,
    'orbit-path': satellites('<orbit-path class="it" satellite="all"></orbit-path>'),
    'satellite-link': `<graphic-point id="station" position="10 5"></graphic-point>${satellites('<satellite-link class="it" from="101" to="#station"></satellite-link>')}`,
    'satellite-sensor': satellites('<satellite-sensor class="it" satellite="101"></satellite-sensor>'),
  };
  const SMALL = { time: TIME, style: 'width: 120px; height: 90px' };

  it('is listed here, or is a view, a camera or plain HTML', () => {
    const others = ['scene-view', 'map-view', 'orbit-camera', 'scene-callout', 'time-slider'];
    expect([...Object.keys(SHOWN), ...others]).to.have.members(elements.map(({ tagName }) => tagName));
  });

  for (const [tag, markup] of Object.entries(SHOWN)) {
    it(`<${tag}> hides, leaves, returns, and works under a wrapper and when defined late`, async () => {
      const view = await scene(markup, SMALL);
      const element = view.querySelector('.it');
      const parent = element.parentElement;
      const shown = await picture(view);
      element.remove();
      const absent = await picture(view);
      expect(absent.differences(shown), 'it shows').to.be.above(0);
      parent.appendChild(document.createElement('div')).append(element);
      expect((await picture(view)).differences(shown), 'returned').to.equal(0);
      element.hidden = true;
      expect((await picture(view)).differences(absent), 'hidden').to.equal(0);
      element.hidden = false;
      parent.append(element);
      expect((await picture(view)).differences(shown), 'moved').to.equal(0);

      const prefix = `late-${tag}`;
      const late = mount(view.outerHTML.replace(/<(\/?)(?=[a-z]+-)/g, `<$1${prefix}-`));
      view.remove();
      defineElements({ prefix });
      expect((await picture(late)).differences(shown), 'defined late').to.equal(0);
      expect(errors).to.eql([]);
    });
  }

  it('takes properties that were set before it was defined', async () => {
    const view = mount(
      '<early-scene-view style="height: 90px"><early-graphics-overlay></early-graphics-overlay></early-scene-view>',
    );
    Object.assign(view, { basemap: 'none', paused: true, time: 5, center: [30, 0] });
    Object.assign(view.firstElementChild, {
      color: '#f00',
      data: [{ geometry: { type: 'Point', coordinates: [30, 0] } }],
    });
    defineElements({ prefix: 'early' });
    expect((await picture(view)).find([255, 0, 0]).y).to.be.closeTo(45, 0.5);
    expect(view.time).to.equal(5);
  });

  for (const tag of ['scene-view', 'map-view']) {
    it(`<${tag}> keeps its camera and one copy of each graphic when it is reinserted, at once or later`, async () => {
      const view = await scene(SHOWN['graphics-overlay'], { tag, ...SMALL });
      const parent = view.parentElement;
      await view.goTo([5, 5], { duration: 0 });
      const before = await picture(view);
      for (const wait of [false, true]) {
        view.remove();
        if (wait) await view.updateComplete;
        parent.append(view);
        expect((await picture(view)).differences(before)).to.equal(0);
        expect(view.firstElementChild.graphics.size).to.equal(1);
      }
      view.hidden = true;
      expect(view.offsetHeight).to.equal(0);
    });
  }
});
