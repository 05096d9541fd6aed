/** How many of the sorted values are below `limit`, or at it too. */
function countBelow(sorted: Float64Array, limit: number, orAt: boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit || (orAt && sorted[middle] === limit)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Answers, in logarithmic time, what happens to many spans of time between two instants. */
export class TimeSpans {
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;

  constructor(spans: readonly { start: number; end: number }[]) {
    this.#starts = Float64Array.from(spans, (span) => span.start).sort();
    this.#ends = Float64Array.from(spans, (span) => span.end).sort();
  }

  anyBeginsOrEnds(a: number, b: number): boolean {
    return (
      countBelow(this.#starts, a, true) !== countBelow(this.#starts, b, true) ||
      countBelow(this.#ends, a, false) !== countBelow(this.#ends, b, false)
    );
  }

  anyOverlaps(a: number, b: number): boolean {
    return countBelow(this.#starts, Math.max(a, b), true) > countBelow(this.#ends, Math.min(a, b), false);
  }
}
