import { countBelow } from '../../../core/count-below.js';
import type { SegmentCurve } from '../curve.js';
import type { Point } from '../point-and-envelope.js';

/** A vertex, and how it is reached from the one before. */
export interface Link {
  point: Point;
  /** False after a gap, and for the first vertex. */
  joined: boolean;
  curve?: SegmentCurve;
}

export function samePlace(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z && a.m === b.m;
}

/** The vertices of a part, with an index of its segments. A vertex joined to neither side is a segment by itself. */
export class VertexChain {
  readonly links: Link[] = [];
  /** The vertex where each segment starts, known for the first `#scanned` vertices. Appending thus stays cheap. */
  readonly #starts: number[] = [];
  #scanned = 0;

  /** For each segment, the index of its first vertex. */
  get starts(): readonly number[] {
    for (; this.#scanned < this.links.length; this.#scanned++) {
      const at = this.#scanned;
      if (this.links[at + 1]?.joined || !this.links[at].joined) this.#starts.push(at);
    }
    return this.#starts;
  }

  /** The index of a segment's last vertex. */
  endOf(segment: number): number {
    const start = this.starts[segment];
    return this.links[start + 1]?.joined ? start + 1 : start;
  }

  /** The segment that starts at a vertex, or -1. */
  startingAt(vertex: number): number {
    const segment = countBelow(this.starts, vertex);
    return this.starts[segment] === vertex ? segment : -1;
  }

  /** The segment that ends at a vertex, or -1. */
  endingAt(vertex: number): number {
    if (this.links[vertex].joined) return this.startingAt(vertex - 1);
    return this.links[vertex + 1]?.joined ? -1 : this.startingAt(vertex);
  }

  /** Replaces vertices, then merges the two sides of any gap there that has no width. */
  splice(at: number, count: number, ...added: Link[]): void {
    const { links } = this;
    links.splice(at, count, ...added);
    for (let i = Math.min(at + added.length, links.length - 1); i >= Math.max(1, at); i--) {
      if (!links[i].joined && samePlace(links[i - 1].point, links[i].point)) links.splice(i, 1);
    }
    this.#scanned = Math.min(this.#scanned, Math.max(0, at - 1));
    while (this.#starts.length && this.#starts.at(-1)! >= this.#scanned) this.#starts.pop();
  }

  /** Replaces `count` segments by the vertices of another, or by nothing. The neighbours stay as they are. */
  spliceSegments(segment: number, count: number, ...added: Link[]): void {
    const first = segment ? this.endOf(segment - 1) + 1 : 0;
    const next = this.starts.at(segment + count);
    if (next === undefined) this.splice(first, Infinity, ...added);
    else this.splice(first, next + 1 - first, ...added, { point: this.links[next].point, joined: false });
  }
}
