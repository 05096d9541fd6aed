export { open } from './open.js';
export { store } from './store.js';
export { surface } from './surface.js';
