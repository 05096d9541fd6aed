import assert from 'node:assert/strict';
import { test } from 'node:test';
import { suggestName } from '../../src/core/nearest-name.js';
import { compileText, compileWhere } from '../../src/graphics/expression/index.js';
import { unknownMembers } from '../../src/graphics/members.js';
import { missingFields } from '../../src/graphics/missing-fields.js';
import { parseSymbol } from '../../src/graphics/symbols/parse-symbol.js';
import { parseRenderer } from '../../src/graphics/symbols/renderers.js';

test('the nearest name survives dropped, swapped and doubled letters, and any case', () => {
  const names = ['x', 'id', 'latitude', 'altitude', 'OBJECT_NAME', 'OBJECT_ID', 'population', 'speed'];
  for (const [typed, meant] of Object.entries({
    altitud: 'altitude',
    atlitude: 'altitude',
    lattitude: 'latitude',
    objectname: 'OBJECT_NAME',
    name: 'OBJECT_NAME',
    pop: 'population',
    spd: 'speed',
  })) {
    assert.equal(suggestName(typed, names), `; the nearest is "${meant}"`, typed);
  }
  assert.equal(suggestName('a', []), '');
});

test('an expression lists its fields in every spelling, but not its variables or its text', () => {
  assert.deepEqual(compileWhere(`a > 1 AND "b" = "text" OR [c d] IN ('e', a)`).fields, ['a', 'b', 'c d']);
  assert.deepEqual(compileText('var v = $feature.a; `${v} ${$feature["b"]}` + [c]').fields, ['a', 'b', 'c']);
});

test('a field is missing only if there are records and none has it', () => {
  const uses = { where: ['ALTITUDE', 'sqawk'], tooltip: ['rare'] };
  const records = [{ altitude: 1 }, { squawk: 7000 }, { rare: null }];
  assert.deepEqual(missingFields(uses, records), ['where: no record has the field "sqawk"; the nearest is "squawk"']);
  assert.deepEqual(missingFields(uses, []), []);
});

test('the search for fields ends once all are found', () => {
  let read = 0;
  function* records() {
    while (++read < 1000) yield { a: 1, b: 2 };
  }
  assert.deepEqual([missingFields({ where: ['a', 'B'] }, records()), read], [[], 2]);
});

test('unknown members of symbols are named at any depth, and kept', () => {
  const fill = { type: 'fill', colour: 'red', outline: { widht: 2 }, size: undefined };
  const symbol = { type: 'composite', symbols: [{ type: 'marker', size: 3 }, fill] };
  const expected = [
    'fill symbol: the member "colour" is unknown; the nearest is "color"',
    'outline: the member "widht" is unknown; the nearest is "width"',
  ];
  assert.deepEqual(unknownMembers(parseSymbol(symbol)), expected);
  assert.deepEqual(unknownMembers(parseRenderer({ type: 'class-breaks', field: 'a', breaks: [{ symbol }] })), expected);
  assert.deepEqual(unknownMembers(parseSymbol(symbol).symbols[0]), []);
  assert.equal(parseSymbol(fill).colour, 'red');
});
