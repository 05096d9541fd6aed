// `import source from './x.worker.js?worker'`: the worker, bundled into one classic script, as a string.
import path from 'node:path';
import { build } from 'esbuild';
import { esbuildDecoders } from './decoders.mjs';

const SUFFIX = /\.js\?worker$/;
const sourceFile = (folder, specifier) => path.resolve(folder, specifier.replace(SUFFIX, '.ts'));

/** A worker labels coordinates but never projects them, and a script cannot leave its lazy chunks behind. */
const withoutReferenceTables = {
  name: 'without-reference-tables',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, importer, path }) =>
      kind === 'dynamic-import' && /geometry[\\/]crs[\\/]/.test(importer) ? { path, external: true } : null,
    );
  },
};

async function workerModule(file) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
    write: false,
    metafile: true,
    logLevel: 'error',
    plugins: [withoutReferenceTables, esbuildDecoders],
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, used]) => used.bytesInOutput);
  return {
    code: `export default ${JSON.stringify(outputFiles[0].text)};`,
    meta: { includes: inputs.map(([input]) => path.resolve(input)) },
  };
}

export const esbuildWorkerSource = {
  name: 'worker-source',
  setup(bundler) {
    bundler.onResolve({ filter: SUFFIX }, (request) => ({
      path: sourceFile(request.resolveDir, request.path),
      namespace: 'worker',
    }));
    bundler.onLoad({ filter: /./, namespace: 'worker' }, async (file) => ({
      contents: (await workerModule(file.path)).code,
    }));
  },
};

export const rollupWorkerSource = {
  name: 'worker-source',
  resolveId: (id, importer) => (SUFFIX.test(id) ? `${sourceFile(path.dirname(importer), id)}.source` : null),
  load: (id) => (id.endsWith('.worker.ts.source') ? workerModule(id.replace(/\.source$/, '')) : null),
};
