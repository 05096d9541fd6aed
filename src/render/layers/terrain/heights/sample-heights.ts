import { clamp } from '../../../../core/angles.js';
import { sampleGrid, type HeightTile } from '../../../../formats/raster/height-tile.js';

/** The tile that is so many steps east and south of the one being read, if it is at hand. */
export type Neighbours = (east: number, south: number) => HeightTile | null | undefined;

/** A square of evenly spaced points, in fractions of a tile. It may reach a little beyond the tile. */
export interface Lattice {
  left: number;
  top: number;
  step: number;
  count: number;
}

/** The pixels across a tile's own ground. Tiles of 257, 514 or 516 pixels overlap their neighbours by the rest. */
export function coreSize({ size }: HeightTile): number {
  const power = 2 ** Math.floor(Math.log2(size));
  return power >= 64 && size - power <= 4 ? power : size;
}

/** A pixel that may lie outside its tile: a neighbour's, or else the tile's own slope carried on. */
function pixelAt(tile: HeightTile, column: number, row: number, neighbours?: Neighbours): number {
  const { size, heights } = tile;
  const [x, y] = [clamp(column, 0, size - 1), clamp(row, 0, size - 1)];
  const [east, south] = [Math.sign(column - x), Math.sign(row - y)];
  const other = neighbours?.(east, south);
  if (other?.size === size) {
    const core = coreSize(tile);
    return other.heights[clamp(row - south * core, 0, size - 1) * size + clamp(column - east * core, 0, size - 1)];
  }
  const edge = heights[y * size + x];
  const inner = heights[clamp(2 * y - row, 0, size - 1) * size + clamp(2 * x - column, 0, size - 1)];
  return Number.isNaN(inner) ? edge : 2 * edge - inner;
}

/** A tile's heights at a lattice, row by row, interpolated between the centres of its pixels. NaN in gaps. */
export function sampleHeights(tile: HeightTile, lattice: Lattice, neighbours?: Neighbours): Float32Array {
  const { size, heights } = tile;
  const { count } = lattice;
  const core = coreSize(tile);
  const step = lattice.step * core;
  const [left, top] = [lattice.left, lattice.top].map((edge) => edge * core + (size - core) / 2 - 0.5);
  const [firstColumn, firstRow] = [Math.floor(left), Math.floor(top)];
  const width = Math.ceil(step * (count - 1)) + 3;
  const window = new Float32Array(width * width);
  for (let at = 0, row = firstRow; row < firstRow + width; row++) {
    for (let column = firstColumn; column < firstColumn + width; column++) {
      const isInside = column >= 0 && row >= 0 && column < size && row < size;
      window[at++] = isInside ? heights[row * size + column] : pixelAt(tile, column, row, neighbours);
    }
  }

  const samples = new Float32Array(count * count);
  for (let next = 0, j = 0; j < count; j++) {
    const y = top - firstRow + j * step;
    const down = y - Math.floor(y);
    for (let i = 0; i < count; i++) {
      const x = left - firstColumn + i * step;
      const across = x - Math.floor(x);
      const at = Math.floor(y) * width + Math.floor(x);
      const upper = window[at] + (window[at + 1] - window[at]) * across;
      const lower = window[at + width] + (window[at + width + 1] - window[at + width]) * across;
      const height = upper + (lower - upper) * down;
      samples[next++] = Number.isNaN(height) ? sampleGrid(window, width, width, x + 0.5, y + 0.5) : height;
    }
  }
  return samples;
}
