import { VertexArray } from '../gl/vertex-array.js';
import type { Mark } from './mark.js';
import { orderOf } from './painter.js';

/** The order in which a painter's rows are drawn: by z-index, then as they were added. */
export class DrawOrder {
  #zIndexes: number[] = [];
  #orders: number[] = [];
  #stale = false;
  #indexed?: VertexArray;

  /** `verticesPerRow` is 1 for point sprites and 6 for quads. */
  constructor(
    readonly marks: readonly (Mark | undefined)[],
    readonly verticesPerRow: number,
  ) {}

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

  /** Indices to draw with, or undefined if the rows can be drawn as they are. */
  get indices(): VertexArray | undefined {
    if (!this.#stale) return this.#indexed;
    this.#stale = false;
    const { marks, verticesPerRow } = this;
    // A mark that comes back to a row left out here must count as a change.
    for (const row of marks.keys()) if (!marks[row]) this.#orders[row] = NaN;
    const rows = [...marks.keys()].filter((row) => marks[row]).sort((a, b) => this.#compare(a, b));
    const indices = new Uint32Array(rows.length * verticesPerRow);
    for (let i = 0; i < indices.length; i++) {
      indices[i] = rows[Math.floor(i / verticesPerRow)] * verticesPerRow + (i % verticesPerRow);
    }
    this.dispose();
    return (this.#indexed = new VertexArray([], indices));
  }

  dispose(): void {
    this.#indexed?.dispose();
  }
}
