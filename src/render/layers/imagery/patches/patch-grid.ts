import { clamp } from '../../../../core/angles.js';
import type { WarpedSurface } from './warped-surface.js';

/** Cells along a patch's side. */
export const CELLS = 16;
export const SIDE = CELLS + 1;
export const VERTICES = SIDE * SIDE;
const POINTS = VERTICES + CELLS * CELLS;

/** The points of a patch, as triples: its vertices row by row, then the centres of its cells, which are not drawn. */
export interface PatchGrid {
  /** From 0 to 1 across the patch. */
  uv: Float64Array;
  /** Longitude and latitude. */
  places: Float64Array;
  /** In the world. */
  points: Float64Array;
  /** The upper left vertex of each cell that has an area and touches the Earth. */
  cells: number[];
  /** Vertices that were off the Earth, and now lie on its edge. */
  moved: Set<number>;
}

/** A cell's vertices, clockwise from its upper left. */
export const cornersOf = (cell: number): number[] => [cell, cell + 1, cell + SIDE + 1, cell + SIDE];
export const centreOf = (cell: number): number => VERTICES + cell - Math.floor(cell / SIDE);

/** The grid over one square of a pyramid. Vertices beyond the surface's bounds are put on them. */
export function patchGrid(surface: WarpedSurface, z: number, x: number, y: number): PatchGrid {
  const [left, top, right, bottom] = surface.warp.bounds;
  const scale = 2 ** z;
  const uv = new Float64Array(POINTS * 3);
  for (let i = 0; i < VERTICES; i++) {
    uv[i * 3] = clamp((x + (i % SIDE) / CELLS) / scale, left, right);
    uv[i * 3 + 1] = clamp((y + Math.floor(i / SIDE) / CELLS) / scale, top, bottom);
  }
  let cells: number[] = [];
  for (let cell = 0; cell < VERTICES - SIDE; cell++) {
    if (cell % SIDE === CELLS) continue;
    const from = cell * 3;
    const to = (cell + SIDE + 1) * 3;
    uv[centreOf(cell) * 3] = (uv[from] + uv[to]) / 2;
    uv[centreOf(cell) * 3 + 1] = (uv[from + 1] + uv[to + 1]) / 2;
    if (uv[to] > uv[from] && uv[to + 1] > uv[from + 1]) cells.push(cell);
  }

  const places = surface.warp.toLonLat(uv.slice());
  let moved = new Set<number>();
  if (places.includes(NaN)) {
    const isOutside = (vertex: number): boolean => Number.isNaN(places[vertex * 3]);
    cells = cells.filter((cell) => !cornersOf(cell).every(isOutside));
    moved = new Set(cells.flatMap(cornersOf).filter(isOutside));
    surface.pullToEdge(uv, places, [...moved]);
  }

  const points = new Float64Array(POINTS * 3).fill(NaN);
  for (let at = 0; at < points.length; at += 3) {
    if (!Number.isNaN(places[at])) surface.world.place(places[at], places[at + 1], 0, points, at);
    uv[at] = uv[at] * scale - x;
    uv[at + 1] = uv[at + 1] * scale - y;
  }
  return { uv, places, points, cells, moved };
}
