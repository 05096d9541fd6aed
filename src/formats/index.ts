export { SceneError, type SceneErrorCode } from '../core/scene-error.js';
export { readGraphics, type PlainGraphic, type ReadResult } from './read-graphics.js';
export type { DateOrder, Field, ReadOptions, TableOptions, TimeUnit } from './read-options.js';
export type { GraphicsInput } from './read-records.js';
export type { GroundImage } from './records.js';
