import { expect } from '@open-wc/testing';
import { seeded } from '../support/oracle.js';
import { errors, frames, mount, picture, scene } from '../support/scene.js';

/** Random markup and random edits to it. */
function editor(random) {
  const one = (...choices) => choices[Math.floor(random(0, choices.length))];
  const position = (height = '') => `${Math.round(random(-40, 40))} ${Math.round(random(-40, 40))} ${height}`;
  const positions = (count, height = one('', '', 2e5)) =>
    Array.from({ length: count }, () => position(height)).join(',');
  const COMMON = {
    color: () => one('red', 'lime', 'blue', 'white'),
    opacity: () => one(0.5, 1),
    hidden: () => '',
  };
  const GRAPHIC = {
    ...COMMON,
    'z-index': () => one(-1, 1, 2),
    selected: () => '',
    'data-n': () => one(1, 2, 3),
    start: () => one('2020-01-01', '2030-01-01'),
  };
  const VALUES = {
    'graphic-point': { ...GRAPHIC, position, size: () => one(9, 25), shape: () => one('square', 'cross') },
    'graphic-line': {
      ...GRAPHIC,
      points: () => positions(one(2, 4)),
      width: () => one(3, 8),
      curve: () => one('rhumb', 'linear'),
    },
    'graphic-polygon': { ...GRAPHIC, points: () => positions(3), 'outline-width': () => one(2, 5) },
    'graphics-overlay': {
      ...COMMON,
      where: () => one('n > 1', 'n IS NULL'),
      'color-by': () => 'n',
      size: () => 15,
      extrusion: () => '[n] * 300000',
    },
  };

  function create() {
    const element = document.createElement(one(...Object.keys(VALUES), 'div'));
    const values = VALUES[element.localName];
    for (const name of ['position', 'points', 'color']) if (values?.[name]) element.setAttribute(name, values[name]());
    return element;
  }

  return (view) => {
    const all = [...view.querySelectorAll('*')];
    const insert = (element) => {
      const holds = (parent) => !parent.localName.startsWith('graphic-') && !element.contains(parent);
      const parent = one(view, ...all.filter(holds));
      parent.insertBefore(element, one(null, ...[...parent.children].filter((child) => child !== element)));
    };
    const target = one(...all);
    const action = target
      ? one('add', 'add', 'add', 'move', 'move', 'set', 'set', 'set', 'set', 'unset', 'remove')
      : 'add';
    const values = VALUES[target?.localName];
    const name = values && one(...Object.keys(values));
    if (action === 'add') insert(create());
    else if (action === 'move') insert(target);
    else if (action === 'remove') target.remove();
    else if (name && action === 'set') target.setAttribute(name, values[name]());
    else if (name) target.removeAttribute(name);
  };
}

describe('random edits to the markup', () => {
  for (const [seed, tag] of [
    [7, 'scene-view'],
    [2, 'scene-view'],
    [3, 'scene-view'],
    [4, 'scene-view'],
    [5, 'map-view'],
    [6, 'map-view'],
  ]) {
    it(`end in the picture that a fresh <${tag}> gives, with seed ${seed}`, async () => {
      const random = seeded(seed * 7919);
      const edit = editor(random);
      const view = await scene('', { tag, style: 'width: 160px; height: 120px' });
      const blank = await picture(view);
      for (let step = 0; step < 120; step++) {
        edit(view);
        const pause = random();
        if (pause < 0.08) await frames();
        else if (pause < 0.3) await Promise.resolve();
      }
      const edited = await picture(view);
      const fresh = mount(view.outerHTML);
      view.remove();
      expect(edited.differences(blank)).to.be.above(100);
      expect(edited.differences(await picture(fresh), 1)).to.equal(0);
      expect(errors).to.eql([]);
    });
  }
});
