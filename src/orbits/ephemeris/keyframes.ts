import { clamp } from '../../core/angles.js';
import type { Numbers } from '../../core/ellipsoid.js';
import type { Keyframe } from '../worker/messages.js';
import { hermiteWeights } from './hermite.js';
import type { PlaybackRate } from './playback-rate.js';

const MIN_STEP_MS = 60_000;
const MAX_STEP_MS = 480_000;
/** A lone keyframe serves this far from its time: gravity bends a path by 5 m in a second. */
export const COAST_MS = 1000;
const MAX_AHEAD = 16;
/** About how many propagations may be waiting, so that a jump is not held up by work that it makes useless. */
const MAX_BACKLOG = 150_000;

/** The worst error, in metres, of a cubic between keyframes this far apart, over a real catalogue. */
export function interpolationError(stepMs: number): number {
  return 15 + 400 * (stepMs / 240_000) ** 4;
}

/** The spacing of keyframes: about one for each real second, unless that would err by more than `tolerance` metres. */
export function keyframeStep(rate: number, tolerance: number): number {
  let step = MIN_STEP_MS;
  while (step < MAX_STEP_MS && step < Math.abs(rate) * 1000 && interpolationError(step * 2) <= tolerance) step *= 2;
  return step;
}

/** Keeps keyframes coming ahead of the clock, and says how to blend them into the positions of one instant. */
export class Keyframes {
  /** The two that are blended. They are the same one where it stands alone. */
  before: Keyframe;
  after: Keyframe;
  /** Of `before`'s position and velocity, then of `after`'s. */
  readonly weights = new Float64Array(4);
  /** Whether the blend is right for the time last given. If not, `onReady` follows. */
  isCurrent = false;
  private readonly ready: Keyframe[];
  private readonly awaited = new Set<number>();
  private readonly compute: (time: number) => Promise<Keyframe | null>;
  private readonly onReady: () => void;
  private readonly maxAwaited: number;

  /** `compute` gives null if it fails. */
  constructor(first: Keyframe, compute: (time: number) => Promise<Keyframe | null>, onReady: () => void) {
    this.ready = [(this.before = this.after = first)];
    this.compute = compute;
    this.onReady = onReady;
    this.maxAwaited = clamp(Math.floor(MAX_BACKLOG / (first.states.length / 6)), 1, MAX_AHEAD);
  }

  /** Chooses the blend for `time`, and asks for what the next frames will need. */
  update(time: number, playback: PlaybackRate, step: number): void {
    this.blend(time, step);
    const { direction } = playback;
    if (playback.isRegular && Math.abs(playback.stride) >= step) {
      // Each frame would pass a whole interval, so the very times to come are the cheapest keyframes.
      for (let k = this.isCurrent ? 1 : 0; k <= 3; k++) this.ask(time + k * playback.stride);
      this.forget(time, direction, 0, 3 * Math.abs(playback.stride));
      return;
    }
    const horizon = clamp(playback.horizon(1), step * 0.9, step * MAX_AHEAD);
    let edge = this.known(time, -direction, step, 'nearest');
    // One that lies just ahead needs a partner behind.
    if (Number.isNaN(edge) && !this.isCurrent) {
      const ahead = this.known(time, direction, step, 'nearest');
      edge = this.ask(Number.isNaN(ahead) ? time : ahead - direction * step);
    } else if (Number.isNaN(edge)) edge = (direction > 0 ? this.before : this.after).time;
    while ((edge - time) * direction < horizon) {
      const next = this.known(edge, direction, step, 'furthest');
      edge = next === edge || Number.isNaN(next) ? this.ask(edge + direction * step) : next;
    }
    this.forget(time, direction, step, horizon + step);
  }

  /** Writes a satellite's blended TEME position. False if it has none. */
  position(index: number, out: Numbers, at = 0): boolean {
    const { weights } = this;
    const a = this.before.states;
    const b = this.after.states;
    const i = index * 6;
    if (!(a[i] || a[i + 1] || a[i + 2]) || !(b[i] || b[i + 1] || b[i + 2])) return false;
    for (let k = 0; k < 3; k++) {
      out[at + k] =
        weights[0] * a[i + k] + weights[1] * a[i + 3 + k] + weights[2] * b[i + k] + weights[3] * b[i + 3 + k];
    }
    return true;
  }

  private blend(time: number, step: number): void {
    const { ready, weights } = this;
    let next = 0;
    while (next < ready.length && ready[next].time <= time) next++;
    const before = ready[Math.max(0, next - 1)];
    const after = ready[Math.min(next, ready.length - 1)];
    const gap = after.time - before.time;
    const nearest = time - before.time <= after.time - time ? before : after;
    const isNear = Math.abs(time - nearest.time) <= COAST_MS;
    const isBetween = gap > 0 && gap <= step + 1;
    this.isCurrent = isBetween || isNear;
    if (isBetween || (!isNear && gap > 0 && gap <= MAX_STEP_MS + 1)) {
      this.before = before;
      this.after = after;
      hermiteWeights((time - before.time) / gap, gap / 1000, weights);
    } else {
      this.before = this.after = nearest;
      weights.fill(0);
      weights[0] = 1;
      weights[1] = clamp(time - nearest.time, -MIN_STEP_MS / 2, MIN_STEP_MS / 2) / 1000;
    }
  }

  /** Of the times held or awaited up to `reach` from `time` in a direction, the nearest or the furthest. Else NaN. */
  private known(time: number, direction: number, reach: number, which: 'nearest' | 'furthest'): number {
    let best = NaN;
    const consider = (candidate: number): void => {
      const distance = (candidate - time) * direction;
      if (distance < 0 || distance > reach + 0.5) return;
      const isNearer = distance < (best - time) * direction;
      if (Number.isNaN(best) || isNearer === (which === 'nearest')) best = candidate;
    };
    for (const keyframe of this.ready) consider(keyframe.time);
    this.awaited.forEach(consider);
    return best;
  }

  private ask(time: number): number {
    const { awaited, ready } = this;
    if (awaited.size >= this.maxAwaited || awaited.has(time) || ready.some((held) => held.time === time)) return time;
    awaited.add(time);
    void this.compute(time).then((keyframe) => {
      awaited.delete(time);
      if (!keyframe) return;
      ready.splice(ready.findLastIndex((held) => held.time < time) + 1, 0, keyframe);
      if (!this.isCurrent) this.onReady();
    });
    return time;
  }

  private forget(time: number, direction: number, behind: number, ahead: number): void {
    const { ready } = this;
    for (let i = ready.length - 1; i >= 0; i--) {
      const distance = (ready[i].time - time) * direction;
      const isUsed = ready[i] === this.before || ready[i] === this.after;
      if (!isUsed && (distance < -2 * behind || distance > ahead)) ready.splice(i, 1);
    }
  }
}
