import { SegmentIndex } from '../segment-index.js';
import type { Edge } from './link-rings.js';
import type { Node } from './node-paths.js';

/**
 * Two sets of fully noded rings as a planar graph. Half-edges 2n and 2n + 1 are the two directions of one edge.
 * Winding numbers pass from face to face across the edges, so they agree everywhere however thin a face is.
 */
export class RingGraph {
  readonly #origins: Node[] = [];
  /** For each set, how many more times its rings run along each half-edge than against it. */
  readonly #weights: [number[], number[]] = [[], []];
  /** For each node, the half-edges that leave it; in the end, counter-clockwise from east. */
  readonly #stars: number[][] = [];
  /** The half-edge that follows each round the face on its left. */
  readonly #next: Int32Array;

  constructor(readonly sets: [Node[][], Node[][]]) {
    sets.forEach((rings, set) => {
      for (const ring of rings) for (let i = 1; i < ring.length; i++) this.#add(ring[i - 1], ring[i], set);
    });
    const [first, second] = this.#weights;
    this.#next = new Int32Array(this.#origins.length).fill(-1);
    this.#stars.forEach((all, id) => {
      const star = all.every((edge) => first[edge] || second[edge])
        ? all
        : (this.#stars[id] = all.filter((edge) => first[edge] || second[edge]));
      if (star.length > 2) star.sort((a, b) => this.#angle(a) - this.#angle(b));
      for (let i = 0; i < star.length; i++) this.#next[star[i] ^ 1] = star[(i || star.length) - 1];
    });
  }

  /** The edges round the region where the two sets' winding numbers are `inside`, with that region on their left. */
  outline(inside: (first: number, second: number) => boolean): Edge[] {
    const [origins, next] = [this.#origins, this.#next];
    const [firstWeights, secondWeights] = this.#weights;
    // The winding numbers to the left of each half-edge, at first relative to a face of its connected piece.
    const [first, second] = [new Int32Array(next.length), new Int32Array(next.length)];
    const reached = new Uint8Array(next.length);
    const edges: Edge[] = [];
    let indexes: SegmentIndex[] | undefined;
    for (let seed = 0; seed < next.length; seed++) {
      if (reached[seed] || next[seed] < 0) continue;
      const piece: number[] = [];
      const enter = (start: number, a: number, b: number): void => {
        for (let edge = start; !reached[edge]; edge = next[edge]) {
          reached[edge] = 1;
          first[edge] = a;
          second[edge] = b;
          piece.push(edge);
        }
      };
      enter(seed, 0, 0);
      let eastmost = origins[seed];
      for (let i = 0; i < piece.length; i++) {
        const edge = piece[i];
        if (origins[edge].x > eastmost.x) eastmost = origins[edge];
        enter(edge ^ 1, first[edge] - firstWeights[edge], second[edge] - secondWeights[edge]);
      }
      // A ray east from the piece's eastmost node meets only other pieces, and so counts for its outer face.
      const outer = this.#stars[eastmost.id].reduce((a, b) => (this.#angle(a) > this.#angle(b) ? a : b));
      const alone = !indexes && next.every((following, edge) => following < 0 || reached[edge]);
      const [a, b] = alone
        ? [0, 0]
        : (indexes ??= this.sets.map((rings) => new SegmentIndex(rings))).map((index) => index.winding(eastmost));
      const isIn = (edge: number): boolean => inside(first[edge] - first[outer] + a, second[edge] - second[outer] + b);
      for (const edge of piece)
        if (isIn(edge) && !isIn(edge ^ 1)) edges.push({ from: origins[edge], to: origins[edge ^ 1] });
    }
    return edges;
  }

  #add(from: Node, to: Node, set: number): void {
    const [origins, stars] = [this.#origins, this.#stars];
    const leaving = (stars[from.id] ??= []);
    let edge = leaving.find((known) => origins[known ^ 1].id === to.id);
    if (edge === undefined) {
      edge = origins.push(from, to) - 2;
      leaving.push(edge);
      (stars[to.id] ??= []).push(edge + 1);
      for (const weights of this.#weights) weights.push(0, 0);
    }
    this.#weights[set][edge]++;
    this.#weights[set][edge ^ 1]--;
  }

  /** From 0 at east to a whole turn. */
  #angle(edge: number): number {
    const [from, to] = [this.#origins[edge], this.#origins[edge ^ 1]];
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    return angle < 0 ? angle + 2 * Math.PI : angle;
  }
}
