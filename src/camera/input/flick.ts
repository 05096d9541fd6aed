import { prefersReducedMotion } from '../../core/reduced-motion.js';
import type { ScreenPoint } from '../navigation.js';
import type { Rig } from '../rig.js';

/** The speed at release is the mean over this long. A pointer that rested for longer has none. */
const WINDOW_MS = 100;
const TIME_CONSTANT_MS = 250;
/** CSS pixels a millisecond. */
const MAX_SPEED = 4;
const REST_SPEED = 0.02;

/** Follows a drag, and lets the view coast on if it ends at speed. */
export class Flick {
  readonly #samples: (ScreenPoint & { time: number })[] = [];

  track(at: ScreenPoint, time: number): void {
    const samples = this.#samples;
    samples.push({ ...at, time });
    while (samples.length > 2 && samples[0].time < time - WINDOW_MS) samples.shift();
  }

  /** `minSpeed` is in CSS pixels a millisecond. */
  release(rig: Rig, time: number, inertia: number, minSpeed: number): void {
    const [first, last] = [this.#samples[0], this.#samples.at(-1)];
    if (!inertia || !last || last.time <= first.time || time - last.time > WINDOW_MS || prefersReducedMotion()) return;
    const distance = Math.hypot(last.x - first.x, last.y - first.y);
    let speed = Math.min(MAX_SPEED, distance / (last.time - first.time));
    if (speed < minSpeed) return;
    const [x, y] = [(last.x - first.x) / distance, (last.y - first.y) / distance];
    const decay = TIME_CONSTANT_MS * inertia;
    rig.play('coast', {
      step(elapsed) {
        const lost = speed * -Math.expm1(-elapsed / decay);
        speed -= lost;
        // Short hops from where the pointer left, so that the path does not depend on the frame rate.
        const hops = Math.min(50, Math.ceil((lost * decay) / 8));
        const hop = (lost * decay) / hops;
        for (let i = 0; i < hops; i++) rig.navigation.pan(last, { x: last.x + x * hop, y: last.y + y * hop });
        return speed > REST_SPEED;
      },
    });
  }
}
