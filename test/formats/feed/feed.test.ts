import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Feed } from '../../../src/formats/feed/feed.js';
import { GraphicCollection } from '../../../src/graphics/graphic-collection.js';

const T = Date.UTC(2024, 0, 1);

function open({ settings = {}, ...limits } = {}) {
  const graphics = new GraphicCollection();
  const warnings = [];
  const feed = new Feed(graphics, {
    settings,
    limits: () => ({ history: Infinity, maxPoints: 1000, maxGraphics: 1000, expiry: Infinity, ...limits }),
    warn: (message) => warnings.push(message),
  });
  const send = (...messages) =>
    feed.apply(
      messages.map((message) => (typeof message === 'string' ? message : JSON.stringify(message))),
      T,
    );
  return { graphics, warnings, feed, send, ids: () => [...graphics].map(({ id }) => id) };
}

test('messages add, update and remove by id', () => {
  const { graphics, send, ids, warnings } = open();
  graphics.add({ id: 'own', points: '0 0, 1 1' });
  send({
    type: 'Feature',
    id: 'a',
    geometry: { type: 'Point', coordinates: [1, 2] },
    properties: { name: 'A', speed: 1 },
  });
  const a = graphics.get('a');
  a.selected = true;
  send(
    [
      { id: 'a', position: [3, 4, 5], properties: { speed: 2 } },
      { id: 'b', lat: 6, lon: 7 },
    ],
    '{"id":"c","points":"0 0, 1 1"}\n{"op":"ping"}',
  );
  assert.deepEqual(
    [graphics.get('a') === a, a.selected, a.points, { ...a.properties }],
    [true, true, [[3, 4, 5]], { name: 'A', speed: 2 }],
  );
  assert.deepEqual(graphics.get('b').points, [[7, 6, 0]]);
  send({ op: 'remove', ids: ['b', 'unknown'] });
  assert.deepEqual(ids(), ['own', 'a', 'c']);
  send({
    op: 'replace',
    graphics: [
      { id: 'c', visible: false },
      { id: 'd', position: '1 1' },
    ],
  });
  assert.deepEqual([ids(), graphics.get('c').visible], [['own', 'c', 'd'], false]);
  send({ op: 'clear' });
  assert.deepEqual([ids(), warnings], [['own'], []]);
});

test('a bad message changes nothing, and the rest go on', () => {
  const { graphics, send, warnings } = open();
  send(
    { id: 'a', position: [1, 2] },
    'oops',
    { id: 'a', position: [1, 95] },
    { id: 'a', position: [5, 5], trail: 'x' },
    { op: 'zap' },
    { id: 'b' },
    { op: 'replace' },
    { id: 'c', position: [0, 0] },
  );
  assert.deepEqual([graphics.size, graphics.get('a').points], [2, [[1, 2, 0]]]);
  assert.deepEqual(
    warnings.map((warning) => /^message (\d)/.exec(warning)[1]),
    ['2', '3', '4', '5', '6', '7'],
  );
});

test('a track is the same whatever the order, repeats and batches of its positions', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(20), { minLength: 1 }), { minLength: 1 }), (batches) => {
      const { graphics, send } = open();
      for (const batch of batches)
        send(...batch.map((i) => ({ op: 'extend', id: 'a', position: [i, 0], time: T + i })));
      const wanted = [...new Set(batches.flat())].sort((a, b) => a - b);
      assert.deepEqual(
        graphics.get('a').points.map(([x]) => x),
        wanted,
      );
      assert.deepEqual(
        [...graphics.get('a').trackTimes],
        wanted.map((i) => T + i),
      );
      assert.deepEqual(graphics.get('a').positionAt(T + 1e6), [wanted.at(-1), 0, 0]);
    }),
    { seed: 3 },
  );
});

test('records and point features extend a track by track-field, even one from a file', () => {
  const { graphics, send } = open({ settings: { trackField: 'call', metresPerZ: 0.3048 } });
  graphics.add({ id: 'X', points: '0 0 0, 1 0 0', times: [T - 2000, T - 1000] });
  send({ call: 'X', latitude: 0, longitude: 2, altitude: 1000, timestamp: T / 1000 });
  send({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [3, 0, 2000] },
    properties: { call: 'X', time: '2024-01-01T00:00:01Z' },
  });
  assert.deepEqual(graphics.get('X').points.slice(1), [
    [1, 0, 0],
    [2, 0, 304.8],
    [3, 0, 609.6],
  ]);
  assert.deepEqual(
    [...graphics.get('X').trackTimes].map((time) => time - T),
    [-2000, -1000, 0, 1000],
  );
});

test('history, points, graphics and silence are bounded', () => {
  const extend = (i) => ({ op: 'extend', id: 'a', position: [i, 0], time: T + i * 1000 });
  for (const [limits, first] of [
    [{ maxPoints: 5 }, 95],
    [{ history: 10_000 }, 88],
  ]) {
    const { graphics, send } = open(limits);
    for (let i = 0; i < 100; i++) send(extend(i));
    assert.deepEqual([graphics.get('a').points[0][0], graphics.get('a').points.at(-1)[0]], [first, 99]);
  }
  const { send, ids, feed, warnings } = open({ maxGraphics: 2, expiry: 1000 });
  send(...['a', 'b', 'a', 'c'].map((id) => ({ id, position: [0, 0] })));
  assert.deepEqual(ids(), ['a', 'c']);
  assert.match(warnings[0], /stream-max-graphics/);
  feed.apply(['{"id":"c","properties":{}}'], T + 900);
  feed.expire(T + 1500);
  assert.deepEqual(ids(), ['c']);
});

test('a symbol cannot name another host', () => {
  const { graphics, send } = open({ settings: { baseUrl: 'wss://feed.test/live' } });
  send(
    ...['/a.png', 'https://other.test/a.png'].map((src, id) => ({
      id,
      position: [0, 0],
      symbol: { type: 'picture', src },
    })),
  );
  assert.deepEqual(
    [...graphics].map(({ symbol }) => symbol.src),
    ['https://feed.test/a.png', undefined],
  );
});
