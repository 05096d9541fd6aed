// The decoders that three.js ships as scripts to be fetched, as modules that a build can hold.
import { readFileSync } from 'node:fs';

const read = (file, encoding = 'utf8') => readFileSync(`node_modules/three/examples/jsm/libs/${file}`, encoding);

/** The function that an Emscripten script declares. With no `process`, it never looks for Node's modules. */
function factory(script, name) {
  const declaration = script
    .slice(0, script.lastIndexOf("if (typeof exports === 'object' && "))
    .replace(/require\("(fs|path)"\)/g, 'undefined');
  return `((process) => {${declaration}\nreturn ${name};})()`;
}

/**
 * Emscripten's bindings build two kinds of function from text, which a security policy allows only by 'unsafe-eval'.
 * These closures do the same jobs: a call from JavaScript to C++, and one the other way.
 */
const WITHOUT_EVAL = [
  [
    /let\[args,invokerFnBody\]=createJsInvoker\(.*?\(\.\.\.closureArgs\);/,
    `var invokerFn = function (...args) {
      const types = argTypes.slice(isClassMethodFunc ? 1 : 2);
      const values = isClassMethodFunc ? [this, ...args] : args;
      const destructors = needsDestructorStack ? [] : null;
      const wired = types.map((type, i) => type.toWireType(destructors, values[i]));
      const result = cppInvokerFunc(cppTargetFunc, ...wired);
      if (destructors) runDestructors(destructors);
      else types.forEach((type, i) => type.destructorFunction?.(wired[i]));
      if (returns) return argTypes[0].fromWireType(result);
    };`,
  ],
  [
    /var functionBody=`return function \(obj, func.*?newFunc\(Function,params\)\(\.\.\.args\);/,
    `var invokerFunction = (object, method, destructors, pointer) => {
      const args = types.map((type) => {
        const value = type.readValueFromPointer(pointer);
        pointer += type.argPackAdvance;
        return value;
      });
      const result = kind === 1 ? new method(...args) : method.apply(object, args);
      if (!retType.isVoid) return emval_returnValue(retType, destructors, result);
    };`,
  ],
];

function withoutEval(script) {
  return WITHOUT_EVAL.reduce((code, [pattern, closure]) => {
    if (!pattern.test(code)) throw new Error(`three.js's Basis transcoder has changed, and no longer has ${pattern}`);
    return code.replace(pattern, () => closure);
  }, script);
}

/** The default export of each module. */
const MODULES = new Map([
  // Plain JavaScript, which runs under any security policy. The smaller build for glTF reads no point clouds.
  ['draco-decoder', () => factory(read('draco/draco_decoder.js'), 'DracoDecoderModule')],
  ['basis-transcoder', () => factory(withoutEval(read('basis/basis_transcoder.js')), 'BASIS')],
  ['basis-wasm', () => JSON.stringify(read('basis/basis_transcoder.wasm', 'base64'))],
]);

export const esbuildDecoders = {
  name: 'decoders',
  setup(bundler) {
    const filter = new RegExp(`^(${[...MODULES.keys()].join('|')})$`);
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'decoder' }));
    bundler.onLoad({ filter, namespace: 'decoder' }, ({ path }) => ({
      contents: `export default ${MODULES.get(path)()};`,
    }));
  },
};

const STAND_IN = /globalThis\.decoderGoesHere\(["'](.*?)["']\)/g;

export const rollupDecoders = {
  name: 'decoders',
  resolveId: (id) => (MODULES.has(id) ? `\0${id}` : null),
  load: (id) =>
    id[0] === '\0' && MODULES.has(id.slice(1)) ? `export default globalThis.decoderGoesHere('${id.slice(1)}');` : null,
  // They are put in last, since rollup would spend seconds looking for something to shake out of them.
  renderChunk(code) {
    const filled = code.replace(STAND_IN, (_, name) => MODULES.get(name)());
    return filled === code ? null : { code: filled, map: null };
  },
};
