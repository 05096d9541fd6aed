import { countBelow } from '../../../../core/count-below.js';

export type FrameState = 'absent' | 'loading' | 'ready' | 'failed';

/** Animation frames come a little early or late; this much earliness still counts as on time. */
const JITTER_MS = 4;

/** Decides which frame of an animation shows, and which to have ready. It knows them only by index. */
export class FrameSequence {
  /** The frame that ought to show: -1 for none. */
  wanted = -1;
  /** Whether frames follow the clock, rather than a frame rate. */
  readonly isTimed: boolean;
  /** Indexes in the order of play. */
  readonly #order: number[];
  readonly #times: number[];
  readonly #stateOf: (index: number) => FrameState;
  #place = -1;
  #direction = 1;
  #due = NaN;

  /** `times` has an entry for each frame. If any has a time, those with none are left out. */
  constructor(times: readonly (number | null)[], stateOf: (index: number) => FrameState) {
    this.isTimed = times.some((time) => time !== null);
    this.#order = [...times.keys()].filter((index) => !this.isTimed || times[index] !== null);
    if (this.isTimed) this.#order.sort((a, b) => times[a]! - times[b]! || a - b);
    this.#times = this.#order.map((index) => times[index]!);
    this.#stateOf = stateOf;
    if (!this.isTimed) this.seek(0);
  }

  /** The first and last time, if it follows the clock. */
  get span(): [number, number] | null {
    return this.isTimed ? [this.#times[0], this.#times[this.#times.length - 1]] : null;
  }

  /** Goes to a frame of an animation that has no times. */
  seek(index: number): void {
    if (this.isTimed) return;
    this.#go(Math.min(index, this.#order.length - 1));
    this.#due = NaN;
  }

  /** Wants the last frame at or before a time, passing over those that failed. */
  followClock(time: number, rate: number): void {
    let place = countBelow(this.#times, time, true) - 1;
    while (place >= 0 && this.#stateAt(place) === 'failed') place--;
    this.#direction = rate < 0 ? -1 : 1;
    this.#go(place);
  }

  /** Moves on by one frame if that is due and ready. A late frame is waited for, never skipped. */
  play(now: number, fps: number): void {
    const count = this.#order.length;
    const state = count ? this.#stateAt(this.#place) : 'absent';
    let next = (this.#place + 1) % count;
    while (count && next !== this.#place && this.#stateAt(next) === 'failed') next = (next + 1) % count;
    if (state === 'failed') this.#go(next);
    if (state !== 'ready' || !fps) return void (this.#due = NaN);
    const interval = 1000 / fps;
    if (Number.isNaN(this.#due)) this.#due = now + interval;
    if (now < this.#due - Math.min(JITTER_MS, interval / 2) || this.#stateAt(next) !== 'ready') return;
    // The beat is kept through small delays, but a stall is not made up for by hurrying.
    this.#due = now - this.#due < interval ? this.#due + interval : now + interval;
    this.#go(next);
  }

  /** Up to `count` frames in the order they will be needed, starting with the wanted one and going round. */
  upcoming(count: number): number[] {
    const total = this.#order.length;
    const start = Math.max(0, this.#place);
    const at = (i: number): number => this.#order[(start + i * this.#direction + total) % total];
    return Array.from({ length: Math.min(count, total) }, (_, i) => at(i));
  }

  /** The frame to show in place of `shown`: the wanted one, or while that loads, the latest on the way to it. */
  best(shown: number): number {
    if (this.wanted < 0 || this.#stateAt(this.#place) === 'ready') return this.wanted;
    const from = this.#order.indexOf(shown);
    if (!this.isTimed || from < 0) return shown;
    for (let place = this.#place; (place - from) * this.#direction > 0; place -= this.#direction) {
      if (this.#stateAt(place) === 'ready') return this.#order[place];
    }
    return shown;
  }

  #go(place: number): void {
    this.#place = place;
    this.wanted = this.#order[place] ?? -1;
  }

  #stateAt(place: number): FrameState {
    return this.#stateOf(this.#order[place]);
  }
}
