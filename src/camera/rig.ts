import { prefersReducedMotion } from '../core/reduced-motion.js';
import { invalid, within } from '../core/scene-error.js';
import { parseDuration } from '../core/units.js';
import type { Navigation, ScreenPoint } from './navigation.js';

/** Something that moves a camera over several frames. */
export interface CameraAnimation {
  /** Advances by wall-clock milliseconds. False once it has finished. */
  step(elapsed: number): boolean;
  /** Called if it is cut short. */
  stop?(): void;
  /** Whether it is the user's input still arriving, which further input adds to and does not interrupt. */
  input?: boolean;
  /** Whether it only smooths input that has already ended. */
  easing?: boolean;
}

export interface TransitionOptions {
  /** Milliseconds, or text such as `2s`. 0 jumps, as does any duration for a user who prefers reduced motion. */
  duration?: number | string;
  /** Aborting stops the move where it is. */
  signal?: AbortSignal;
}

const TYPICAL_FRAME_MS = 16;
/** A view that is off screen gets no frames. Its moves end by a timer, this long after they were due. */
const OVERDUE_MS = 1000;

const ease = (t: number) => t * t * (3 - 2 * t);

/** What the cameras of every kind of view share: the viewport, running animations, and knowing when they end. */
export abstract class Rig {
  /** The viewport in CSS pixels. */
  width = 300;
  height = 150;
  /** Asks for a frame. */
  onWake?: () => void;
  /** Called from `step` when the camera has come to rest after a gesture or a flight. */
  onEnd?: () => void;
  abstract readonly navigation: Navigation;

  readonly #animations = new Map<string, CameraAnimation>();
  #holds = 0;
  #navigated = false;
  #changed = false;
  #lastNow?: number;

  /** Whether it wants more frames. */
  get moving(): boolean {
    return this.#animations.size > 0;
  }

  /** Whether a step of the wheel or a key is still being spread over frames. */
  get easing(): boolean {
    return this.moving && [...this.#animations.values()].some((animation) => animation.easing);
  }

  /** Whether the camera has changed since the last `step`. */
  get dirty(): boolean {
    return this.#changed;
  }

  get middle(): ScreenPoint {
    return { x: this.width / 2, y: this.height / 2 };
  }

  /** A view with no area keeps its last size, so that no sum divides by zero. */
  resize(width: number, height: number): void {
    if (!(width > 0 && height > 0) || (width === this.width && height === this.height)) return;
    this.width = width;
    this.height = height;
    this.onWake?.();
  }

  /** Call once in each frame before drawing, with the wall clock and the view's clock. True if the camera changed. */
  step(now: number, time: number): boolean {
    const elapsed = Math.max(0, now - (this.#lastNow ?? now - TYPICAL_FRAME_MS));
    for (const [name, animation] of this.#animations) {
      if (!animation.step(elapsed) && this.#animations.get(name) === animation) this.#animations.delete(name);
    }
    this.#lastNow = this.moving ? now : undefined;
    this.update(time);
    const changed = this.#changed;
    this.#changed = false;
    if (this.#navigated && !this.#holds && !this.moving) {
      this.#navigated = false;
      this.onEnd?.();
    }
    return changed;
  }

  /** Starts a gesture, which interrupts flights and coasting. It lasts until the returned function is called. */
  hold(): () => void {
    this.interrupt();
    this.#holds++;
    let held = true;
    return () => {
      if (held) this.#holds--;
      held = false;
      if (this.#navigated) this.onWake?.();
    };
  }

  /** Stops flights and coasting; with `all`, also what is left of the user's last input. */
  interrupt(all = false): void {
    for (const [name, animation] of this.#animations) if (all || !animation.input) this.stop(name);
  }

  /** Runs an animation, in place of any that has the same name. */
  play(name: string, animation: CameraAnimation): void {
    this.stop(name);
    this.#animations.set(name, animation);
    this.onWake?.();
  }

  stop(name: string): void {
    const animation = this.#animations.get(name);
    if (!animation) return;
    this.#animations.delete(name);
    animation.stop?.();
    this.onWake?.();
  }

  /** Calls `apply` with an eased fraction in each frame, ending on exactly 1. Resolves to false if interrupted. */
  transition(name: string, apply: (fraction: number) => void, options: TransitionOptions): Promise<boolean> {
    const { signal } = options;
    const duration = within('duration', () => {
      const value = options.duration ?? 0;
      const ms = parseDuration(value);
      if (ms < 0) throw invalid(value, 'a duration of zero or more');
      return ms;
    });
    if (signal?.aborted) return Promise.resolve(false);
    this.stop(name);
    this.navigated();
    if (!duration || prefersReducedMotion()) {
      apply(1);
      return Promise.resolve(true);
    }
    return new Promise((resolve) => {
      let spent = 0;
      const abort = () => this.stop(name);
      const settle = (finished: boolean) => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
        resolve(finished);
      };
      const step = (elapsed: number) => {
        const running = (spent += elapsed) < duration;
        apply(running ? ease(spent / duration) : 1);
        if (!running) settle(true);
        return running;
      };
      const overdue = () => {
        step(duration);
        abort();
      };
      const timer = setTimeout(overdue, Math.min(duration + OVERDUE_MS, 2 ** 31 - 1));
      signal?.addEventListener('abort', abort);
      this.play(name, { step, stop: () => settle(false) });
    });
  }

  /** Notes that a gesture or a flight has moved the camera, so that `onEnd` is due. */
  navigated(): void {
    this.#navigated = true;
    this.onWake?.();
  }

  /** Notes that the next `step` has a change to report. */
  protected changed(): void {
    this.#changed = true;
  }

  /** Brings the camera to the view's time, after the animations of a frame. */
  protected abstract update(time: number): void;
}
