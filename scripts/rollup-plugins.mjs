import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';

/** Drops comments and indentation from templates marked as GLSL. Line ends stay, for the preprocessor. */
function compactGlsl(code) {
  return code.replace(
    /(\/\* glsl \*\/\s*`)([^`]*)/g,
    (_, opening, source) =>
      opening +
      source
        .replace(/\/\/.*$/gm, '')
        .replace(/^[ \t]+/gm, '')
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

export function minify() {
  return {
    name: 'minify',
    async renderChunk(source) {
      const options = { minify: true, format: 'esm', target: 'es2022', charset: 'utf8', legalComments: 'none' };
      return { code: (await transform(source, options)).code, map: null };
    },
  };
}

/** Writes the licences of the packages whose code ships inside ours. */
export function thirdPartyNotices() {
  const IN_SCRIPT_TAG_BUILD = ['three', 'lit'].map((name) => path.resolve('node_modules', name));
  return {
    name: 'third-party-notices',
    generateBundle() {
      const inside = [...this.getModuleIds()].map(
        (id) => /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0],
      );
      const notices = [...new Set([...inside.filter(Boolean), ...IN_SCRIPT_TAG_BUILD])].sort().map((folder) => {
        const { name, version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
        const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
        const texts = files.map((file) => readFileSync(path.join(folder, file), 'utf8').trim());
        return [`== ${name} ${version} (${license}) ==`, ...texts].join('\n\n');
      });
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: `${notices.join('\n\n\n')}\n` });
    },
  };
}
