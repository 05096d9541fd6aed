// What two sets of declaration files export, compared by name and by type.
import path from 'node:path';
import ts from 'typescript';
import { typeComparer } from './type-changes.mjs';

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
};
/** The files are never written, but seem to lie here, from where Lit's and three.js's types are found. */
const ROOT = path.resolve('.tmp/compared').replaceAll('\\', '/');
const libraries = new Map();

function programOf(files) {
  const disk = ts.createCompilerHost(OPTIONS);
  const host = {
    ...disk,
    directoryExists: undefined,
    fileExists: (name) => files.has(name) || disk.fileExists(name),
    getSourceFile(name, options) {
      if (files.has(name)) return ts.createSourceFile(name, files.get(name), options, true);
      if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, options));
      return libraries.get(name);
    },
  };
  return ts.createProgram([...files.keys()], OPTIONS, host);
}

/** Each thing that a module offers, as `name: [type, flow]`. A class is both a value and a type. */
function offersOf(file, checker) {
  const module = checker.getSymbolAtLocation(file);
  const offers = new Map();
  for (const value of checker.getTypeOfSymbol(module).getProperties()) {
    offers.set(value.name, [checker.getTypeOfSymbol(value), 'out']);
  }
  for (const exported of checker.getExportsOfModule(module)) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
    const flow = exported.name.endsWith('EventMap') ? 'out' : 'either';
    offers.set(`type ${exported.name}`, [checker.getDeclaredTypeOfSymbol(symbol), flow]);
  }
  const globals = file.statements.filter(ts.isModuleDeclaration).flatMap((block) => block.body.statements);
  for (const { name, heritageClauses } of globals.filter((node) => node.heritageClauses)) {
    offers.set(`global ${name.text}`, [checker.getTypeAtLocation(heritageClauses[0].types[0]), 'out']);
  }
  return offers;
}

/** `was` and `now` hold the text of declaration files by name. Users import those that are in no folder. */
export function exportChanges(was, now) {
  const placed = Object.entries({ was, now }).flatMap(([side, files]) =>
    Object.entries(files).map(([name, text]) => [`${ROOT}/${side}/${name}`, text]),
  );
  const program = programOf(new Map(placed));
  const checker = program.getTypeChecker();
  const changes = typeComparer(checker, (node) => node.getSourceFile().fileName.startsWith(ROOT));
  const entries = Object.keys(was).filter((name) => !name.includes('/'));
  const found = entries.flatMap((entry) => {
    if (!(entry in now)) return [`${entry} is gone`];
    const [before, after] = ['was', 'now'].map((side) =>
      offersOf(program.getSourceFile(`${ROOT}/${side}/${entry}`), checker),
    );
    return [...before].flatMap(([name, [type, flow]]) =>
      after.has(name) ? changes(type, after.get(name)[0], flow, name) : [`${entry} no longer exports ${name}`],
    );
  });
  return [...new Set(found)];
}
