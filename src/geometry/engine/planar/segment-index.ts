import Flatbush from 'flatbush';
import { clamp } from '../../../core/angles.js';
import { type Path, type Vertex, type XY, between } from '../figure.js';
import { distanceToSegment, shareAlong, windingStep } from './plane.js';

/** The segments of some paths, numbered in order, in an R-tree. A path of one vertex is a segment of no length. */
export class SegmentIndex {
  readonly starts: Vertex[] = [];
  readonly ends: Vertex[] = [];
  readonly #tree?: Flatbush;

  constructor(paths: readonly Path[]) {
    for (const path of paths) {
      for (let i = path.length > 1 ? 1 : 0; i < path.length; i++) {
        this.starts.push(path[i && i - 1]);
        this.ends.push(path[i]);
      }
    }
    if (!this.starts.length) return;
    const tree = (this.#tree = new Flatbush(this.starts.length, 8));
    this.starts.forEach((a, i) => {
      const b = this.ends[i];
      tree.add(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
    });
    tree.finish();
  }

  /** The segments whose boxes come within `margin` of the box round `a` and `b`. */
  near(a: XY, b: XY, margin: number): number[] {
    const left = Math.min(a.x, b.x) - margin;
    const bottom = Math.min(a.y, b.y) - margin;
    return this.#tree?.search(left, bottom, Math.max(a.x, b.x) + margin, Math.max(a.y, b.y) + margin) ?? [];
  }

  /** Whether any segment lies within `reach` of the point. */
  reaches(point: XY, reach: number): boolean {
    return this.near(point, point, reach).some((i) => this.#distance(point, i) <= reach);
  }

  /** The closest place on any segment, with its z and m. There must be a segment. */
  nearest(point: XY): Vertex {
    let [best] = this.#tree!.neighbors(point.x, point.y, 1);
    let least = this.#distance(point, best);
    for (const i of this.near(point, point, least)) {
      const gap = this.#distance(point, i);
      if (gap < least) [best, least] = [i, gap];
    }
    const [a, b] = [this.starts[best], this.ends[best]];
    return between(a, b, clamp(shareAlong(point, a, b), 0, 1));
  }

  /** How many times the paths, which must be rings, wind round the point, leaving out the segment `except`. */
  winding(point: XY, except = -1): number {
    let sum = 0;
    for (const i of this.#tree?.search(point.x, point.y, Infinity, point.y) ?? []) {
      if (i !== except) sum += windingStep(point, this.starts[i], this.ends[i]);
    }
    return sum;
  }

  #distance(point: XY, segment: number): number {
    return distanceToSegment(point, this.starts[segment], this.ends[segment]);
  }
}
