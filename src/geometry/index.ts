export * from './crs/index.js';
export * from './engine/index.js';
export * from './shapes/index.js';
