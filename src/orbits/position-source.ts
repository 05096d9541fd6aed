import type { Numbers } from '../core/ellipsoid.js';
import type { ElementTable } from './element-table.js';

/** What became of a request for a position. From `DECAYED` up there is none. */
export const FOUND = 0;
/** There is a position, but the model's velocity is not quite the rate at which that changes. */
export const FOUND_ROUGH = 1;
export const DECAYED = 2;
export const DIVERGED = 3;

/**
 * Where the satellites of a table are, by index. A state is six numbers in TEME, written to `out` from `at`:
 * a position in metres and a velocity in metres a second.
 */
export interface PositionSource {
  readonly table: ElementTable;
  /** How many states it has computed, for a view's statistics. */
  propagations: number;
  /** Writes the state, and says whether there is one. */
  locate(index: number, time: number, out: Numbers, at?: number): boolean;
  /** Writes a state whose velocity is the true slope of the positions, as interpolation needs. Gives the outcome. */
  sample(index: number, time: number, out: Numbers, at?: number): number;
}
