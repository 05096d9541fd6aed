import type { BufferGeometry } from 'three';
import { RAD, wrap180 } from '../../../../core/angles.js';
import { EQUATORIAL_RADIUS } from '../../../../core/ellipsoid.js';
import { cutAtMapEdges, touchesPole } from './cut-at-map-edges.js';
import { PatchBox } from './patch-box.js';
import { CELLS, SIDE, centreOf, cornersOf, patchGrid, type PatchGrid } from './patch-grid.js';
import { patchMesh } from './patch-mesh.js';
import type { WarpedSurface } from './warped-surface.js';

/** At a pole, patches get thinner without end. Splitting them past this only multiplies them. */
const MAX_POLAR_ASPECT = 20;
/** From this level on, a patch at the edge of the Earth's disc is split only for the Earth's own curve. */
const LIMB_ZOOM = 4;

/** The distance from the middle of points i and j to point k. */
function miss(p: Float64Array, i: number, j: number, k: number): number {
  const x = (p[i * 3] + p[j * 3]) / 2 - p[k * 3];
  const y = (p[i * 3 + 1] + p[j * 3 + 1]) / 2 - p[k * 3 + 1];
  const z = (p[i * 3 + 2] + p[j * 3 + 2]) / 2 - p[k * 3 + 2];
  return Math.sqrt(x * x + y * y + z * z);
}

const length = (p: Float64Array, i: number, j: number): number => miss(p, i, i, j);

/** One square of a pyramid, laid on the ground. */
export class Patch {
  /** One for each piece of it: two across a map's seam, and none if nothing of it is shown. */
  readonly boxes: PatchBox[] = [];
  /** The furthest that the mesh strays from the true ground, in world units. 0 if splitting would not help. */
  error = 0;
  /** The side that it would have if it were all like its largest cell. */
  size = 0;
  children?: Patch[];
  /** The selection that last split it. */
  visited = 0;
  readonly #surface: WarpedSurface;
  readonly #grid: PatchGrid;
  /** Cells that cross an edge of the map. */
  readonly #cut = new Set<number>();
  /** A pass over terrain has several cameras, each of which may join it to other neighbours. */
  readonly #meshes = new Map<number, BufferGeometry>();

  constructor(
    surface: WarpedSurface,
    readonly z: number,
    readonly x: number,
    readonly y: number,
    parentSize: number,
  ) {
    this.#surface = surface;
    const grid = (this.#grid = patchGrid(surface, z, x, y));
    const { hasGap, poleSpan } = surface.world.flat ? this.#fitToMap() : { hasGap: false, poleSpan: Infinity };
    if (!grid.cells.length) return;
    const { sag, isThin } = this.#measure(parentSize);
    const cell = this.size / CELLS;
    // At the limb of a satellite's picture, one pixel is smeared over much ground. A finer mesh shows nothing more.
    const useful = grid.moved.size && z >= LIMB_ZOOM ? cell ** 2 / (4 * EQUATORIAL_RADIUS) : poleSpan;
    this.error = isThin ? 0 : Math.min(useful, Math.max(sag, hasGap ? cell / 4 : 0));

    const middle = grid.cells[(grid.cells.length * 17) >> 5] * 3;
    const { east, north, up } = surface.world.axes(grid.places[middle], grid.places[middle + 1]);
    const pieces = this.#cut.size ? this.#pointsBySide() : [grid.points];
    this.boxes = pieces.filter((points) => points.length).map((points) => new PatchBox([east, north, up], points, sag));
  }

  /** Its triangles. See `patchMesh` for `joins`. */
  mesh(joins: number): BufferGeometry {
    let mesh = this.#meshes.get(joins);
    if (!mesh && this.#meshes.size > 2) this.dispose();
    if (!mesh) this.#meshes.set(joins, (mesh = patchMesh(this.#surface, this.#grid, this.#cut, joins)));
    return mesh;
  }

  dispose(): void {
    for (const mesh of this.#meshes.values()) mesh.dispose();
    this.#meshes.clear();
  }

  #outline(cell: number): number[][] {
    const { places } = this.#grid;
    return cornersOf(cell).map((i) => [places[i * 3], places[i * 3 + 1]]);
  }

  /** Marks the cells that an edge of the map cuts, and drops those that it does not show or cannot cut. */
  #fitToMap(): { hasGap: boolean; poleSpan: number } {
    const { points: p, places, cells } = this.#grid;
    const { maxLatitude, world } = this.#surface;
    let [hasGap, poleSpan] = [false, Infinity];
    this.#grid.cells = cells.filter((cell) => {
      const [a, b, c, d] = cornersOf(cell);

      const diagonal = Math.max(length(p, a, c), length(p, b, d));
      const isTorn = !(Math.max(miss(p, a, c, centreOf(cell)), miss(p, b, d, centreOf(cell))) <= diagonal / 4);
      const isInside = (i: number): boolean => Math.abs(places[i * 3 + 1]) < maxLatitude - 1e-9;
      if (!isTorn && isInside(a) && isInside(b) && isInside(c) && isInside(d)) return true;
      const outline = this.#outline(cell);
      const lats = outline.map(([, lat]) => Math.abs(lat));
      if (Math.min(...lats) > maxLatitude - 1e-9 && outline[0][1] * outline[2][1] > 0) return false;
      const atPole = isTorn && touchesPole(outline);
      // A map that draws the pole as a line stretches the cells round it without limit, but only in a thin strip.
      if (atPole) poleSpan = (90 - Math.min(...lats)) * RAD * EQUATORIAL_RADIUS;
      if (atPole || Number.isNaN(diagonal)) return !(hasGap = true);
      const offsets = outline.map(([lon]) => wrap180(lon - (world.seam ?? 180)));
      const atSeam = isTorn && Math.min(...offsets) < 1e-6 && Math.max(...offsets) > -1e-6;
      if (atSeam || Math.max(...lats) > maxLatitude + 1e-9) this.#cut.add(cell);
      return true;
    });
    return { hasGap, poleSpan };
  }

  /** Sets `size`. */
  #measure(parentSize: number): { sag: number; isThin: boolean } {
    const { points: p, uv, cells, moved } = this.#grid;
    let sag = 0;
    let isThin = false;
    for (const cell of cells) {
      if (this.#cut.has(cell) || (moved.size && cornersOf(cell).some((vertex) => moved.has(vertex)))) continue;
      const far = cell + SIDE + 1;
      const upper = length(p, cell, cell + 1);
      const lower = length(p, cell + SIDE, far);
      const down = length(p, cell, cell + SIDE);
      const share = (uv[far * 3] - uv[cell * 3]) * (uv[far * 3 + 1] - uv[cell * 3 + 1]);
      sag = Math.max(sag, miss(p, cell, far, centreOf(cell)) || 0);
      this.size = Math.max(this.size, Math.sqrt((((upper + lower) / 2) * down) / share));
      isThin ||= Math.min(upper, lower) < down * 1e-7 && Math.max(upper, lower) * CELLS * MAX_POLAR_ASPECT < down;
    }
    // A sliver with no whole cell is taken to be like the rest of its parent.
    this.size ||= parentSize / 2;
    return { sag, isThin };
  }

  /** The corners of what is shown, for each side of the seam. One box round both would span the whole map. */
  #pointsBySide(): Float64Array[] {
    const { world } = this.#surface;
    const sides: number[][] = [[], []];
    for (const cell of this.#grid.cells) {
      for (const piece of cutAtMapEdges(this.#outline(cell), this.#surface)) {
        const side = sides[+(piece[0][0] > (world.seam ?? 180))];
        for (const [lon, lat] of piece) world.place(lon, lat, 0, side, side.length);
      }
    }
    return sides.map((side) => new Float64Array(side));
  }
}
