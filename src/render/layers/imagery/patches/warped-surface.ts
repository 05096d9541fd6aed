import { wrap180 } from '../../../../core/angles.js';
import type { World } from '../../../worlds/world.js';
import type { Warp } from './warp.js';

const BISECTIONS = 20;
const SAMPLES = 9;

/** A warp in a world: what the patches of one tree share. */
export class WarpedSurface {
  /** Whether its right edge meets its left. */
  readonly wraps: boolean;
  /** The latitude at which a map ends. */
  readonly maxLatitude: number;
  /** The u and v of the middle of the part that lies on the Earth. */
  readonly #anchor: number[];

  constructor(
    readonly warp: Warp,
    readonly world: World,
  ) {
    const [left, top, right, bottom] = warp.bounds;
    const [west, , , east] = warp.toLonLat(Float64Array.of(0, 0.25, 0, 1, 0.25, 0));
    this.wraps = right - left === 1 && west !== east && Math.abs(wrap180(east - west)) < 1e-9;
    // A map that stops short of the pole draws the pole on its edge.
    const edge = world.flat ? (world.locate(world.place(0, 90, 0, [0, 0, 0]))?.[1] ?? 90) : 90;
    this.maxLatitude = edge < 89 ? edge : 90;

    const grid = Array.from({ length: SAMPLES ** 2 }, (_, i) => [
      left + ((right - left) * (i % SAMPLES)) / (SAMPLES - 1),
      top + ((bottom - top) * Math.floor(i / SAMPLES)) / (SAMPLES - 1),
      0,
    ]);
    const places = warp.toLonLat(new Float64Array(grid.flat()));
    const inside = grid.filter((_, i) => !Number.isNaN(places[i * 3]));
    this.#anchor = [0, 1].map((axis) => inside.reduce((sum, point) => sum + point[axis], 0) / inside.length);
  }

  /** Moves the listed points, which are off the Earth, toward the middle as far as the Earth's edge. */
  pullToEdge(uv: Float64Array, places: Float64Array, outside: number[]): void {
    const anchor = this.#anchor;
    const reach = new Float64Array(outside.length);
    const aim = (extra: number): Float64Array => {
      const points = new Float64Array(outside.length * 3);
      outside.forEach((point, i) => {
        for (let axis = 0; axis < 2; axis++) {
          points[i * 3 + axis] = anchor[axis] + (uv[point * 3 + axis] - anchor[axis]) * (reach[i] + extra);
        }
      });
      return points;
    };
    for (let step = 0.5, i = 0; i < BISECTIONS; i++, step /= 2) {
      const tried = this.warp.toLonLat(aim(step));
      for (let k = 0; k < reach.length; k++) if (!Number.isNaN(tried[k * 3])) reach[k] += step;
    }
    const moved = aim(0);
    const found = this.warp.toLonLat(moved.slice());
    outside.forEach((point, i) => {
      uv.set(moved.subarray(i * 3, i * 3 + 3), point * 3);
      places.set(found.subarray(i * 3, i * 3 + 3), point * 3);
    });
  }
}
