import { geodeticToEcef, localAxes } from '../../../core/ellipsoid.js';
import { PatchBox } from '../imagery/patches/patch-box.js';
import type { Cell } from './faces.js';
import { PatchMesh } from './patch-mesh.js';
import { STEPS, type Relief } from './relief.js';

/** A patch's bounds are kept for this many blocks each way. */
export const BLOCKS = 4;
const POSTS = BLOCKS + 1;
const [MIN_STEPS, MAX_STEPS] = [2, 64];

/** The furthest that a mesh with every `stride`th point of a grid is from the mesh with twice as many. */
function halvingError(grid: Float32Array, side: number, stride: number): number {
  const half = stride / 2;
  let error = 0;
  for (let j = 0; j < side; j += half) {
    const down = j % stride ? half * side : 0;
    for (let i = down ? 0 : half; i < side; i += down ? half : stride) {
      const at = j * side + i;
      const away = down + (i % stride ? half : 0);
      error = Math.max(error, Math.abs(grid[at] - (grid[at - away] + grid[at + away]) / 2));
    }
  }
  return error;
}

/** One cell of the terrain with its heights: its bounds, and meshes of it as fine as a view needs. */
export class TerrainPatch {
  /** Its longest side, in metres. */
  readonly size: number;
  readonly min: number;
  readonly max: number;
  /** The most metres of height between neighbouring samples, for the whole of its width. */
  readonly steepest: number;
  /** At each corner of its blocks: the Earth-fixed point on the ellipsoid, and the upward normal. */
  readonly feet = new Float64Array(POSTS * POSTS * 3);
  readonly ups = new Float64Array(POSTS * POSTS * 3);
  /** At each corner: the least and the greatest height of the blocks that meet there, and its own. */
  readonly lows = new Float32Array(POSTS * POSTS).fill(Infinity);
  readonly highs = new Float32Array(POSTS * POSTS).fill(-Infinity);
  readonly heights: Float32Array;
  /** How far each edge stands above and below its last neighbour's, by that one's relief. */
  readonly gaps: ({ serial: number; above: number; below: number } | undefined)[] = [];
  /** How far one flat square would sag from the Earth's curve. */
  readonly #bulge: number;
  readonly #steps: number;
  readonly #boxes = new Map<number, PatchBox>();
  #errors?: Map<number, number>;
  #mesh?: PatchMesh;

  constructor(
    readonly cell: Cell,
    readonly relief: Relief,
  ) {
    const { face, z, x, y } = cell;
    const { size, turn } = face.measure(cell);
    const steps = (this.#steps = Math.max(16, relief.heights ? STEPS / 2 ** (z - relief.cell.z) : 0));
    const grid = relief.grid(cell, steps);
    const side = steps + 1;
    const span = steps / BLOCKS;
    let steepest = 0;
    for (let block = 0; block < BLOCKS * BLOCKS; block++) {
      const [column, row] = [block % BLOCKS, Math.floor(block / BLOCKS)];
      let [low, high] = [Infinity, -Infinity];
      for (let j = 0; j <= span; j++) {
        for (let i = 0, at = (row * span + j) * side + column * span; i <= span; i++, at++) {
          const height = grid[at];
          if (height < low) low = height;
          if (height > high) high = height;
          if (i) steepest = Math.max(steepest, Math.abs(height - grid[at - 1]));
          if (j) steepest = Math.max(steepest, Math.abs(height - grid[at - side]));
        }
      }
      for (const corner of [0, 1, POSTS, POSTS + 1]) {
        const post = row * POSTS + column + corner;
        this.lows[post] = Math.min(this.lows[post], low);
        this.highs[post] = Math.max(this.highs[post], high);
      }
    }
    for (let post = 0; post < POSTS * POSTS; post++) {
      const [u, v] = [x + (post % POSTS) / BLOCKS, y + Math.floor(post / POSTS) / BLOCKS];
      const [lon, lat] = face.toLonLat(u / 2 ** z, v / 2 ** z);
      geodeticToEcef(lon, lat, 0, this.feet, post * 3);
      this.ups.set(localAxes(lon, lat).up, post * 3);
    }
    this.heights = relief.grid(cell, BLOCKS);
    this.size = size;
    this.min = Math.min(...this.lows);
    this.max = Math.max(...this.highs);
    this.steepest = steepest * steps;
    this.#bulge = (size * turn) / 4;
  }

  /** How far the ground can bulge out of a mesh with so many steps each way. */
  sag(steps: number): number {
    return this.#bulge / steps ** 2;
  }

  /** A box round it, with `room` in metres above and below for heights that finer data may have. */
  box(room = 0): PatchBox {
    let box = this.#boxes.get(room);
    if (box) return box;
    const { feet, ups, cell } = this;
    const points = new Float64Array(feet.length * 2);
    for (let at = 0; at < feet.length; at++) {
      points[at] = feet[at] + ups[at] * (this.min - room);
      points[feet.length + at] = feet[at] + ups[at] * (this.max + room);
    }
    const { east, north, up } = localAxes(
      ...cell.face.toLonLat((cell.x + 0.5) / 2 ** cell.z, (cell.y + 0.5) / 2 ** cell.z),
    );
    this.#boxes.set(room, (box = new PatchBox([east, north, up], points, this.sag(BLOCKS))));
    return box;
  }

  /** The fewest steps that keep a mesh about `tolerance` from the Earth's curve and `heightTolerance` from the heights. */
  stepsFor(tolerance: number, heightTolerance: number): number {
    let steps = MAX_STEPS;
    while (steps > MIN_STEPS && this.sag(steps / 2) <= tolerance && this.#errorOf(steps / 2) <= heightTolerance)
      steps /= 2;
    return steps;
  }

  /** The furthest that a mesh can be from the ground. */
  worstError(steps: number): number {
    let error = this.sag(steps);
    for (let finer = steps; finer < STEPS; finer *= 2) error += this.#errorOf(finer);
    return error;
  }

  mesh(steps: number): PatchMesh {
    if (this.#mesh?.steps === steps) return this.#mesh;
    this.dispose();
    return (this.#mesh = new PatchMesh(this.cell, this.relief.grid(this.cell, steps), steps));
  }

  dispose(): void {
    this.#mesh?.geometry.dispose();
    this.#mesh = undefined;
  }

  #errorOf(steps: number): number {
    if (!this.#errors) {
      const finest = this.#steps;
      const grid = this.relief.grid(this.cell, finest);
      this.#errors = new Map();
      for (let count = MIN_STEPS; count < finest; count *= 2) {
        this.#errors.set(count, halvingError(grid, finest + 1, finest / count));
      }
    }
    return this.#errors.get(steps) ?? 0;
  }
}
