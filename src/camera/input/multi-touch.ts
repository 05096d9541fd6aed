import { RAD, wrap180 } from '../../core/angles.js';
import { type ScreenPoint, DEGREES_PER_PIXEL } from '../navigation.js';
import type { Rig } from '../rig.js';

/** How far fingers go before their gesture is told, in CSS pixels. */
const DECIDE_PX = 8;
const RETHINK_PX = 50;
/** A pinch is never quite straight, so a twist counts only from this many degrees. */
const TWIST_DEGREES = 8;

interface Grip extends ScreenPoint {
  span: number;
  degrees: number;
}

function gripOf([a, b]: readonly ScreenPoint[]): Grip {
  const [x, y] = [b.x - a.x, b.y - a.y];
  return { x: a.x + x / 2, y: a.y + y / 2, span: Math.max(1, Math.hypot(x, y)), degrees: Math.atan2(y, x) / RAD };
}

/** Two fingers. If they spread or twist they hold the ground; if they move together they set pitch or heading. */
export class MultiTouch {
  readonly #rig: Rig;
  readonly #fingers: () => readonly ScreenPoint[];
  readonly #start: Grip;
  #last: Grip;
  #mode?: 'hold' | 'pitch' | 'heading';
  #twisting = false;

  /** With `pans`, fingers that move together hold the ground too. */
  constructor(rig: Rig, fingers: () => readonly ScreenPoint[], pans: boolean) {
    this.#rig = rig;
    this.#fingers = fingers;
    this.#start = this.#last = gripOf(fingers());
    if (pans) this.#mode = 'hold';
  }

  /** Each finger reports by itself, which looks like a pinch. So they are read together, in the next frame. */
  move(): void {
    const step = (): boolean => {
      this.#apply();
      return false;
    };
    this.#rig.play('fingers', { input: true, step });
  }

  /** Applies what is pending, before a finger comes or goes. */
  finish(): void {
    this.#rig.stop('fingers');
    this.#apply();
  }

  #apply(): void {
    const { navigation } = this.#rig;
    const [last, now] = [this.#last, gripOf(this.#fingers())];
    const [right, down] = [now.x - last.x, now.y - last.y];
    const twist = wrap180(now.degrees - last.degrees);
    const apart = Math.hypot(now.span - last.span, twist * RAD * now.span);
    const together = Math.hypot(right, down);
    if (Math.max(apart, together) <= (this.#mode ? 0 : DECIDE_PX)) return;
    this.#mode ??= apart > together ? 'hold' : Math.abs(down) > Math.abs(right) ? 'pitch' : 'heading';
    const twisted = wrap180(now.degrees - this.#start.degrees);
    // A pinch that began with a sweep of the hand shows itself later.
    if (Math.hypot(now.span - this.#start.span, twisted * RAD * now.span) > RETHINK_PX) this.#mode = 'hold';
    this.#last = now;
    this.#rig.interrupt();
    if (this.#mode === 'pitch') return navigation.tilt?.(-down * DEGREES_PER_PIXEL);
    if (this.#mode === 'heading') return navigation.turn(-right * DEGREES_PER_PIXEL);
    navigation.pan(last, now);
    navigation.zoom(now.span / last.span, now);
    if (this.#twisting) return navigation.rotate(-twist, now);
    this.#twisting = Math.abs(twisted) > TWIST_DEGREES;
    if (this.#twisting) navigation.rotate(-twisted, now);
  }
}
