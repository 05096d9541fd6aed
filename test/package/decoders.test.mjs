// KTX2 textures in the built package, under each kind of content security policy.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { tsImport } from 'tsx/esm/api';
import { open, screen, seen, settle } from '../support/built/browser.mjs';
import { serve } from '../support/built/serve.mjs';
import { installed } from './project.mjs';
import { html } from './scene.mjs';

const { ktx2Gltf } = await tsImport('../render/meshes/ktx2.ts', import.meta.url);
const { tile, tileset } = await tsImport('../render/meshes/tilesets.ts', import.meta.url);

/** One yellow pixel. */
const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4/58BAAT/Af9dfQKHAAAAAElFTkSuQmCC';
const WASM = "script-src 'self' 'wasm-unsafe-eval'";
const PAGE = html(
  '<script type="module" src="globe-elements.js"></script>',
  `<scene-view center="0 0" distance="200" basemap="none" sky="none" globe-color="#000">
    <mesh-layer src="tileset.json"></mesh-layer>
  </scene-view>`,
);

for (const [policy, fallback, color, error] of [
  [`${WASM}; worker-src blob:`, undefined, [255, 0, 0], /^$/],
  [WASM, undefined, [255, 0, 0], /^worker-failed: .*worker-src blob:[^\n]*$/],
  ['worker-src blob:', undefined, [0, 0, 0], /^unsupported: .*'wasm-unsafe-eval'$/],
  ['worker-src blob:', 'a.png', [255, 255, 0], /^$/],
]) {
  test(`a KTX2 texture ${fallback ? 'with' : 'without'} a fallback, under ${policy}`, async (t) => {
    const files = {
      'index.html': PAGE,
      'page.css': 'body { margin: 0 } scene-view { width: 200px; height: 150px }',
      'tileset.json': tileset(tile('/a.gltf')),
      'a.gltf': ktx2Gltf('etc1s', fallback),
      'a.png': Buffer.from(PNG, 'base64'),
    };
    const headers = { 'Content-Security-Policy': `default-src 'self'; ${policy}` };
    const { url, requests } = await serve(t, path.join(installed, 'dist/cdn'), { files, headers });
    const page = await open(t, url);
    await settle(page);
    assert.match((await seen(page)).errors.join('\n'), error);
    const pixel = (await screen(page)).at([76, 51]);
    assert.ok(
      pixel.every((value, i) => Math.abs(value - color[i]) <= 8),
      `${pixel} is not ${color}`,
    );
    assert.deepEqual(
      requests.filter((file) => !file.endsWith('.js') && !((file.slice(1) || 'index.html') in files)),
      [],
    );
  });
}
