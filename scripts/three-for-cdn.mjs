// three.js for the script-tag build, split so that a page with no models or objects fetches less of it.
import { realpathSync } from 'node:fs';
import path from 'node:path';

const SOURCE = realpathSync('node_modules/three/src');
const ENTRY = '\0three-entry';
const SLOTS = '\0three-slots';
const BUILT_INS = '\0three-built-ins';

/** What the renderer uses only to draw three.js's own materials and environments. Our raw shaders need none of it. */
const DEFERRED = {
  ShaderChunk: 'renderers/shaders/ShaderChunk.js',
  ShaderLib: 'renderers/shaders/ShaderLib.js',
  UniformsLib: 'renderers/shaders/UniformsLib.js',
  getDFGLUT: 'renderers/shaders/DFGLUTData.js',
  PMREMGenerator: 'extras/PMREMGenerator.js',
  WebGLCubeRenderTarget: 'renderers/WebGLCubeRenderTarget.js',
  WebGLOutput: 'renderers/webgl/WebGLOutput.js',
  BoxGeometry: 'geometries/BoxGeometry.js',
  PlaneGeometry: 'geometries/PlaneGeometry.js',
};
const RENDERER = /three\/src\/renderers\/(WebGLRenderer|webgl\/\w+)\.js$/;
/** The one module of ours through which such materials are drawn. */
const DRAWS_BUILT_INS = /\/draw-scene\.ts$/;

const names = Object.keys(DEFERRED);
const fileOf = (name) => path.join(SOURCE, DEFERRED[name]);
const from = (file) => `from ${JSON.stringify(file)};`;
const posix = (id) => id.replaceAll('\\', '/');

const MODULES = {
  [ENTRY]: `import ${JSON.stringify(BUILT_INS)}; export * ${from(path.join(SOURCE, 'Three.js'))}`,
  [SLOTS]: `export let ${names}; export function fill(parts) { [${names}] = parts; }`,
  [BUILT_INS]: [
    ...names.map((name) => `import { ${name} } ${from(fileOf(name))}`),
    `import { fill } ${from(SLOTS)} fill([${names}]);`,
  ].join('\n'),
};

/** The input for `dist/cdn/three.js`, which is all of three.js. */
export const THREE_ENTRY = ENTRY;

/**
 * Takes three.js module by module, not from its one-file build. The renderer's imports of the deferred parts become
 * live bindings, which are filled as soon as the page loads `three.js` or our code for models and objects.
 */
export function threeForCdn() {
  return {
    name: 'three-for-cdn',
    resolveId(id, importer) {
      if (id === 'three') return path.join(SOURCE, 'Three.js');
      if (id in MODULES) return { id, moduleSideEffects: id !== SLOTS };
      if (!importer || !RENDERER.test(posix(importer))) return null;
      const file = path.resolve(path.dirname(importer), id);
      return names.some((name) => fileOf(name) === file) ? SLOTS : null;
    },
    load: (id) => MODULES[id],
    transform(code, id) {
      if (!DRAWS_BUILT_INS.test(posix(id))) return null;
      return { code: `import ${JSON.stringify(BUILT_INS)};\n${code}`, map: null, moduleSideEffects: true };
    },
  };
}
