// A chunk of its own: a page that may not start workers, or Node, has no use for this text.
export { default as source } from './tiff.worker.js?worker';
