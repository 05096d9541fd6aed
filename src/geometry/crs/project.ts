export { transformer } from './transformer.js';
