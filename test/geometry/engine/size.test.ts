import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The gzipped size of a bundle of one export, lazy chunks included. */
async function sizeOf(name) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from './src/geometry/index.ts';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents).length;
}

test('importing distanceGeodetic alone costs under 20 kB gzipped', async (t) => {
  const size = await sizeOf('distanceGeodetic');
  t.diagnostic(`${size} bytes`);
  assert.ok(size > 5000 && size < 20_000, `${size} bytes`);
});
