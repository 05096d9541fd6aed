// The source's use of built-in objects, against MDN's data on when each browser got them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { sourceProgram } from '../../scripts/api/program.mjs';

const { api, javascript, css } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** Features with a fallback, and the one that the manual gives a version of its own. */
const EXCEPTIONS = [/^VideoFrame\b/, /VideoFrameCallback$/];

/** What the compiler cannot tell from a name. */
const UNNAMED = {
  'WebGL 2': api.WebGL2RenderingContext,
  'static blocks': javascript.classes.static.initialization_blocks,
  'lookbehind in regular expressions': javascript.regular_expressions.lookbehind_assertion,
  'color-mix()': css.types.color['color-mix'],
  'container queries': css['at-rules'].container,
};

function featureOf(declaration, name) {
  const owner = declaration.parent.name?.text ?? declaration.parent.parent?.name?.text;
  if (!owner) return [name, api[name] ?? javascript.builtins[name] ?? api.Window[name]];
  const type = owner.replace(/^Readonly|Constructor$|Base$|Overloads$/g, '').replace(/^\w+\d\w*Array$/, 'TypedArray');
  const members = api[type] ?? javascript.builtins[type] ?? javascript.builtins.Intl[type];
  return [`${type}.${name}`, members?.[name] ?? members?.[`${name}_static`]];
}

function featuresUsed() {
  const program = sourceProgram();
  const checker = program.getTypeChecker();
  const used = new Map(Object.entries(UNNAMED).map(([name, data]) => [name, { data, file: 'src' }]));
  function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    for (const declaration of (ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.declarations) || []) {
      if (!program.isSourceFileDefaultLibrary(declaration.getSourceFile())) continue;
      const [name, data] = featureOf(declaration, node.text);
      if (data) used.set(name, { data, file: path.relative('.', node.getSourceFile().fileName) });
    }
    ts.forEachChild(node, visit);
  }
  for (const file of program.getRootFileNames()) visit(program.getSourceFile(file));
  return used;
}

/** The first version with the feature under its own name and behind no flag. */
function firstVersion({ __compat }, browser) {
  const plain = [__compat.support[browser]]
    .flat()
    .filter((entry) => !entry.flags && !entry.prefix && !entry.alternative_name);
  return Math.min(...plain.map((entry) => parseFloat(String(entry.version_added).replace('≤', '')) || Infinity));
}

const used = [...featuresUsed()].filter(([name]) => !EXCEPTIONS.some((pattern) => pattern.test(name)));
const manual = readFileSync('docs/installing.md', 'utf8');

for (const browser of ['Chrome', 'Firefox', 'Safari']) {
  test(`the oldest ${browser} that the manual names is the first with every feature used`, () => {
    const named = Number(new RegExp(`^\\| ${browser}[^|]*\\| ([\\d.]+)`, 'm').exec(manual)?.[1]);
    const needs = used.map(([name, { data, file }]) => ({
      name,
      file,
      since: firstVersion(data, browser.toLowerCase()),
    }));
    assert.deepEqual(
      needs.filter(({ since }) => since > named),
      [],
    );
    assert.equal(Math.max(...needs.map(({ since }) => since)), named);
  });
}

test('the manual names the oldest Firefox that follows a video', () => {
  const since = firstVersion(api.HTMLVideoElement.requestVideoFrameCallback, 'firefox');
  assert.ok(manual.includes(`needs ${since}`));
});
