import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ReactiveElement } from 'lit';
import * as api from '../../src/pure.js';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));

function ancestorsOf(Class) {
  const Parent = Object.getPrototypeOf(Class);
  return Parent === ReactiveElement ? [] : [Parent, ...ancestorsOf(Parent)];
}

const addsAttributes = (Class) =>
  Class.observedAttributes.some(
    (name) => name !== 'hidden' && !Object.getPrototypeOf(Class).observedAttributes?.includes(name),
  );

for (const { path, declarations } of modules) {
  const [{ tagName, name }] = declarations;
  test(`<${tagName}> has a file of its own, at most three ancestors, and attributes from at most one`, () => {
    const ancestors = ancestorsOf(api[name]);
    const names = ancestors.map((Class) => Class.name).join(' < ');
    assert.equal(path, `dist/esm/elements/${tagName}.js`);
    assert.ok(ancestors.length <= 3, names);
    assert.ok(addsAttributes(api[name]), 'it declares attributes itself');
    assert.ok(ancestors.filter(addsAttributes).length <= 1, names);
  });
}
