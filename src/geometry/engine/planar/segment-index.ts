import Flatbush from 'flatbush';
import { clamp } from '../../../core/angles.js';
import { type Path, type Vertex, type XY, between } from '../figure.js';
import { distanceToSegment, shareAlong, windingStep } from './plane.js';

/** Successive segments lie close together, so the tree holds runs of this many and is that much quicker to build. */
const RUN = 8;

/** The segments of some paths, numbered in order, in an R-tree. A path of one vertex is a segment of no length. */
export class SegmentIndex {
  readonly starts: Vertex[] = [];
  readonly ends: Vertex[] = [];
  /** The first segment of each run, and then the number of segments. */
  readonly #runs: number[] = [];
  /** The box of each segment, and of each run. */
  readonly #boxes: Float64Array;
  readonly #runBoxes: number[] = [];
  readonly #tree?: Flatbush;

  constructor(paths: readonly Path[]) {
    const { starts, ends } = this;
    const runs = this.#runs;
    for (const path of paths) {
      for (let i = path.length > 1 ? 1 : 0; i < path.length; i++) {
        if (!i || i % RUN === 1) runs.push(starts.length);
        starts.push(path[i && i - 1]);
        ends.push(path[i]);
      }
    }
    const boxes = (this.#boxes = new Float64Array(starts.length * 4));
    if (!runs.length) return;
    const tree = (this.#tree = new Flatbush(runs.length, 8));
    runs.push(starts.length);
    for (let run = 1; run < runs.length; run++) {
      let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
      for (let i = runs[run - 1]; i < runs[run]; i++) {
        left = Math.min(left, (boxes[4 * i] = Math.min(starts[i].x, ends[i].x)));
        bottom = Math.min(bottom, (boxes[4 * i + 1] = Math.min(starts[i].y, ends[i].y)));
        right = Math.max(right, (boxes[4 * i + 2] = Math.max(starts[i].x, ends[i].x)));
        top = Math.max(top, (boxes[4 * i + 3] = Math.max(starts[i].y, ends[i].y)));
      }
      tree.add(left, bottom, right, top);
      this.#runBoxes.push(left, bottom, right, top);
    }
    tree.finish();
  }

  /**
   * Visits each pair of segments whose boxes come within `margin` of each other, the earlier first. With `divide`,
   * which must be the first segment of a path, only the pairs that lie on either side of it.
   */
  forPairs(margin: number, visit: (earlier: number, later: number) => void, divide?: number): void {
    const [runs, boxes, runBoxes] = [this.#runs, this.#boxes, this.#runBoxes];
    for (let run = 0; run < runs.length - 1; run++) {
      const [first, end] = [runs[run], runs[run + 1]];
      if (divide !== undefined && first < divide) continue;
      const left = runBoxes[4 * run] - margin;
      const bottom = runBoxes[4 * run + 1] - margin;
      const right = runBoxes[4 * run + 2] + margin;
      const top = runBoxes[4 * run + 3] + margin;
      for (const other of this.#tree!.search(left, bottom, right, top)) {
        if (runs[other] >= (divide ?? end)) continue;
        for (let i = runs[other]; i < runs[other + 1]; i++) {
          if (!this.#overlaps(i, left, bottom, right, top)) continue;
          const xmin = boxes[4 * i] - margin;
          const ymin = boxes[4 * i + 1] - margin;
          const xmax = boxes[4 * i + 2] + margin;
          const ymax = boxes[4 * i + 3] + margin;
          for (let j = Math.max(first, i + 1); j < end; j++) if (this.#overlaps(j, xmin, ymin, xmax, ymax)) visit(i, j);
        }
      }
    }
  }

  /** Whether any segment lies within `reach` of the point. */
  reaches(point: XY, reach: number): boolean {
    return this.#around(point, reach).some((i) => this.#distance(point, i) <= reach);
  }

  /** The closest place on any segment, with its z and m. There must be a segment. */
  nearest(point: XY): Vertex {
    let [best, least] = [0, Infinity];
    const [run] = this.#tree!.neighbors(point.x, point.y, 1);
    for (let i = this.#runs[run]; i < this.#runs[run + 1]; i++) {
      const gap = this.#distance(point, i);
      if (gap < least) [best, least] = [i, gap];
    }
    for (const i of this.#around(point, least)) {
      const gap = this.#distance(point, i);
      if (gap < least) [best, least] = [i, gap];
    }
    const [a, b] = [this.starts[best], this.ends[best]];
    return between(a, b, clamp(shareAlong(point, a, b), 0, 1));
  }

  /** How many times the paths, which must be rings, wind round the point, leaving out the segment `except`. */
  winding(point: XY, except = -1): number {
    let sum = 0;
    for (const i of this.#search(point.x, point.y, Infinity, point.y)) {
      if (i !== except) sum += windingStep(point, this.starts[i], this.ends[i]);
    }
    return sum;
  }

  #overlaps(segment: number, left: number, bottom: number, right: number, top: number): boolean {
    const boxes = this.#boxes;
    const at = 4 * segment;
    return boxes[at] <= right && boxes[at + 2] >= left && boxes[at + 1] <= top && boxes[at + 3] >= bottom;
  }

  #search(left: number, bottom: number, right: number, top: number): number[] {
    const found: number[] = [];
    for (const run of this.#tree?.search(left, bottom, right, top) ?? []) {
      for (let i = this.#runs[run]; i < this.#runs[run + 1]; i++)
        if (this.#overlaps(i, left, bottom, right, top)) found.push(i);
    }
    return found;
  }

  #around({ x, y }: XY, reach: number): number[] {
    return this.#search(x - reach, y - reach, x + reach, y + reach);
  }

  #distance(point: XY, segment: number): number {
    return distanceToSegment(point, this.starts[segment], this.ends[segment]);
  }
}
