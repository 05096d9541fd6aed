import { SceneError } from '../../core/scene-error.js';
import { parseTime, type TimeInput } from '../../core/time/parse-time.js';
import { parseNumber } from '../../core/units.js';
import type { View } from '../../render/view.js';
import { Clock } from '../../core/time/clock.js';
import { attribute } from './attribute.js';
import { flag, instant } from './codecs.js';
import { GlobeElement } from './globe-element.js';
import { elementById, reference } from './references.js';

/** The clock attributes of a view. They are live: they read from the clock, which another view may share. */
export abstract class ClockElement extends GlobeElement {
  /** @internal */
  abstract readonly view: View;
  /** @internal The clock that it uses when it shares none. */
  readonly ownClock = new Clock();
  #announcedTime = NaN;
  #missing?: string;

  /** The instant shown, in epoch milliseconds. By default, now. */
  @attribute(instant)
  get time(): number {
    return this.view.clock.time;
  }
  set time(value: TimeInput | null) {
    this.view.clock.time = value as number | null;
  }

  /** How many times faster than real time the clock runs. Negative runs backward. */
  @attribute(parseNumber, 1)
  get rate(): number {
    return this.view.clock.rate;
  }
  set rate(rate: number) {
    this.view.clock.configure({ rate });
  }

  /** Stops the clock. */
  @attribute(flag, false)
  get paused(): boolean {
    return this.view.clock.paused;
  }
  set paused(paused: boolean) {
    this.view.clock.configure({ paused });
  }

  /** The earliest time that the clock can show. */
  @attribute(parseTime, -Infinity)
  get start(): number {
    return this.view.clock.start;
  }
  set start(value: TimeInput | null) {
    this.view.clock.configure({ start: value as number });
  }

  /** The latest time that the clock can show. */
  @attribute(parseTime, Infinity)
  get end(): number {
    return this.view.clock.end;
  }
  set end(value: TimeInput | null) {
    this.view.clock.configure({ end: value as number });
  }

  /** Starts again from `start` on reaching `end`. */
  @attribute(flag, false)
  get loop(): boolean {
    return this.view.clock.loop;
  }
  set loop(loop: boolean) {
    this.view.clock.configure({ loop });
  }

  /** A reference, such as `#globe`, to a view whose clock this one shares. */
  @attribute(reference) clock!: string | null;

  /** @internal Scripts set the time in every frame, and the clock tells the view itself. */
  override needsNoUpdate(name: string): boolean {
    return name === 'time';
  }

  /** Follows `clock`. The other view may come or go at any time, so each frame asks. */
  protected linkClock(): void {
    const other = this.clock ? elementById(this, this.clock.slice(1)) : this;
    const found = other instanceof ClockElement;
    // Two views that name each other must end with one clock, so the later one yields.
    const mutual = found && other !== this && other.view.clock === this.ownClock;
    this.view.clock = found && other !== this && !mutual ? other.view.clock : this.ownClock;
    const waiting = this.ownerDocument.readyState === 'loading' || other?.matches(':not(:defined)');
    if (found && this.#missing) this.clearError('clock');
    if (found) this.#missing = undefined;
    else if (!waiting && this.#missing !== this.clock) {
      this.#missing = this.clock!;
      this.report(new SceneError('not-found', `there is no view ${this.clock}`), 'clock');
    }
  }

  /** Reports limits that cannot both hold. */
  protected checkSpan(): void {
    if (this.start <= this.end) return this.clearError('span');
    this.report(new SceneError('invalid-value', 'it is later than end'), 'start', 'span');
  }

  /** Fires `time-change`, if it has, after a frame. */
  protected announceTime(): void {
    const { time } = this.view;
    const changed = time !== this.#announcedTime && !Number.isNaN(this.#announcedTime);
    this.#announcedTime = time;
    if (changed) this.emit('time-change', { time });
  }
}
