import { SceneError, quote } from '../../../core/scene-error.js';
import type { AnimatedStyle, Graphic } from '../../../graphics/graphic.js';
import { parseColor } from '../../color.js';
import type { Faults } from './faults.js';
import type { Drawn } from '../../symbols/mark.js';

const ANIMATED = ['color', 'opacity', 'width', 'size', 'dashOffset'] as const;

export function nameOf(graphic: Graphic): string {
  return graphic.id === undefined ? 'a graphic' : `graphic ${quote(graphic.id)}`;
}

function checked(result: AnimatedStyle | null | undefined): AnimatedStyle | undefined {
  if (!result) return undefined;
  // A copy, since a callback may hand back one object every time.
  const style = { ...result };
  for (const name of ANIMATED) {
    const value: unknown = style[name];
    if (value == null || (name === 'color' ? typeof value === 'string' : Number.isFinite(value))) continue;
    throw new Error(`it gave ${quote(value)} as the ${name}`);
  }
  if (style.color != null) parseColor(style.color);
  return style;
}

/** Runs graphics' `isVisibleAt` and `animation`. One that throws is reported once, and rests until it is replaced. */
export class Callbacks {
  readonly #members = new Set<Drawn>();
  /** True if the last run met an animation. */
  animating = false;

  constructor(readonly faults: Faults) {}

  update(drawn: Drawn): void {
    const { isVisibleAt, animation } = drawn.graphic;
    this.faults.delete(drawn);
    drawn.filtered = false;
    drawn.animated = undefined;
    if (isVisibleAt || animation) this.#members.add(drawn);
    else this.#members.delete(drawn);
  }

  delete(drawn: Drawn): void {
    this.faults.delete(drawn);
    this.#members.delete(drawn);
  }

  /** Calls `changed` for each graphic whose result differs from the last. */
  run(time: number, now: number, changed: (drawn: Drawn) => void): void {
    this.animating = false;
    for (const drawn of this.#members) {
      const { graphic, filtered, animated } = drawn;
      let running = 'isVisibleAt';
      try {
        drawn.filtered = !!graphic.isVisibleAt && !graphic.isVisibleAt(time);
        running = 'animation';
        if (graphic.animation && !drawn.filtered && graphic.visible && time >= graphic.start && time <= graphic.end) {
          drawn.animated = checked(graphic.animation(time, Math.max(0, now - graphic.animationStart)));
          this.animating = true;
        }
      } catch (cause) {
        this.#members.delete(drawn);
        drawn.filtered = false;
        drawn.animated = undefined;
        const message = `the ${running} of ${nameOf(graphic)} failed: ${cause instanceof Error ? cause.message : String(cause)}`;
        this.faults.add(drawn, new SceneError('callback-failed', message, { cause }), graphic, String(cause));
      }
      const restyled =
        animated !== drawn.animated && ANIMATED.some((name) => animated?.[name] !== drawn.animated?.[name]);
      // A callback may remove its own graphic.
      if ((restyled || filtered !== drawn.filtered) && graphic.drawn === drawn) changed(drawn);
    }
  }
}
