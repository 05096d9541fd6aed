import path from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollupDecoders } from './scripts/decoders.mjs';
import { ENTRY_POINTS } from './scripts/entry-points.mjs';
import { billOfMaterials } from './scripts/notices/bill-of-materials.mjs';
import { thirdPartyNotices } from './scripts/notices/third-party-notices.mjs';
import { litWithoutDom, minify, preloadImports, typescript } from './scripts/rollup-plugins.mjs';
import { THREE_ENTRY, threeForCdn } from './scripts/three-for-cdn.mjs';
import { rollupWorkerSource } from './scripts/worker-source.mjs';

const dist = process.env.DIST ?? 'dist';
const { index, ...otherEntries } = ENTRY_POINTS;

const plugins = (...first) => [
  ...first,
  rollupWorkerSource,
  rollupDecoders,
  typescript(),
  nodeResolve({ browser: true, preferBuiltins: false }),
  commonjs({ include: /node_modules/ }),
  json(),
  thirdPartyNotices(),
  billOfMaterials(),
];

function onwarn(warning) {
  // A library's own cycles are not ours to mend.
  if (warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids.every((id) => id.includes('node_modules'))) return;
  if (['THIS_IS_UNDEFINED', 'EMPTY_BUNDLE'].includes(warning.code)) return;
  if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code)) throw new Error(warning.message);
  console.warn(warning.message);
}

/** Only the entry that registers the tags does anything by being imported. */
const treeshake = {
  moduleSideEffects: (id) => /src\/index\.ts$|node_modules\/(?!three\/)/.test(id.replaceAll('\\', '/')),
};

/** What `import 'globe-elements/react'` and its like run: they are types alone. */
const typesOnlyModule = {
  name: 'types-only-module',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'types-only.js', source: 'export {};\n' });
  },
};

/** For bundlers and Node: a file for each module, so that they can drop what is unused. */
const esm = {
  input: ENTRY_POINTS,
  external: [/^three$/, /^lit($|\/)/],
  plugins: plugins(typesOnlyModule),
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

/** For a script tag: minified, with every dependency inside. */
const cdn = {
  input: { 'globe-elements': index, ...otherEntries, three: THREE_ENTRY },
  plugins: [...plugins(threeForCdn(), litWithoutDom()), preloadImports(), minify()],
  treeshake,
  onwarn,
  output: {
    dir: path.join(dist, 'cdn'),
    chunkFileNames: ({ name }) => `chunks/${name.replace(/\.(generated|worker\.ts)$/, '')}-[hash].js`,
  },
};

const parts = {
  cdn: () => cdn,
  esm: () => esm,
  // Loading TypeScript takes a second, which the other parts can do without.
  types: async () =>
    (await import('./scripts/api/declarations.mjs')).declarations(ENTRY_POINTS, path.join(dist, 'types')),
};

export default () => Promise.all((process.env.ONLY?.split(',') ?? Object.keys(parts)).map((name) => parts[name]()));
