import type { ViewElement } from '../views/view-element.js';

const HALF_DAY_MS = 43_200_000;
/** Looking through the data may take this share of the page's time. */
const SURVEY_SHARE = 0.01;

/** What a slider spans: the view's limits, else its data's times, else the day round the clock. */
export class TimeRange {
  #data: [number, number] = [Infinity, -Infinity];
  #surveyAfter = 0;
  #anchor = NaN;
  /** Whether a survey was put off, to save time. */
  #owed = false;

  /** Call when the data has surely changed. */
  invalidate(): void {
    this.#surveyAfter = 0;
  }

  /** Call before the range is acted on. */
  catchUp(): void {
    if (this.#owed) this.invalidate();
  }

  of(view: ViewElement, mayHaveChanged: boolean): [start: number, end: number] {
    this.#owed ||= mayHaveChanged;
    if (
      !Number.isFinite(view.end - view.start) &&
      (!this.#surveyAfter || (mayHaveChanged && performance.now() > this.#surveyAfter))
    ) {
      this.#survey(view);
    }
    if (!(Math.abs(view.time - this.#anchor) <= HALF_DAY_MS)) this.#anchor = Math.round(view.time / 60_000) * 60_000;
    const [first, last] =
      this.#data[0] < this.#data[1] ? this.#data : [this.#anchor - HALF_DAY_MS, this.#anchor + HALF_DAY_MS];
    let { start, end } = view;
    if (!Number.isFinite(start)) start = first < end ? first : end - 2 * HALF_DAY_MS;
    if (!Number.isFinite(end)) end = last > start ? last : start + 2 * HALF_DAY_MS;
    return [start, end];
  }

  #survey(view: ViewElement): void {
    const began = performance.now();
    this.#owed = false;
    const spans = [
      view.holder.bounds(),
      ...Array.from(view.members ?? [], (layer) => !layer.hidden && layer.bounds?.()),
    ];
    const times = spans.flatMap((span) => (span ? [span.start, span.end] : [])).filter(Number.isFinite);
    this.#data = [Math.min(...times), Math.max(...times)];
    this.#surveyAfter = began + Math.max(1, performance.now() - began) / SURVEY_SHARE;
  }
}
