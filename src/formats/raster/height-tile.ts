import { clamp } from '../../core/angles.js';
import { SceneError } from '../../core/scene-error.js';
import type { Pyramid } from './raster.js';

export type HeightEncoding = 'terrarium' | 'terrain-rgb';

/** Metres, row by row from the north, at the centres of a Web Mercator tile's pixels. NaN where there are no data. */
export interface HeightTile {
  size: number;
  heights: Float32Array;
  /** Infinity and -Infinity if it has no data. */
  min: number;
  max: number;
}

export interface HeightTiles extends Pyramid<HeightTile> {
  /** For a GeoTIFF: the height from its own finest pixels, poles included. NaN where it has none. */
  exactHeight?(lon: number, lat: number): Promise<number>;
}

/** Past these, the tiles are in the other encoding: sea level in either reads as over 32 km away in the other. */
const [LOWEST, HIGHEST] = [-12_000, 30_000];

export function heightTile(heights: Float32Array, size: number): HeightTile {
  let [min, max] = [Infinity, -Infinity];
  for (const height of heights) {
    if (height < min) min = height;
    if (height > max) max = height;
  }
  return { size, heights, min, max };
}

/** Heights from a square tile's RGBA bytes. With no `encoding`, it is told from the colours. */
export function decodeHeights(rgba: ArrayLike<number>, encoding?: HeightEncoding | null): HeightTile {
  const heights = new Float32Array(rgba.length / 4);
  // Heights on Earth have a red of 80 to 165 in Terrarium, and of 0 to 2 in Terrain-RGB.
  let isTerrarium = encoding === 'terrarium';
  for (let at = 0; !encoding && !isTerrarium && at < rgba.length; at += 4)
    isTerrarium = rgba[at] > 40 && rgba[at + 3] === 255;
  let wrong = 0;
  for (let i = 0, at = 0; i < heights.length; i++, at += 4) {
    const count = rgba[at] * 65_536 + rgba[at + 1] * 256 + rgba[at + 2];
    const height = isTerrarium ? count / 256 - 32_768 : count / 10 - 10_000;
    const isGap = rgba[at + 3] < 255 || (isTerrarium && !count);
    const isSane = height > LOWEST && height < HIGHEST;
    if (!isGap && !isSane) wrong++;
    heights[i] = isGap || !isSane ? NaN : height;
  }
  if (wrong > heights.length / 2) {
    const advice = encoding ? `try encoding="${isTerrarium ? 'terrain-rgb' : 'terrarium'}"` : 'it may be a map';
    throw new SceneError('invalid-data', `the tile does not hold ${encoding ?? 'encoded'} heights: ${advice}`);
  }
  return heightTile(heights, Math.sqrt(heights.length));
}

/** Interpolates a grid at a column and row that count from its corner. NaN where the nearest pixel is. */
export function sampleGrid(values: Float32Array, width: number, height: number, column: number, row: number): number {
  const x = clamp(column - 0.5, 0, width - 1);
  const y = clamp(row - 0.5, 0, height - 1);
  if (Number.isNaN(values[Math.round(y) * width + Math.round(x)] ?? NaN)) return NaN;
  const left = Math.floor(x);
  const top = Math.floor(y);
  let sum = 0;
  let weights = 0;
  for (let corner = 0; corner < 4; corner++) {
    const weight = (corner & 1 ? x - left : 1 - x + left) * (corner & 2 ? y - top : 1 - y + top);
    const value = weight ? values[(top + (corner >> 1)) * width + left + (corner & 1)] : NaN;
    if (Number.isNaN(value)) continue;
    sum += value * weight;
    weights += weight;
  }
  return sum / weights;
}

/** The curve from b to c. Where a or d is missing, the slope between those two is carried on. */
function catmullRom(a: number, b: number, c: number, d: number, t: number): number {
  if (Number.isNaN(a)) a = 2 * b - c;
  if (Number.isNaN(d)) d = 2 * c - b;
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

function alongRow(values: Float32Array, width: number, row: number, left: number, t: number): number {
  const at = row * width + left;
  if (row < 0 || at >= values.length) return NaN;
  return catmullRom(
    left ? values[at - 1] : NaN,
    values[at],
    values[at + 1],
    left + 2 < width ? values[at + 2] : NaN,
    t,
  );
}

/**
 * Like `sampleGrid`, by a cubic curve. Its summits are round, so that they keep their height when they are sampled
 * again, and it has no facets to be shaded. It never overshoots the four nearest pixels.
 */
export function sampleGridSmoothly(
  values: Float32Array,
  width: number,
  height: number,
  column: number,
  row: number,
): number {
  const left = Math.floor(column - 0.5);
  const top = Math.floor(row - 0.5);
  if (left >= 0 && top >= 0 && left + 1 < width && top + 1 < height) {
    const at = top * width + left;
    const t = column - 0.5 - left;
    const smooth = catmullRom(
      alongRow(values, width, top - 1, left, t),
      alongRow(values, width, top, left, t),
      alongRow(values, width, top + 1, left, t),
      alongRow(values, width, top + 2, left, t),
      row - 0.5 - top,
    );
    const least = Math.min(values[at], values[at + 1], values[at + width], values[at + width + 1]);
    const most = Math.max(values[at], values[at + 1], values[at + width], values[at + width + 1]);
    if (!Number.isNaN(smooth)) return clamp(smooth, least, most);
  }
  return sampleGrid(values, width, height, column, row);
}
