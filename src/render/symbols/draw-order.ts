import type { BufferGeometry } from 'three';
import { geometryOf } from '../gpu/uploads.js';
import type { Draw } from '../frame/render-pass.js';
import type { Mark } from './mark.js';
import { orderOf } from './painter.js';

/** The order in which a painter's rows are drawn: by z-index, then as they were added. */
export class DrawOrder {
  #zIndexes: number[] = [];
  #orders: number[] = [];
  #stale = false;
  #indexed?: Required<Pick<Draw, 'count' | 'stride'>> & { geometry: BufferGeometry };

  constructor(readonly marks: readonly (Mark | undefined)[]) {}

  /** Call from `style`. */
  update(mark: Mark): void {
    const { row } = mark;
    const { zIndex } = mark.graphic;
    const order = orderOf(mark);
    if (this.#zIndexes[row] === zIndex && this.#orders[row] === order) return;
    this.#zIndexes[row] = zIndex;
    this.#orders[row] = order;
    // Rows are usually in order already, and then no indices are needed.
    const fits = (row === 0 || this.#compare(row - 1, row) < 0) && !(this.#compare(row, row + 1) > 0);
    this.#stale ||= !fits || !!this.#indexed;
  }

  #compare(a: number, b: number): number {
    return this.#zIndexes[a] - this.#zIndexes[b] || this.#orders[a] - this.#orders[b];
  }

  /** How to draw so many rows of `stride` vertices each: by indices, unless they are in order as they are. */
  draw(rows: number, stride: number): Pick<Draw, 'geometry' | 'count' | 'stride'> {
    if (this.#stale || (this.#indexed && this.#indexed.stride !== stride)) this.#index(stride);
    return this.#indexed ?? { count: rows, stride };
  }

  #index(stride: number): void {
    this.#stale = false;
    const { marks } = this;
    // A mark that comes back to a row left out here must count as a change.
    for (const row of marks.keys()) if (!marks[row]) this.#orders[row] = NaN;
    const rows = [...marks.keys()].filter((row) => marks[row]).sort((a, b) => this.#compare(a, b));
    const indices = new Uint32Array(rows.length * stride);
    for (let i = 0; i < indices.length; i++) {
      indices[i] = rows[Math.floor(i / stride)] * stride + (i % stride);
    }
    this.dispose();
    this.#indexed = { geometry: geometryOf({}, indices), count: rows.length, stride };
  }

  dispose(): void {
    this.#indexed?.geometry.dispose();
  }
}
