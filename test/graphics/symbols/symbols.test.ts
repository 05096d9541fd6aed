import assert from 'node:assert/strict';
import { test } from 'node:test';
import { colorBy, NO_VALUE_COLOR } from '../../../src/graphics/symbols/color-by.js';
import { createPulsingColor } from '../../../src/graphics/symbols/create-pulsing-color.js';
import { compileRenderer, parseRenderer } from '../../../src/graphics/symbols/renderers.js';
import { parseSymbol } from '../../../src/graphics/symbols/parse-symbol.js';

const marker = (color) => ({ type: 'marker', color });

test('a symbol is read with its units, its unknown members and no defaults', () => {
  assert.deepEqual(parseSymbol('{"type":"solid","shape":"Cone","height":"2km","color":null,"note":[1]}'), {
    type: 'solid',
    shape: 'cone',
    height: 2000,
    note: [1],
  });
  assert.deepEqual(parseSymbol({ type: 'fill', outline: { width: '2px', dash: '8 4' } }).outline, {
    width: 2,
    dash: [8, 4],
  });
});

test("a model's animation is a clip's name, and comes back from JSON", () => {
  const symbol = { type: 'model', src: 'a.glb', animation: 'Propeller' };
  assert.deepEqual(parseSymbol(JSON.stringify(parseSymbol(symbol))), symbol);
  assert.deepEqual(parseSymbol({ ...symbol, animation: null }), { type: 'model', src: 'a.glb' });
  assert.throws(() => parseSymbol({ ...symbol, animation: true }), /model symbol: animation: true is not text/);
});

test('a bad symbol is refused with the path to its fault', () => {
  const cycle = { type: 'composite', symbols: [] };
  cycle.symbols.push(cycle);
  for (const [symbol, message] of [
    ['red', /"red" is not a symbol/],
    ['{type', /not JSON/],
    [{ type: 'blob' }, /"blob" is not one of marker/],
    [{ type: 'model' }, /"src" is missing/],
    [
      { type: 'composite', symbols: [marker('red'), { type: 'line', opacity: 50 }] },
      /item 2: line symbol: opacity: 50/,
    ],
    [{ type: 'distance-composite', ranges: [{ min: 9, max: 1, symbol: marker('red') }] }, /min exceeds max/],
    [cycle, /contains itself/],
  ]) {
    assert.throws(() => parseSymbol(symbol), { name: 'SceneError', message });
  }
});

test('a repeated object gives one copy until it is changed, at any depth', () => {
  const symbol = { type: 'composite', symbols: [marker('red')] };
  const first = parseSymbol(symbol);
  parseSymbol(marker('green'));
  assert.equal(parseSymbol(symbol), first);
  symbol.symbols[0].color = 'blue';
  assert.deepEqual(
    [first, parseSymbol(symbol)].map(({ symbols }) => symbols[0].color),
    ['red', 'blue'],
  );
});

test('renderers choose by value and by range', () => {
  const colors = (renderer, records) =>
    records.map(compileRenderer(parseRenderer(renderer))).map((symbol) => symbol?.color);
  const values = [
    { value: ['a', 1], symbol: marker('red') },
    { value: 'a, 01', symbol: marker('blue') },
  ];
  assert.deepEqual(
    colors({ type: 'unique-value', fields: ['kind', 'n'], values, defaultSymbol: marker('gray') }, [
      { KIND: 'a', n: '1.0' },
      { kind: 'a', n: '01' },
      { kind: 'b', n: 1 },
    ]),
    ['red', 'blue', 'gray'],
  );
  const breaks = [
    { min: 0, max: 10, symbol: marker('red') },
    { min: 10, symbol: marker('blue') },
  ];
  assert.deepEqual(
    colors(
      { type: 'class-breaks', field: 'n', breaks },
      [0, 10, '10.5', -1, null, ''].map((n) => ({ n })),
    ),
    ['red', 'red', 'blue', undefined, undefined, undefined],
  );
  assert.throws(() => parseRenderer({ type: 'unique-value', fields: ['a'], values }), /one value for each of the 1/);
  assert.throws(() => parseRenderer({ type: 'class-breaks', breaks }), /"field" is missing/);
});

test('categories get different colours, whatever their order', () => {
  const records = ['b', 'a', 'c', 'a', null].map((kind) => ({ kind }));
  const colors = records.map(colorBy('Kind', records).colorOf);
  assert.deepEqual(records.map(colorBy('kind', records.toReversed()).colorOf), colors);
  assert.deepEqual([new Set(colors).size, colors[4]], [4, NO_VALUE_COLOR]);
  assert.equal(colorBy('absent', records).kind, 'none');
});

test('a ramp grows lighter with the value, even where a giant dwarfs the rest', () => {
  const lightness = (hex) =>
    [0.21, 0.72, 0.07].reduce((sum, weight, i) => sum + weight * parseInt(hex.substr(1 + 2 * i, 2), 16), 0);
  for (const numbers of [
    [-5, '0', 2, 7, 10],
    [1e3, 3e3, 1e4, 3e4, 1e5, 1e7],
  ]) {
    const records = numbers.map((n) => ({ n }));
    const shades = records.map(colorBy('n', records).colorOf).map(lightness);
    assert.ok(
      shades.every((shade, i) => !i || shade > shades[i - 1] + 4),
      String(shades),
    );
  }
});

test('a pulse goes there and back in one period', () => {
  const at = (time) => createPulsingColor('#f00', 'rgb(0, 0, 200)', time, '2s');
  assert.deepEqual([0, 500, 1000, 2000, -500].map(at), [
    '#f00',
    'rgb(128, 0, 100)',
    'rgb(0, 0, 200)',
    '#f00',
    'rgb(128, 0, 100)',
  ]);
  assert.equal(createPulsingColor('red', 'gold', 250, 1000), 'color-mix(in srgb, red, gold 50.0%)');
  assert.throws(() => createPulsingColor('red', 'gold', 0, 0), /period/);
});
