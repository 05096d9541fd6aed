/** Frames a second that time stepped by hand is taken to run at. */
const ASSUMED_FPS = 60;
/** Time that has stood for this long, by the wall clock, is no longer being stepped. */
const STANDSTILL_MS = 2000;

/** How time is moving from frame to frame, whether a clock runs or a script or slider steps it. */
export class PlaybackRate {
  /** Simulated time for each unit of real time, signed. */
  rate = 0;
  /** The last frame's advance, where time moves steadily. A jump is not a stride. */
  stride = 0;
  /** Whether time is stepped by the very same amount again and again. */
  isRegular = false;
  private time = NaN;
  private advance = 0;
  private movedAt = 0;

  /** `clockRate` is 0 while the clock is paused. */
  observe(time: number, clockRate: number, now = performance.now()): void {
    const advance = time - this.time;
    if (advance) {
      const ratio = advance / this.advance;
      this.stride = ratio > 0.2 && ratio < 5 ? advance : 0;
      this.isRegular = ratio === 1 && !clockRate;
      this.advance = advance;
      this.movedAt = now;
    } else if (now - this.movedAt > STANDSTILL_MS) {
      this.stride = this.advance = 0;
      this.isRegular = false;
    }
    this.time = time;
    this.rate = clockRate || (this.stride * ASSUMED_FPS) / 1000;
  }

  /** 1, or -1 if time is going back. */
  get direction(): number {
    return (this.rate || this.advance) < 0 ? -1 : 1;
  }

  /** How far ahead to prepare, for `seconds` of real time, or for as many times three frames if those are slow. */
  horizon(seconds: number): number {
    return seconds * Math.max(Math.abs(this.rate) * 1000, 3 * Math.abs(this.stride));
  }
}
