import type { SceneErrorCode } from '../../core/scene-error.js';
import type { ElementTable } from '../element-table.js';
import type { OrbitDuration } from '../orbit-duration.js';

/** Vertices that share one record of a `PathWindow`. */
export const BLOCK_LENGTH = 16;

/** Every satellite's state at one time. */
export interface Keyframe {
  time: number;
  /** TEME position and velocity, in metres and seconds. All zero where there is none. */
  states: Float32Array;
  /** The satellites that have none: four times the index, plus the outcome of position-source.ts. */
  lost: Uint32Array;
}

export interface PathGroup {
  indexes: Uint32Array;
  lead: OrbitDuration;
  trail: OrbitDuration;
  /** `ground` is Earth-fixed and on the ellipsoid. */
  space: 'inertial' | 'earth' | 'ground';
}

/** Enough of every path to draw it at any time from `from` to `to`. */
export interface PathWindow {
  from: number;
  to: number;
  /** x, y, z, and seconds after `from`. Each path begins and ends on a vertex of zeros, which marks any gap. */
  vertices: Float32Array;
  /** For each block of vertices: the satellite, the group, and in seconds its period and the longest step between vertices. */
  blocks: Float32Array;
}

export interface LoadResult {
  table: ElementTable;
  warnings: string[];
  keyframe: Keyframe;
}

export interface Jobs {
  load: { input: { source: unknown; time: number }; result: LoadResult };
  /** Takes up a catalogue that another thread read. */
  adopt: { input: { table: ElementTable }; result: null };
  keyframe: { input: { time: number }; result: Keyframe };
  /** `key` names the rings that are kept for the next job with that key. */
  paths: { input: { key: string; groups: PathGroup[]; from: number; to: number }; result: PathWindow };
}

export type JobMessage = { [K in keyof Jobs]: { job: K } & Jobs[K]['input'] }[keyof Jobs];

export interface JobReply {
  result?: Jobs[keyof Jobs]['result'];
  error?: { code: SceneErrorCode; message: string };
  propagations: number;
  busyMs: number;
}
