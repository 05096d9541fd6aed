import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();
const refusals = async (code, filePath) =>
  (await eslint.lintText(code, { filePath }))[0].messages.filter(({ message }) => /only src\/io/.test(message)).length;

test('ESLint refuses requests and worker starts outside src/io', async () => {
  for (const code of [
    "fetch('a')",
    "globalThis.fetch('a')",
    'new XMLHttpRequest()',
    "new WebSocket('a')",
    "new EventSource('a')",
    "new Worker('a')",
    'new Image()',
    "document.createElement('img')",
    "navigator.sendBeacon('a')",
    "import { fromUrl } from 'geotiff'",
  ]) {
    assert.deepEqual([await refusals(code, 'src/render/a.ts'), await refusals(code, 'src/io/a.ts')], [1, 0], code);
  }
});
