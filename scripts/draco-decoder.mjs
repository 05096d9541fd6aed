// `import createDecoder from 'draco-decoder'`: the plain JavaScript Draco decoder that three.js ships, as a module.
// It needs neither WebAssembly nor a worker, so it runs under any content security policy.
import { readFileSync } from 'node:fs';

const FILE = 'node_modules/three/examples/jsm/libs/draco/gltf/draco_decoder.js';

const STAND_IN = 'globalThis.dracoDecoderGoesHere';

function expression() {
  const script = readFileSync(FILE, 'utf8').replace(/require\("(fs|path)"\)/g, 'undefined');
  const declaration = script.slice(0, script.lastIndexOf("if (typeof exports === 'object' && "));
  return `(() => {${declaration}\nreturn DracoDecoderModule;})()`;
}

export const esbuildDracoDecoder = {
  name: 'draco-decoder',
  setup(bundler) {
    bundler.onResolve({ filter: /^draco-decoder$/ }, ({ path }) => ({ path, namespace: 'draco' }));
    bundler.onLoad({ filter: /./, namespace: 'draco' }, () => ({ contents: `export default ${expression()};` }));
  },
};

export const rollupDracoDecoder = {
  name: 'draco-decoder',
  resolveId: (id) => (id === 'draco-decoder' ? '\0draco-decoder' : null),
  load: (id) => (id === '\0draco-decoder' ? `export default ${STAND_IN};` : null),
  // It is put in last, since rollup would spend seconds looking for something to shake out of it.
  renderChunk: (code) => (code.includes(STAND_IN) ? { code: code.replace(STAND_IN, expression), map: null } : null),
};
