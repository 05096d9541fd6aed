import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compileFunction } from 'node:vm';
import * as engine from '../../../src/geometry/engine/index.js';
import { Envelope } from '../../../src/geometry/index.js';
import { near } from './fixtures.js';

const manual = readFileSync(new URL('../../../docs/geometry-engine.md', import.meta.url), 'utf8');
const examples = [...manual.matchAll(/^\| `(\w+\(.*?)` +\| `(.*?)` +\|/gm)];
const square = 'POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))';
const scope = {
  ...engine,
  Envelope,
  square,
  shifted: engine.move(square, 5, 5),
  across: 'LINESTRING (-5 5, 15 5)',
  corner: 'LINESTRING (0 0, 10 0, 10 10)',
  here: 'POINT (0 0)',
};

test('the manual has an example of every operation', () => {
  const shown = new Set(examples.flatMap(([, code]) => code.match(/\w+(?=\()/g)));
  assert.deepEqual(
    Object.keys(engine).filter((name) => !shown.has(name)),
    [],
  );
});

test('each example gives what the manual says, to the digits shown', () => {
  for (const [, code, stated] of examples) {
    const actual = compileFunction(`return ${code}`, Object.keys(scope))(...Object.values(scope));
    if (typeof actual === 'number') near(actual, Number(stated), 0.5 / 10 ** (stated.split('.')[1]?.length ?? 0), code);
    else assert.deepEqual(actual, JSON.parse(stated), code);
  }
});
