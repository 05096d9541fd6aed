// KTX2 textures in the built package, under each kind of content security policy.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { tsImport } from 'tsx/esm/api';
import { open, screen, seen, settle } from '../support/built/browser.mjs';
import { serve } from '../support/built/serve.mjs';
import { project } from './project.mjs';
import { html } from './scene.mjs';

const { ktx2Gltf } = await tsImport('../render/layers/3d-tiles/ktx2.ts', import.meta.url);
const { tile, tileset } = await tsImport('../render/layers/3d-tiles/tilesets.ts', import.meta.url);

/** One yellow pixel. */
const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4/58BAAT/Af9dfQKHAAAAAElFTkSuQmCC';
const WASM = "script-src 'self' 'wasm-unsafe-eval'";
const SCENE = `<scene-view center="0 0" distance="200" basemap="none" sky="none" globe-color="#000">
  <mesh-layer src="tileset.json"></mesh-layer>
</scene-view>`;
const [, IMPORT_MAP] = /<script type="importmap">(.*?)<\/script>/s.exec(readFileSync('docs/installing.md', 'utf8'));
const MAP_HASH = `'sha256-${createHash('sha256').update(IMPORT_MAP).digest('base64')}'`;
const HEADS = {
  cdn: '<script type="module" src="node_modules/globe-elements/dist/cdn/globe-elements.js"></script>',
  esm: `<script type="importmap">${IMPORT_MAP}</script><script type="module" src="main.js"></script>`,
};

for (const [build, policy, fallback, color, error] of [
  ['esm', `${WASM} ${MAP_HASH}; worker-src blob:`, undefined, [255, 0, 0], /^$/],
  ['cdn', `${WASM}; worker-src blob:`, undefined, [255, 0, 0], /^$/],
  ['cdn', WASM, undefined, [255, 0, 0], /^worker-failed: .*worker-src blob:[^\n]*$/],
  ['cdn', 'worker-src blob:', undefined, [0, 0, 0], /^unsupported: .*'wasm-unsafe-eval'$/],
  ['cdn', 'worker-src blob:', 'a.png', [255, 255, 0], /^$/],
]) {
  test(`a KTX2 texture ${fallback ? 'with' : 'without'} a fallback, in dist/${build}, under ${policy}`, async (t) => {
    const files = {
      'index.html': html(HEADS[build], SCENE),
      'main.js': "import 'globe-elements';",
      'page.css': 'body { margin: 0 } scene-view { width: 200px; height: 150px }',
      'tileset.json': tileset(tile('a.gltf')),
      'a.gltf': ktx2Gltf('etc1s', fallback),
      'a.png': Buffer.from(PNG, 'base64'),
    };
    const headers = { 'Content-Security-Policy': `default-src 'self'; ${policy}` };
    const { url, requests } = await serve(t, project, { files, headers });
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
