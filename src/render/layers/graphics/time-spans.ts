import { countBelow } from '../../../core/count-below.js';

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
      countBelow(this.#ends, a) !== countBelow(this.#ends, b)
    );
  }

  anyOverlaps(a: number, b: number): boolean {
    return countBelow(this.#starts, Math.max(a, b), true) > countBelow(this.#ends, Math.min(a, b));
  }
}
