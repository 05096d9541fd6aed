import { clamp } from '../angles.js';
import { MAX_TIME_MS } from './parse-time.js';

/** The time that one or more views show. It moves only in `tick`, so that a whole frame sees one instant. */
export class Clock {
  /** Called when anything about the clock is set. */
  readonly listeners = new Set<() => void>();
  /** Counts the times that `time` was set, as opposed to running on. */
  jumps = 0;
  #time = Date.now();
  #timeGiven = false;
  #tickedAt = performance.now();
  #rate = 1;
  #paused = false;
  #start = -Infinity;
  #end = Infinity;
  #loop = false;

  /** Limits apply on reading, so that the order in which they and the time are set does not matter. */
  get time(): number {
    const time = this.#time;
    if (time >= this.#start && time <= this.#end) return time;
    const from = this.#rate < 0 ? this.#end : this.#start;
    return !this.#timeGiven && Number.isFinite(from) ? from : clamp(time, this.#start, this.#end);
  }

  /** Null returns to the present. */
  set time(time: number | null) {
    this.#time = time ?? Date.now();
    this.#timeGiven = time !== null;
    this.#tickedAt = performance.now();
    this.jumps++;
    this.#notify();
  }

  get rate(): number {
    return this.#rate;
  }

  get paused(): boolean {
    return this.#paused;
  }

  get start(): number {
    return this.#start;
  }

  get end(): number {
    return this.#end;
  }

  get loop(): boolean {
    return this.#loop;
  }

  /** False when paused, and when stopped by a limit. */
  get running(): boolean {
    if (this.#paused || !this.#rate) return false;
    return this.#loops || (this.#rate > 0 ? this.time < this.#end : this.time > this.#start);
  }

  get #loops(): boolean {
    return this.#loop && this.#end > this.#start && Number.isFinite(this.#end - this.#start);
  }

  configure(settings: { rate?: number; paused?: boolean; start?: number; end?: number; loop?: boolean }): void {
    // Time that passed while it stood, or at another rate, is not caught up.
    if (!this.running || (settings.rate ?? this.#rate) !== this.#rate) this.#tickedAt = performance.now();
    this.#rate = settings.rate ?? this.#rate;
    this.#paused = settings.paused ?? this.#paused;
    this.#start = settings.start ?? this.#start;
    this.#end = settings.end ?? this.#end;
    this.#loop = settings.loop ?? this.#loop;
    this.#notify();
  }

  tick(now: number): void {
    const elapsed = now - this.#tickedAt;
    if (elapsed <= 0) return;
    this.#tickedAt = now;
    if (!this.running) return;
    let time = this.time + elapsed * this.#rate;
    if (this.#loops) {
      const span = this.#end - this.#start;
      time -= span * Math.floor((time - this.#start) / span);
    }
    this.#time = clamp(time, Math.max(this.#start, -MAX_TIME_MS), Math.min(this.#end, MAX_TIME_MS));
  }

  #notify(): void {
    for (const listener of this.listeners) listener();
  }
}
