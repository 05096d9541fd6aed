import { prefersReducedMotion } from '../../core/reduced-motion.js';
import type { Rig } from '../rig.js';

const TIME_CONSTANT_MS = 55;
/** What is left after this long is too little to see, and is applied at once. */
const SETTLE_MS = 6 * TIME_CONSTANT_MS;

/** Spreads sudden steps, such as notches of a wheel, over a few frames. Their sum is applied exactly. */
export class EasedSteps {
  readonly #rig: Rig;
  readonly #name: string;
  readonly #apply: (amount: number) => void;
  #left = 0;
  /** Milliseconds since the last step; undefined at rest. */
  #age?: number;

  constructor(rig: Rig, name: string, apply: (amount: number) => void) {
    this.#rig = rig;
    this.#name = name;
    this.#apply = apply;
  }

  /** With `direct` the step is not spread, but still counts as one gesture with those close to it in time. */
  add(amount: number, direct = false): void {
    this.#rig.interrupt();
    if (direct || prefersReducedMotion()) this.#apply(amount);
    else this.#left += amount;
    const resting = this.#age === undefined;
    this.#age = 0;
    if (resting)
      this.#rig.play(this.#name, { input: true, easing: true, step: (ms) => this.#step(ms), stop: () => this.#rest() });
  }

  #step(elapsed: number): boolean {
    // The first frame after a step began before it, however long that frame was.
    this.#age = this.#age ? this.#age + elapsed : Math.min(elapsed, TIME_CONSTANT_MS) || 1;
    const running = this.#age < SETTLE_MS;
    const amount = this.#left * (running ? -Math.expm1(-elapsed / TIME_CONSTANT_MS) : 1);
    this.#left -= amount;
    if (amount) this.#apply(amount);
    if (!running) this.#rest();
    return running;
  }

  #rest(): void {
    this.#left = 0;
    this.#age = undefined;
  }
}
