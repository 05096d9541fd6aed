import path from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollupDracoDecoder } from './scripts/draco-decoder.mjs';
import { minify, thirdPartyNotices, typescript } from './scripts/rollup-plugins.mjs';
import { rollupWorkerSource } from './scripts/worker-source.mjs';

const dist = process.env.DIST ?? 'dist';
const libraries = {
  geometry: 'src/geometry/index.ts',
  orbits: 'src/orbits/index.ts',
  formats: 'src/formats/index.ts',
};

const plugins = (...first) => [
  ...first,
  rollupWorkerSource,
  rollupDracoDecoder,
  typescript(),
  nodeResolve({ browser: true, preferBuiltins: false }),
  commonjs({ include: /node_modules/ }),
  json(),
];

function onwarn(warning) {
  // Shapes refer to one another, but only when called.
  if (['CIRCULAR_DEPENDENCY', 'THIS_IS_UNDEFINED', 'EMPTY_BUNDLE'].includes(warning.code)) return;
  if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code)) throw new Error(warning.message);
  console.warn(warning.message);
}

/** Only the entry that registers the tags does anything by being imported. */
const treeshake = {
  moduleSideEffects: (id) => /src\/index\.ts$|node_modules\/(?!three\/)/.test(id.replaceAll('\\', '/')),
};

/** For bundlers and Node: a file for each module, so that they can drop what is unused. */
const npm = {
  input: { index: 'src/index.ts', pure: 'src/pure.ts', ...libraries },
  external: [/^three$/, /^lit($|\/)/],
  plugins: plugins(thirdPartyNotices()),
  treeshake,
  onwarn,
  output: {
    dir: path.join(dist, 'esm'),
    preserveModules: true,
    preserveModulesRoot: 'src',
    // npm leaves out any folder called node_modules.
    entryFileNames: ({ name }) => `${name.replaceAll('node_modules', 'vendor')}.js`,
  },
};

/** three.js's own modules, rather than its one-file build, so that its renderer can be a lazy chunk. */
const threeByModule = {
  name: 'three-by-module',
  resolveId: (id) => (id === 'three' ? path.resolve('node_modules/three/src/Three.js') : null),
};

/** For a script tag: minified, with every dependency inside. */
const cdn = {
  input: {
    'globe-elements': 'src/index.ts',
    pure: 'src/pure.ts',
    ...libraries,
    three: 'node_modules/three/src/Three.js',
  },
  plugins: [...plugins(threeByModule), minify()],

  treeshake,
  onwarn,
  output: {
    dir: path.join(dist, 'cdn'),
    chunkFileNames: ({ name }) => `chunks/${name.replace(/\.(generated|worker\.ts)$/, '')}-[hash].js`,
  },
};

export default process.env.ONLY === 'cdn' ? cdn : [npm, cdn];
