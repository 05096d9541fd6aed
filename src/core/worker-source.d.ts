/** `import source from './x.worker.js?worker'` gives that module, bundled, as text. See scripts/worker-source.mjs. */
declare module '*?worker' {
  const source: string;
  export default source;
}
