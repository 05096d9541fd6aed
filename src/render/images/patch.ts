import { clamp } from '../../core/angles.js';
import { VertexArray } from '../gl/vertex-array.js';
import type { World } from '../world.js';
import { PatchBox } from './patch-box.js';
import type { Warp } from './warp.js';

/** Cells along a patch's side. */
export const CELLS = 16;
const SIDE = CELLS + 1;
/** The centres of the cells follow the vertices. They measure the mesh's error, and are not drawn. */
const CENTRES = SIDE * SIDE;
const POINTS = CENTRES + CELLS * CELLS;
const BISECTIONS = 20;
/** At a pole, patches get thinner without end. Splitting them past this only multiplies them. */
const MAX_POLAR_ASPECT = 20;

/** What the patches of one tree share. */
export interface Sheet {
  warp: Warp;
  world: World;
  /** A u and v that lie on the Earth. */
  anchor: [number, number];
}

/** Moves points that are off the Earth toward the anchor, as far as the Earth's edge. */
function pullToEdge({ warp, anchor }: Sheet, uv: Float64Array, places: Float64Array, outside: number[]): void {
  const reach = new Float64Array(outside.length);
  const probe = new Float64Array(outside.length * 3);
  const aim = (extra: number): Float64Array => {
    outside.forEach((point, i) => {
      for (let axis = 0; axis < 2; axis++) {
        probe[i * 3 + axis] = anchor[axis] + (uv[point * 3 + axis] - anchor[axis]) * (reach[i] + extra);
      }
      probe[i * 3 + 2] = 0;
    });
    return probe;
  };
  for (let step = 0.5, i = 0; i < BISECTIONS; i++, step /= 2) {
    warp.toLonLat(aim(step));
    for (let k = 0; k < reach.length; k++) if (!Number.isNaN(probe[k * 3])) reach[k] += step;
  }
  const found = warp.toLonLat(aim(0).slice());
  outside.forEach((point, i) => {
    uv.set(probe.subarray(i * 3, i * 3 + 3), point * 3);
    places.set(found.subarray(i * 3, i * 3 + 3), point * 3);
  });
}

/** One square of a pyramid, as a grid of points on the ground. */
export class Patch {
  /** Null if none of it is to be seen. */
  readonly box: PatchBox | null = null;
  /** The furthest that the mesh strays from the true ground, in world units. 0 if splitting would not help. */
  error = 0;
  /** The side that it would have if it were all like its largest cell. */
  size = 0;
  children?: Patch[];
  /** The selection that last came to it. */
  visited = 0;
  readonly #flat: boolean;
  readonly #points = new Float64Array(POINTS * 3);
  /** From 0 to 1 across the patch. */
  readonly #uv = new Float32Array(CENTRES * 2);
  /** The first vertex of each cell that is drawn. */
  readonly #cells: number[] = [];
  #mesh?: { joins: number; vertices: VertexArray };

  constructor(
    sheet: Sheet,
    readonly z: number,
    readonly x: number,
    readonly y: number,
  ) {
    const { warp, world } = sheet;
    const [left, top, right, bottom] = warp.bounds;
    const scale = 2 ** z;
    const uv = new Float64Array(POINTS * 3);
    this.#flat = world.flat;
    for (let i = 0; i < CENTRES; i++) {
      uv[i * 3] = clamp((x + (i % SIDE) / CELLS) / scale, left, right);
      uv[i * 3 + 1] = clamp((y + Math.floor(i / SIDE) / CELLS) / scale, top, bottom);
    }
    for (let cell = 0; cell < CELLS * CELLS; cell++) {
      const first = (cell + Math.floor(cell / CELLS)) * 3;
      for (let axis = 0; axis < 2; axis++) {
        uv[(CENTRES + cell) * 3 + axis] = (uv[first + axis] + uv[first + (SIDE + 1) * 3 + axis]) / 2;
      }
    }
    const places = warp.toLonLat(uv.slice());
    const isOutside = Array.from({ length: CENTRES }, (_, i) => Number.isNaN(places[i * 3]));
    const areas = this.#chooseCells(uv, isOutside);
    if (!this.#cells.length) return;
    const outside = new Set(this.#cells.flatMap((first) => corners(first).filter((i) => isOutside[i])));
    if (outside.size) pullToEdge(sheet, uv, places, [...outside]);

    for (let at = 0; at < places.length; at += 3) world.place(places[at], places[at + 1], 0, this.#points, at);
    for (let i = 0; i < CENTRES; i++) {
      this.#uv[i * 2] = uv[i * 3] * scale - x;
      this.#uv[i * 2 + 1] = uv[i * 3 + 1] * scale - y;
    }
    const sag = this.#measure(areas, outside);
    if (!this.#cells.length) return;
    const middle = this.#cells[(this.#cells.length * 17) >> 5] * 3;
    const { east, north, up } = world.axes(places[middle], places[middle + 1]);
    this.box = new PatchBox([east, north, up], this.#points, sag);
  }

  /**
   * Its triangles. `joins` has three bits for each of the left, top, right and bottom edge: how many levels coarser the
   * neighbour there is. That edge then uses only the neighbour's vertices, which leaves no crack.
   */
  mesh(joins: number): VertexArray {
    if (this.#mesh?.joins === joins) return this.#mesh.vertices;
    this.dispose();
    const exact = this.#points.subarray(0, CENTRES * 3);
    const high = new Float32Array(exact);
    const low = high.map((rounded, i) => exact[i] - rounded);
    const join = (vertex: number): number => {
      let [column, row] = [vertex % SIDE, Math.floor(vertex / SIDE)];
      if (column % CELLS === 0) row &= -1 << ((joins >> (column ? 6 : 0)) & 7);
      else if (row % CELLS === 0) column &= -1 << ((joins >> (row ? 9 : 3)) & 7);
      return Number.isNaN(exact[(row * SIDE + column) * 3]) ? vertex : row * SIDE + column;
    };
    const indices: number[] = [];
    for (const first of this.#cells) {
      const [a, b, c, d] = corners(first).map(join);
      indices.push(...this.#facingOut(a, b, d), ...this.#facingOut(a, d, c));
    }
    const attributes = [
      { data: high, size: 3 },
      { data: low, size: 3 },
      { data: this.#uv, size: 2 },
    ];
    this.#mesh = { joins, vertices: new VertexArray(attributes, new Uint16Array(indices)) };
    return this.#mesh.vertices;
  }

  dispose(): void {
    this.#mesh?.vertices.dispose();
    this.#mesh = undefined;
  }

  /** Keeps the cells that have an area and touch the Earth, and gives each one's share of the patch. */
  #chooseCells(uv: Float64Array, isOutside: boolean[]): number[] {
    const areas = [];
    for (let cell = 0; cell < CELLS * CELLS; cell++) {
      const first = cell + Math.floor(cell / CELLS);
      const [from, to] = [first * 3, (first + SIDE + 1) * 3];
      const area = (uv[to] - uv[from]) * (uv[to + 1] - uv[from + 1]) * 4 ** this.z;
      if (!area || corners(first).every((i) => isOutside[i])) continue;
      this.#cells.push(first);
      areas.push(area);
    }
    return areas;
  }

  /** Sets `size` and `error`, drops cells that a map's edge tears, and gives the greatest sag. */
  #measure(areas: number[], moved: Set<number>): number {
    const p = this.#points;
    const length = (i: number, j: number): number =>
      Math.sqrt((p[i * 3] - p[j * 3]) ** 2 + (p[i * 3 + 1] - p[j * 3 + 1]) ** 2 + (p[i * 3 + 2] - p[j * 3 + 2]) ** 2);
    // The distance from the middle of i and j to k.
    const miss = (i: number, j: number, k: number): number => {
      let squared = 0;
      for (let axis = 0; axis < 3; axis++) squared += ((p[i * 3 + axis] + p[j * 3 + axis]) / 2 - p[k * 3 + axis]) ** 2;
      return Math.sqrt(squared);
    };
    let [sag, isTorn, isThin] = [0, false, false];
    this.#cells.splice(0).forEach((first, i) => {
      const [a, b, c, d] = corners(first);
      const centre = CENTRES + first - Math.floor(first / SIDE);
      const isWhole = !moved.size || ![a, b, c, d].some((vertex) => moved.has(vertex));
      const strayed = isWhole ? miss(a, d, centre) : 0;
      if (
        this.#flat &&
        !(Math.max(strayed, isWhole ? miss(b, c, centre) : 0) <= Math.max(length(a, d), length(b, c)) / 4)
      ) {
        isTorn = true;
        return;
      }
      this.#cells.push(first);
      if (!isWhole) return;
      const [upper, lower, down] = [length(a, b), length(c, d), length(a, c)];
      sag = Math.max(sag, strayed || 0);
      this.size = Math.max(this.size, Math.sqrt((((upper + lower) / 2) * down) / areas[i]));
      isThin ||= Math.min(upper, lower) < down * 1e-7 && Math.max(upper, lower) * CELLS * MAX_POLAR_ASPECT < down;
    });
    // Where a picture meets the Earth's edge, one pixel is smeared over much ground. A finer mesh shows nothing more.
    const atEdge = moved.size > 0 && this.z >= 4;
    const limit = atEdge ? (this.size / CELLS) ** 2 / 2.5e7 : Infinity;
    this.error = isThin ? 0 : Math.max(Math.min(sag, limit), isTorn ? this.size / CELLS / 4 : 0);
    return sag;
  }

  /** A triangle that is anticlockwise from outside the Earth, so that the far side can be culled. */
  #facingOut(a: number, b: number, c: number): number[] {
    const p = this.#points;
    let volume = 0;
    for (let i = 0; i < 3; i++) {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      const along = (vertex: number, axis: number): number => p[vertex * 3 + axis] - p[a * 3 + axis];
      volume += p[a * 3 + i] * (along(b, j) * along(c, k) - along(b, k) * along(c, j));
    }
    return a === b || b === c || a === c ? [] : volume < 0 ? [a, c, b] : [a, b, c];
  }
}

/** A cell's upper left, upper right, lower left and lower right vertex. */
function corners(first: number): number[] {
  return [first, first + 1, first + SIDE, first + SIDE + 1];
}
