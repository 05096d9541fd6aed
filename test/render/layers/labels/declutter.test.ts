import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { LabelDefinition } from '../../../../src/graphics/labels/label-definition.js';
import { ScreenBox } from '../../../../src/render/layers/labels/declutter/box-grid.js';
import { Declutter } from '../../../../src/render/layers/labels/declutter/declutter.js';
import { Label } from '../../../../src/render/layers/labels/label.js';
import { resolvePlacement } from '../../../../src/render/layers/labels/label-layout.js';

/** A 40 by 10 label, centred on its anchor unless the JSON says otherwise. */
function label(x, y, priority, json = {}, kind = 'point') {
  const definition = LabelDefinition.fromJSON({ labelPlacement: 'center-center', offsetDistance: 0, ...json });
  return Object.assign(new Label({}, resolvePlacement(definition, kind)), {
    x,
    y,
    priority,
    text: 'a',
    direction: 0,
    radius: 0,
  });
}

function scene(labels, obstacles = []) {
  const declutter = new Declutter({
    width: 400,
    height: 300,
    locate: ({ x, y, direction, radius }, spot) =>
      !!Object.assign(spot, {
        x,
        y,
        cos: Math.cos(direction),
        sin: Math.sin(direction),
        radiusX: radius,
        radiusY: radius,
      }),
    measure: (item) => Object.assign(item, { width: 40, height: 10, measured: true }),
    admit: () => true,
    addObstacles: (grid) => obstacles.forEach((box) => grid.add(box)),
    interiorCost: () => 0,
  });
  declutter.setCandidates(labels.toSorted((a, b) => a.priority - b.priority));
  const frame = (outOfTime = () => false) => {
    declutter.follow();
    declutter.sweep(outOfTime);
    return labels.map((item) => item.state === 'shown');
  };
  return { declutter, frame };
}

const centre = ({ box }) => [Math.round(box.x), Math.round(box.y)];
const gap = (a, b) => Math.max(Math.abs(a.x - b.x) - 40, Math.abs(a.y - b.y) - 10);

test('as labels move, none overlap, and each hidden one has a rival of its rank or better', () => {
  const mover = fc.tuple(
    fc.nat(200),
    fc.nat(100),
    fc.nat(3),
    fc.integer({ min: -4, max: 4 }),
    fc.integer({ min: -4, max: 4 }),
  );
  fc.assert(
    fc.property(fc.array(mover, { minLength: 30, maxLength: 80 }), (movers) => {
      const labels = movers.map(([x, y, priority]) => label(100 + x, 100 + y, priority));
      const { frame, declutter } = scene(labels);
      for (let step = 0; step < 15; step++) {
        frame();
        const shown = labels.filter((item) => item.state === 'shown');
        assert.equal(declutter.placed.length, shown.length);
        for (const a of labels) {
          if (a.state === 'shown') assert.ok(shown.every((b) => a === b || gap(a, b) >= 0));
          else assert.ok(shown.some((b) => b.priority <= a.priority && gap(a, b) < 4));
        }
        labels.forEach((item, i) => Object.assign(item, { x: item.x + movers[i][3], y: item.y + movers[i][4] }));
      }
    }),
    { seed: 5, numRuns: 60 },
  );
});

test('a label that trembles at the edge of another does not blink', () => {
  const labels = [label(100, 100, 1), label(150, 100, 2)];
  const { frame } = scene(labels);
  const seen = [150, 141, 139, 141, 139, 143, 145, 141].map((x) => ((labels[1].x = x), frame()[1]));
  assert.deepEqual(seen, [true, true, false, false, false, false, true, true]);
});

test('among equals the one that is there stays, and a better one takes over', () => {
  const labels = [label(-500, 100, 2), label(100, 100, 2), label(-500, 100, 1)];
  const { frame } = scene(labels);
  frame();
  labels[0].x = 100;
  assert.deepEqual(frame(), [false, true, false]);
  labels[2].x = 100;
  assert.deepEqual(frame(), [false, false, true]);
});

test('with little time in each frame, a lesser label is not shown in room that a better one will take', () => {
  const [blocker, better, lesser] = [label(100, 100, 0), label(100, 100, 1), label(100, 100, 3)];
  const crowd = Array.from({ length: 100 }, () => label(-500, 0, 2));
  const { frame } = scene([blocker, better, lesser, ...crowd]);
  frame();
  frame(() => true);
  blocker.x = -500;
  const frames = Array.from({ length: 20 }, () => frame(() => true));
  assert.ok(frames.every((shown) => !shown[2]));
  assert.ok(frames.at(-1)[1]);
});

test('each strategy treats a taken place in its own way', () => {
  const meet = (first, second) => {
    const labels = [first, second].map((json, i) => label(100, 100, i, { labelPlacement: 'above-right', ...json }));
    return scene(labels).frame()[1] && centre(labels[1]);
  };
  assert.equal(meet({}, {}), false);
  assert.deepEqual(meet({}, { deconflictionStrategy: 'none' }), [120, 95]);
  assert.deepEqual(meet({ allowOverlapOfLabel: 'allow' }, {}), [120, 95]);
  assert.notDeepEqual(meet({ allowOverlapOfLabel: 'avoid' }, {}) || [120, 95], [120, 95]);
  assert.notDeepEqual(meet({}, { deconflictionStrategy: 'dynamicNeverRemove' }) || [120, 95], [120, 95]);

  const pair = [0, 1].map((i) =>
    Object.assign(label(100, 100, i, { labelPlacement: 'center-right', deconflictionStrategy: 'dynamic' }), {
      radius: 20,
    }),
  );
  assert.deepEqual(scene(pair).frame(), [true, true]);
  assert.ok(gap(pair[0].box, pair[1].box) >= 4);

  const wall = new ScreenBox().set(200, 150, 200, 150);
  const hemmed = ['dynamic', 'dynamicNeverRemove'].map((deconflictionStrategy) =>
    label(100, 100, 1, { deconflictionStrategy }),
  );
  assert.deepEqual(scene(hemmed, [wall]).frame(), [false, true]);
});

test('a label on a line reads left to right, on the side asked for, whichever way the line runs', () => {
  for (const [labelPlacement, direction, expected] of [
    ['above-along', 0, [100, 95]],
    ['above-along', Math.PI, [100, 95]],
    ['below-start', 0, [120, 105]],
    ['center-before', 0, [80, 100]],
    ['center-before', Math.PI, [120, 100]],
    ['center-after', Math.PI / 2, [100, 120]],
    ['above-end', 0, [80, 95]],
  ]) {
    const item = Object.assign(label(100, 100, 1, { labelPlacement }, 'line'), { direction });
    scene([item]).frame();
    assert.deepEqual(centre(item), expected, labelPlacement);
    assert.ok(item.box.cos >= 0);
  }
});

test('turned labels collide by their own shapes', () => {
  const slanted = (x) =>
    Object.assign(label(x, 100, x, { labelPlacement: 'center-along' }, 'line'), { direction: Math.PI / 4 });
  assert.deepEqual(scene([slanted(100), slanted(110), slanted(122)]).frame(), [true, false, true]);
});

test('duplicates are removed within their distance', () => {
  const json = { removeDuplicates: 'all', removeDuplicatesDistance: 75 };
  assert.deepEqual(scene([50, 140, 250].map((x) => label(x, 100, x, json))).frame(), [true, false, true]);
});

test('a shown label keeps lesser ones off its symbol, yet points that share a place each get a side', () => {
  const dot = (x, y, priority, labelPlacement) =>
    Object.assign(label(x, y, priority, { labelPlacement }), { radius: 4 });
  assert.deepEqual(scene([dot(100, 100, 1, 'above-center'), dot(100, 100, 2, 'below-center')]).frame(), [true, true]);
  const across = [Object.assign(dot(100, 100, 1, 'above-center'), { radius: 20 }), dot(70, 100, 2, 'center-right')];
  assert.deepEqual(scene(across).frame(), [true, false]);
});
