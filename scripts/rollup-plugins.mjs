import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { minify as minifyWithOxc } from 'oxc-minify';

/** Drops comments and needless spaces from templates marked as GLSL. Line ends stay, for the preprocessor. */
function compactGlsl(code) {
  return code.replace(
    /(\/\* glsl \*\/\s*`)((?:\\[^]|[^`\\])*)/g,
    (_, opening, source) =>
      opening +
      source
        .replace(/\/\/.*$/gm, '')
        .replace(/^[ \t]+/gm, '')
        // Directives keep their spaces, and so does the JavaScript in a placeholder.
        .replace(/^#.*|\$\{[^}]*\}| ?([=,*/?:<>{}]|&&|\|\|) ?/gm, (kept, operator) => operator ?? kept)
        .replace(/\n{2,}/g, '\n'),
  );
}

/** Strips types with esbuild. Checking them, and writing declarations, is left to tsc. */
export function typescript() {
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
  return {
    name: 'typescript',
    resolveId(id, importer) {
      if (!importer?.endsWith('.ts') || !id.startsWith('.')) return null;
      const file = path.resolve(path.dirname(importer), id.replace(/\.js$/, '.ts'));
      return existsSync(file) ? file : null;
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const options = { loader: 'ts', target: 'es2022', sourcefile: id, tsconfigRaw: { compilerOptions } };
      return { code: (await transform(compactGlsl(source), options)).code, map: null };
    },
  };
}

/** Oxc's output is about 3% smaller than esbuild's, after gzip. */
export function minify() {
  return {
    name: 'minify',
    async renderChunk(source, { fileName }) {
      const { code, errors } = await minifyWithOxc(fileName, source, { module: true, compress: { target: 'es2022' } });
      if (errors.length) this.error(errors[0].message);
      return { code, map: null };
    },
  };
}

/** Asks for a lazy chunk's own imports along with it, which saves a round trip. Its import reports any failure. */
export function preloadImports() {
  return {
    name: 'preload-imports',
    renderDynamicImport({ chunk, getTargetChunkImports }) {
      // A Set's iterator also meets what is added meanwhile.
      const loaded = new Set(chunk.moduleIds);
      for (const id of loaded) for (const imported of this.getModuleInfo(id).importedIds) loaded.add(imported);
      const files = (getTargetChunkImports() ?? [])
        .filter((target) => !target.chunk.moduleIds.some((id) => loaded.has(id)))
        .map((target) => target.resolvedImportPath);
      if (!files.length) return null;
      return { left: `([${files}].map((file) => import(file).catch(() => {})), import(`, right: '))' };
    },
  };
}

/** Lit's browser build reaches for the DOM as it loads. With stand-ins, a server can import the script-tag build. */
export function litWithoutDom() {
  const STAND_INS = [
    [/reactive-element\.js$/, /extends HTMLElement\b/, 'extends (globalThis.HTMLElement ?? Object)'],
    [/css-tag\.js$/, /instanceof CSSStyleSheet\b/g, 'instanceof (globalThis.CSSStyleSheet ?? class {})'],
    [/lit-html\.js$/, /=\s*document\b/, '= globalThis.document ?? { createTreeWalker() {} }'],
  ];
  return {
    name: 'lit-without-dom',
    transform(code, id) {
      const [, found, replacement] = STAND_INS.find(([file]) => file.test(id)) ?? [];
      return found ? { code: code.replace(found, replacement), map: null } : null;
    },
  };
}
