// The public API as one sorted page without comments, so that a diff shows each change to it and nothing else.
import ts from 'typescript';
import { declarationChunks } from './declarations.mjs';
import { ENTRY_POINTS } from '../entry-points.mjs';

const printer = ts.createPrinter({ removeComments: true });
const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.text;

export async function apiReport() {
  const chunks = await declarationChunks(ENTRY_POINTS);

  const entries = Object.keys(ENTRY_POINTS).map((entry) => {
    const names = chunks.find((chunk) => chunk.isEntry && chunk.name === entry).exports.toSorted();
    return `// globe-elements${entry === 'index' ? '' : `/${entry}`}\nexport {\n${names.join(',\n')}\n};`;
  });
  const declared = chunks
    .flatMap(({ code }) => [...ts.createSourceFile('api.d.ts', code, ts.ScriptTarget.ES2022, true).statements])
    .filter(nameOf)
    .map((node) => `${nameOf(node)} ${printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())}`)
    .sort()
    .map((text) => text.slice(text.indexOf(' ') + 1));
  return ['// Made by `npm run generate`. Names here are kept for good once released.', ...entries, ...declared].join(
    '\n\n',
  );
}
