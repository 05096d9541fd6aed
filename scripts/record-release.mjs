// node scripts/record-release.mjs [FOLDER]: records what a built checkout promises, for `npm run test:release`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { examplesIn } from '../test/demo/examples.mjs';
import { inBuild } from '../test/release/in-build.mjs';
import { publicNames } from './release/public-names.mjs';
import { RECORDS, declarationFiles } from './release/records.mjs';

const checkout = process.argv[2] ?? '.';
const read = (file) => JSON.parse(readFileSync(path.join(checkout, file), 'utf8'));
const description = read('package.json');

function write(name, content) {
  const file = path.join(RECORDS, description.version, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, typeof content === 'string' ? content : `${JSON.stringify(content, null, 1)}\n`);
}

write('names.json', publicNames(read('custom-elements.json'), description));

const printer = ts.createPrinter({ removeComments: true });
for (const [name, text] of Object.entries(declarationFiles(path.join(checkout, 'dist/types')))) {
  // The frameworks' types only refer to the others.
  if (/^(react|vue|svelte)\./.test(name)) continue;
  write(`types/${name}`, printer.printFile(ts.createSourceFile(name, text, ts.ScriptTarget.ES2022, true)));
}

write('examples.json', examplesIn(checkout));

const build = await inBuild(path.join(checkout, 'dist/cdn'));
const stored = await build.call('store');
write('stored.json', stored);
const opened = {};
for (const [kind, items] of Object.entries(stored)) opened[kind] = await build.call('open', kind, items);
write('opened.json', opened);
write('surface.json', await build.call('surface', read('custom-elements.json')));
await build.close();
