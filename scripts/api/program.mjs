import path from 'node:path';
import ts from 'typescript';

let program;

/** The source as TypeScript sees it. It is not checked here: `npm run typecheck` does that. */
export function sourceProgram() {
  if (program) return program;
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const declarations = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  return (program = ts.createProgram(fileNames, { ...options, ...declarations }));
}

export function findClass(file, name) {
  const { statements } = sourceProgram().getSourceFile(path.resolve(file));
  return statements.find((node) => ts.isClassDeclaration(node) && node.name.text === name);
}

/** Writes each name in a type that `globe-elements/pure` exports as `prefix` and the name. */
export function qualify(type, prefix) {
  const checker = sourceProgram().getTypeChecker();
  const { exports } = checker.getSymbolAtLocation(sourceProgram().getSourceFile(path.resolve('src/pure.ts')));
  return type.replace(/\b[A-Z]\w+/g, (name) => (exports.has(name) ? prefix + name : name));
}

/** Call it after writing to the source. */
export function forgetProgram() {
  program = undefined;
}
