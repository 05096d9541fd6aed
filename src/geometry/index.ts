export * from './crs/index.js';
export * from './engine/index.js';
export * from './notation/index.js';
export * from './shapes/parts/index.js';
export * from './shapes/index.js';
