import type { BufferGeometry } from 'three';
import { geometryOf } from '../../../gpu/uploads.js';
import { isAnticlockwise } from '../../../worlds/is-anticlockwise.js';
import { cutAtMapEdges } from './cut-at-map-edges.js';
import { CELLS, SIDE, VERTICES, type PatchGrid } from './patch-grid.js';
import type { WarpedSurface } from './warped-surface.js';

/**
 * A patch's triangles. `joins` has three bits for each of the left, top, right and bottom edge: how many levels coarser
 * the neighbour there is. That edge then uses only the neighbour's vertices, which leaves no crack.
 * The cells in `cut` cross an edge of the map.
 */
export function patchMesh(
  surface: WarpedSurface,
  { uv, places, points, cells }: PatchGrid,
  cut: Set<number>,
  joins: number,
): BufferGeometry {
  const indices: number[] = [];
  /** x, y, z, u and v of each vertex that cutting makes. */
  const added: number[][] = [];

  function join(vertex: number): number {
    let column = vertex % SIDE;
    let row = (vertex - column) / SIDE;
    if (column % CELLS === 0) row &= -1 << ((joins >> (column ? 6 : 0)) & 7);
    else if (row % CELLS === 0) column &= -1 << ((joins >> (row ? 9 : 3)) & 7);
    return Number.isNaN(points[(row * SIDE + column) * 3]) ? vertex : row * SIDE + column;
  }

  function addTriangle(a: number, b: number, c: number, isCut: boolean): void {
    if (a === b || b === c || a === c) return;
    // Every triangle faces outward, even of a mirrored picture, so that the far side of the Earth can be culled.
    if (!isCut && isAnticlockwise(points, a * 3, c * 3, b * 3)) return void indices.push(a, c, b);
    if (!isCut) return void indices.push(a, b, c);
    const corners = [a, b, c].map((i) => [places[i * 3], places[i * 3 + 1], uv[i * 3], uv[i * 3 + 1]]);
    for (const piece of cutAtMapEdges(corners, surface)) {
      const first = VERTICES + added.length;
      for (const [lon, lat, u, v] of piece) added.push([...surface.world.place(lon, lat, 0, [0, 0, 0]), u, v]);
      for (let i = 2; i < piece.length; i++) indices.push(first, first + i - 1, first + i);
    }
  }

  for (const cell of cells) {
    // A joined edge stretches a triangle along it, perhaps into a cell that is cut.
    const isCut = cut.has(cell) || (cut.size > 0 && joins > 0);
    addTriangle(join(cell), join(cell + 1), join(cell + SIDE + 1), isCut);
    addTriangle(join(cell), join(cell + SIDE + 1), join(cell + SIDE), isCut);
  }

  const count = VERTICES + added.length;
  const [high, low, windows] = [3, 3, 2].map((size) => new Float32Array(count * size));
  for (let i = 0; i < count; i++) {
    const extra = i < VERTICES ? undefined : added[i - VERTICES];
    for (let axis = 0; axis < 3; axis++) {
      const exact = extra?.[axis] ?? points[i * 3 + axis];
      high[i * 3 + axis] = exact;
      low[i * 3 + axis] = exact - high[i * 3 + axis];
      if (axis < 2) windows[i * 2 + axis] = extra?.[3 + axis] ?? uv[i * 3 + axis];
    }
  }
  return geometryOf({ aHigh: [high, 3], aLow: [low, 3], aUv: [windows, 2] }, new Uint16Array(indices));
}
