// node scripts/make-draco-decoder.mjs: turns the plain JavaScript Draco decoder that three.js ships into a module.
import { readFileSync, writeFileSync } from 'node:fs';

const source = readFileSync('node_modules/three/examples/jsm/libs/draco/gltf/draco_decoder.js', 'utf8');

function cut(text, from, to, replacement) {
  const start = text.indexOf(from);
  const end = to ? text.indexOf(to, start) : text.length;
  if (start < 0 || end < 0) throw new Error(`the decoder has changed: ${from} was not found`);
  return text.slice(0, start) + replacement + text.slice(end);
}

// Bundlers would try to resolve what its branch for Node requires.
let code = cut(source, 'var ENVIRONMENT_IS_NODE=', ';', 'var ENVIRONMENT_IS_NODE=false');
code = cut(code, 'if(ENVIRONMENT_IS_NODE){var fs=', 'if(ENVIRONMENT_IS_WEB||ENVIRONMENT_IS_WORKER){', '');
code = cut(code, "if (typeof __filename !== 'undefined')", '\n', '');
code = cut(code, "if (typeof exports === 'object'", null, 'export default DracoDecoderModule as unknown;\n');

writeFileSync(
  'src/render/meshes/draco.generated.ts',
  `// @ts-nocheck\n/*! Draco, copyright The Draco Authors, Apache License 2.0: https://www.apache.org/licenses/LICENSE-2.0 */\n// Made by scripts/make-draco-decoder.mjs.${code}`,
);
