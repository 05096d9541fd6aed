// The package's type declarations: those of the source, less all that is not API, bundled.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { editorData } from './editor-data.mjs';
import { elementMembers, tagOf } from './element-members.mjs';
import { frameworkTypes } from './framework-types.mjs';
import { findClass, qualify, sourceProgram } from './program.mjs';

/** The packages that users have. A type from any other would not resolve for them. */
const PUBLIC_PACKAGES = /^(lit|three|geojson)$/;
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

function listenerOverloads(name, tag, api) {
  const events = `HTMLElementEventMap & ${api}GlobeElementEventMap['${tag}']`;
  return ['add', 'remove'].map((verb) => {
    const options = `options?: boolean | ${verb === 'add' ? 'Add' : ''}EventListenerOptions`;
    const listener = `(this: ${name}, event: (${events})[K]) => unknown`;
    return `
    ${verb}EventListener<K extends keyof (${events})>(type: K, listener: ${listener}, ${options}): void;
    ${verb}EventListener(type: string, listener: EventListenerOrEventListenerObject, ${options}): void;`;
  });
}

/** Elements show their public members alone, with setters as generous as they really are, and typed events. */
function* elementEdits(node, source, api) {
  const members = elementMembers(source);
  const remove = (from, to) => [from, to, ''];
  // Type parameters of base classes serve only their internals.
  for (const list of [node.typeParameters, node.heritageClauses?.[0].types[0].typeArguments]) {
    if (list) yield remove(list.pos - 1, list.end + 1);
  }
  for (const member of node.members) {
    const name = member.name?.getText();
    const { accepts } = members.get(name) ?? {};
    if (!members.has(name) || (ts.isSetAccessor(member) && accepts)) yield remove(member.pos, member.end);
    else if (accepts) {
      const type = member.type.getText();
      const taken = [type, ...accepts.map((part) => qualify(part, api))].join(' | ');
      yield [member.getStart(), member.end, `get ${name}(): ${type};\n    set ${name}(value: ${taken});`];
    }
  }
  const tag = tagOf(source);
  if (tag) yield [node.members.end, node.members.end, listenerOverloads(node.name.text, tag, api).join('')];
}

/** `#private` stays, and so does a hidden constructor: both say what users cannot do. */
function* classEdits(node) {
  for (const member of node.members) {
    const isHidden = ts.getCombinedModifierFlags(member) & HIDDEN && !ts.isConstructorDeclaration(member);
    if (isHidden) yield [member.pos, member.end, ''];
  }
}

/** Most imports served only what was stripped, and each would have more of the source compiled. */
function withoutUnusedImports(code) {
  const IMPORT = /^import (?:type )?{([^}]*)} from .*\n/gm;
  const used = new Set(code.replace(IMPORT, '').match(/\w+/g));
  const isUsed = (name) => used.has(name.trim().split(' ').at(-1));
  return code.replace(IMPORT, (line, names) => (names.split(',').some(isUsed) ? line : ''));
}

function publicDeclarations(file) {
  const program = sourceProgram();
  let text;
  program.emit(program.getSourceFile(file), (_, written) => (text = written), undefined, true);
  const pure = path.relative(path.dirname(file), 'src/pure.js').replaceAll('\\', '/');
  const edits = ts
    .createSourceFile('types.d.ts', text, ts.ScriptTarget.ES2022, true)
    .statements.filter(ts.isClassDeclaration)
    .flatMap((node) => {
      const source = findClass(file, node.name.text);
      const isElement = program.getTypeChecker().getTypeAtLocation(source).getProperty('attachShadow');
      return [...(isElement ? elementEdits(node, source, `import('./${pure}').`) : classEdits(node))];
    });
  const edited = edits.reduceRight((code, [from, to, insert]) => code.slice(0, from) + insert + code.slice(to), text);
  return withoutUnusedImports(edited);
}

/** Gives each module of the source as its declarations, and only when a public type leads to it. */
const declarationsOfSource = {
  name: 'declarations-of-source',
  resolveId(id, importer) {
    if (importer && !id.startsWith('.')) return { id, external: true, moduleSideEffects: false };
    const base = path.resolve(importer ? path.dirname(importer) : '', id).replace(/\.(js|d\.ts)$/, '');
    return existsSync(`${base}.ts`) ? `${base}.d.ts` : null;
  },
  load: (id) => publicDeclarations(id.replace(/\.d\.ts$/, '.ts')),
  renderChunk(_, { imports, fileName }) {
    const leaked = imports.filter((id) => !id.endsWith('.d.ts') && !PUBLIC_PACKAGES.test(id));
    if (leaked.length) this.error(`${fileName} exposes types of ${leaked.join(', ')}, which users do not have`);
  },
};

/** The bundler forgets that a class was exported as a type alone, and would promise a value that is not there. */
const typeOnlyExports = {
  name: 'type-only-exports',
  generateBundle(_, bundle) {
    const checker = sourceProgram().getTypeChecker();
    for (const chunk of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
      const source = sourceProgram().getSourceFile(chunk.facadeModuleId.replace(/\.d\.ts$/, '.ts'));
      const values = checker.getTypeOfSymbol(checker.getSymbolAtLocation(source)).getProperties();
      const mark = (name) => (values.some((value) => value.name === name.split(' ').at(-1)) ? name : `type ${name}`);
      chunk.code = chunk.code.replace(/(?<=^export { )[^}]+(?= })/gm, (names) =>
        names.split(', ').map(mark).join(', '),
      );
    }
  },
};

const fromManifest = {
  name: 'from-manifest',
  generateBundle() {
    const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    const elements = modules.flatMap((module) => module.declarations);
    const files = { ...frameworkTypes(elements), 'html-custom-data.json': JSON.stringify(editorData(elements)) };
    for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: 'asset', fileName, source });
  },
};

/** A rollup configuration. */
export function declarations(entries, dir) {
  return {
    // Given sources, the bundler would compile them a second time.
    input: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, file.replace(/ts$/, 'd.ts')])),
    plugins: [declarationsOfSource, dts(), typeOnlyExports, fromManifest],
    onwarn(warning) {
      // An export is kept for good, so some types in signatures have none.
      if (/no public re-export/.test(warning.message)) return;
      if (!['CIRCULAR_DEPENDENCY', 'UNUSED_EXTERNAL_IMPORT'].includes(warning.code)) throw new Error(warning.message);
    },
    output: { dir, chunkFileNames: 'shared/[name].ts', minifyInternalExports: false, hoistTransitiveImports: false },
  };
}

/** The files that the build would write. */
export async function declarationChunks(entries) {
  const { output: options, ...config } = declarations(entries);
  return (await (await rollup(config)).generate(options)).output.filter((file) => file.type === 'chunk');
}
