import { DataTexture, LinearFilter, RGFormat } from 'three';
import { clamp } from '../../../core/angles.js';
import { countedTexture } from '../../gpu/uploads.js';
import type { LazyTexture } from '../../gpu/writable-texture.js';
import type { Cell } from './faces.js';

/** Steps along a relief's side. */
export const STEPS = 128;
/** Its samples along a side: one beyond each edge too, for the slopes there. */
export const SIDE = STEPS + 3;

let serials = 0;

/** The heights of one cell as they are drawn, on an even grid. As a texture, it holds the normals that shade them. */
export class Relief implements LazyTexture {
  readonly serial = ++serials;
  #texture?: DataTexture;

  /** With no heights, it is the bare ellipsoid. */
  constructor(
    readonly cell: Cell,
    readonly heights?: Float32Array,
  ) {}

  /** The height at a point of the face. */
  heightAt(u: number, v: number): number {
    const { heights, cell } = this;
    if (!heights) return 0;
    const scale = 2 ** cell.z;
    const x = clamp((u * scale - cell.x) * STEPS, 0, STEPS) + 1;
    const y = clamp((v * scale - cell.y) * STEPS, 0, STEPS) + 1;
    const [column, row] = [Math.floor(x), Math.floor(y)];
    const at = row * SIDE + column;
    const upper = heights[at] + (heights[at + 1] - heights[at]) * (x - column);
    const lower = heights[at + SIDE] + (heights[at + SIDE + 1] - heights[at + SIDE]) * (x - column);
    return upper + (lower - upper) * (y - row);
  }

  /** The heights at the corners of so many steps across a cell within its own, row by row. */
  grid({ z, x, y }: Cell, steps: number): Float32Array {
    const { heights, cell } = this;
    const grid = new Float32Array((steps + 1) ** 2);
    if (!heights) return grid;
    const share = 2 ** (z - cell.z);
    const stride = STEPS / share / steps;
    const [left, top] = [(x / share - cell.x) * STEPS + 1, (y / share - cell.y) * STEPS + 1];
    const scale = 2 ** -z;
    for (let next = 0, j = 0; j <= steps; j++) {
      for (let i = 0; i <= steps; i++) {
        grid[next++] =
          stride >= 1
            ? heights[(top + j * stride) * SIDE + left + i * stride]
            : this.heightAt((x + i / steps) * scale, (y + j / steps) * scale);
      }
    }
    return grid;
  }

  /** The scale, and then the offset, from fractions of a cell within its own to its texture. */
  window({ z, x, y }: Cell): [number, number, number] {
    const share = 2 ** (z - this.cell.z);
    const offset = (along: number): number => (along * STEPS + 0.5) / (STEPS + 1);
    return [STEPS / (STEPS + 1) / share, offset(x / share - this.cell.x), offset(y / share - this.cell.y)];
  }

  upload(): DataTexture {
    if (this.#texture) return this.#texture;
    // A polar cap has no detail to shade.
    const count = this.heights && !this.cell.face.pole ? STEPS + 1 : 1;
    const texture = new DataTexture(this.#normals(count), count, count, RGFormat);
    texture.minFilter = texture.magFilter = LinearFilter;
    return (this.#texture = countedTexture(texture, count * count * 2));
  }

  dispose(): void {
    this.#texture?.dispose();
    this.#texture = undefined;
  }

  /** The eastward and northward parts of each normal, with 128 for none. */
  #normals(count: number): Uint8Array {
    const { heights, cell } = this;
    const normals = new Uint8Array(count * count * 2).fill(128);
    for (let next = 0, j = 0; heights && count > 1 && j < count; j++) {
      const [, lat] = cell.face.toLonLat(0, (cell.y + j / STEPS) / 2 ** cell.z);
      const run = (2 * cell.face.scale(lat)) / 2 ** cell.z / STEPS;
      for (let at = (j + 1) * SIDE + 1, i = 0; i < count; i++, at++) {
        const east = heights[at - 1] - heights[at + 1];
        const north = heights[at + SIDE] - heights[at - SIDE];
        const scale = 127 / Math.sqrt(east * east + north * north + run * run);
        normals[next++] = 128.5 + east * scale;
        normals[next++] = 128.5 + north * scale;
      }
    }
    return normals;
  }
}
