import Flatbush from 'flatbush';
import { wrap180 } from '../../../../core/angles.js';

/** A point this far outside a triangle, as a share of it, is on its edge. */
const SLACK = 1e-6;
/** So few triangles are quicker to try than to index. */
const FEW = 16;

/** Triangles in longitude, latitude and height, to find the highest over a place. */
export class TriangleIndex {
  /** West, south, east and north. Longitudes may run past 180°. */
  readonly bounds: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  readonly #count: number;
  #tree?: Flatbush;

  /** Without `indices`, every three triples are a triangle. */
  constructor(
    readonly places: Float64Array,
    readonly indices?: ArrayLike<number>,
  ) {
    const { bounds } = this;
    this.#count = Math.floor((indices?.length ?? places.length / 3) / 3);
    for (let at = 0; at < places.length; at += 3) {
      for (let axis = 0; axis < 2; axis++) {
        bounds[axis] = Math.min(bounds[axis], places[at + axis]);
        bounds[axis + 2] = Math.max(bounds[axis + 2], places[at + axis]);
      }
    }
  }

  /** NaN where there is none. */
  topAt(lon: number, y: number): number {
    const { places: p, bounds } = this;
    const middle = (bounds[0] + bounds[2]) / 2;
    const x = Math.abs(lon - middle) > 180 ? middle + wrap180(lon - middle) : lon;
    let top = -Infinity;
    for (const triangle of this.#count > FEW ? this.#index().search(x, y, x, y) : Array(this.#count).keys()) {
      const [a, b, c] = this.#corners(triangle);
      const area = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
      const towardB = ((x - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (y - p[a + 1])) / area;
      const towardC = ((p[b] - p[a]) * (y - p[a + 1]) - (x - p[a]) * (p[b + 1] - p[a + 1])) / area;
      if (!(Math.min(towardB, towardC, 1 - towardB - towardC) >= -SLACK)) continue;
      top = Math.max(top, p[a + 2] + towardB * (p[b + 2] - p[a + 2]) + towardC * (p[c + 2] - p[a + 2]));
    }
    return top > -Infinity ? top : NaN;
  }

  #corners(triangle: number): number[] {
    return [0, 1, 2].map((corner) => (this.indices?.[triangle * 3 + corner] ?? triangle * 3 + corner) * 3);
  }

  #index(): Flatbush {
    if (this.#tree) return this.#tree;
    const { places: p } = this;
    const tree = (this.#tree = new Flatbush(this.#count));
    const { min, max } = Math;
    for (let triangle = 0; triangle < this.#count; triangle++) {
      const [a, b, c] = this.#corners(triangle);
      tree.add(
        min(p[a], p[b], p[c]),
        min(p[a + 1], p[b + 1], p[c + 1]),
        max(p[a], p[b], p[c]),
        max(p[a + 1], p[b + 1], p[c + 1]),
      );
    }
    tree.finish();
    return tree;
  }
}
