// `import createDecoder from 'draco-decoder'`: the plain JavaScript Draco decoder that three.js ships, as a module.
// It needs neither WebAssembly nor a worker, so it runs under any content security policy.
import { readFileSync } from 'node:fs';

const FILE = 'node_modules/three/examples/jsm/libs/draco/gltf/draco_decoder.js';

function source() {
  const script = readFileSync(FILE, 'utf8').replace(/require\("(fs|path)"\)/g, 'undefined');
  return `${script.slice(0, script.lastIndexOf("if (typeof exports === 'object' && "))}\nexport default DracoDecoderModule;`;
}

export const esbuildDracoDecoder = {
  name: 'draco-decoder',
  setup(bundler) {
    bundler.onResolve({ filter: /^draco-decoder$/ }, ({ path }) => ({ path, namespace: 'draco' }));
    bundler.onLoad({ filter: /./, namespace: 'draco' }, () => ({ contents: source() }));
  },
};

export const rollupDracoDecoder = {
  name: 'draco-decoder',
  resolveId: (id) => (id === 'draco-decoder' ? '\0draco-decoder' : null),
  load: (id) => (id === '\0draco-decoder' ? source() : null),
};
