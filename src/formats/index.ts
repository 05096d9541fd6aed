export { SceneError, type SceneErrorCode } from '../core/scene-error.js';
export { readGraphics, type PlainGraphic, type ReadResult } from './vector/read-graphics.js';
export type { DateOrder, Field, ReadOptions, TableOptions, TimeUnit } from './vector/read-options.js';
export type { GraphicsInput } from './vector/read-records.js';
export type { GroundImage } from './vector/records/records.js';
