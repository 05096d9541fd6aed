import { clamp } from '../../../../core/angles.js';
import type { PlaybackRate } from '../../../../orbits/ephemeris/playback-rate.js';
import type { PathWindow } from '../../../../orbits/worker/messages.js';

const MIN_SPAN_MS = 1_200_000;
const MAX_SPAN_MS = 86_400_000;
/** Kept behind the present, so that a slider that wavers needs nothing new. */
const BEHIND_MS = 120_000;

const covers = (window: PathWindow | undefined, time: number): boolean =>
  !!window && time >= window.from && time <= window.to;

/** Keeps the window that covers the present, and has the next one ready before time runs out of it. */
export class PathWindows {
  /** After a jump this is the last one, until the right one comes. */
  current?: PathWindow;
  /** Whether `current` is right for the time last given, or nothing better will come. */
  isCurrent = false;
  #next?: PathWindow;
  #isWaiting = false;
  #hasFailed = false;

  /** `compute` gives null if it was stopped. `onReady` follows an update that left `isCurrent` false. */
  constructor(
    readonly compute: (from: number, to: number) => Promise<PathWindow | null>,
    readonly onReady: () => void,
    readonly onError: (error: unknown) => void,
  ) {}

  update(time: number, pace: PlaybackRate): void {
    if (this.#next && !covers(this.current, time)) [this.current, this.#next] = [this.#next, undefined];
    const { current } = this;
    const isCovered = covers(current, time);
    this.isCurrent = isCovered || this.#hasFailed;
    if (this.#isWaiting || this.#hasFailed) return;
    const { direction } = pace;
    const span = clamp(pace.horizon(2), MIN_SPAN_MS, MAX_SPAN_MS);
    const edge = current && isCovered ? (direction > 0 ? current.to : current.from) : time;
    if (isCovered && (Math.abs(edge - time) > pace.horizon(1) + 10_000 || covers(this.#next, edge + direction))) return;
    const ends = [edge - direction * BEHIND_MS, edge + direction * span];
    void this.#fetch(Math.min(...ends), Math.max(...ends));
  }

  async #fetch(from: number, to: number): Promise<void> {
    this.#isWaiting = true;
    try {
      this.#next = (await this.compute(from, to)) ?? undefined;
    } catch (error) {
      this.#hasFailed = true;
      this.onError(error);
    }
    this.#isWaiting = false;
    if (!this.isCurrent) this.onReady();
  }
}
