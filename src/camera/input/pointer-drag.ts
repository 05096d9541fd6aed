import { DEGREES_PER_PIXEL, type Drag, type ScreenPoint } from '../navigation.js';
import type { Rig } from '../rig.js';
import { Flick } from './flick.js';

const PIXELS_PER_DOUBLING = 100;
/** CSS pixels a millisecond. A mouse often stops abruptly without meaning to throw. */
const FLICK_SPEED = { mouse: 1, other: 0.15 };

export type DragKind = 'pan' | 'orbit' | 'zoom';

/** What a press starts. Control with the main button stands in for the right one, which trackpads and pens may lack. */
export function dragKind({ button, ctrlKey }: PointerEvent): DragKind | undefined {
  return button === 0 && ctrlKey ? 'orbit' : (['pan', 'zoom', 'orbit'] as const)[button];
}

/** The drag of a mouse, a pen or a lone finger. */
export class PointerDrag {
  readonly #rig: Rig;
  readonly #drag: Drag;
  readonly #flick?: Flick;
  #last: ScreenPoint;

  constructor(rig: Rig, kind: DragKind, start: ScreenPoint, time: number) {
    this.#rig = rig;
    this.#last = start;
    const special = kind === 'pan' ? rig.navigation.grab?.(start) : undefined;
    const drags: Record<DragKind, Drag> = {
      pan: (from, to) => rig.navigation.pan(from, to),
      zoom: (from, to) => rig.navigation.zoom(2 ** ((from.y - to.y) / PIXELS_PER_DOUBLING), start),
      orbit(from, to) {
        if (to.x !== from.x) rig.navigation.rotate((to.x - from.x) * DEGREES_PER_PIXEL);
        if (to.y !== from.y) rig.navigation.tilt?.((from.y - to.y) * DEGREES_PER_PIXEL);
      },
    };
    this.#drag = special ?? drags[kind];
    if (kind === 'pan' && !special) this.#flick = new Flick();
    this.#flick?.track(start, time);
  }

  move(to: ScreenPoint, time: number): void {
    if (to.x === this.#last.x && to.y === this.#last.y) return;
    this.#rig.interrupt();
    this.#drag(this.#last, to);
    this.#last = to;
    this.#flick?.track(to, time);
  }

  release({ timeStamp, pointerType }: PointerEvent, inertia: number): void {
    this.#flick?.release(this.#rig, timeStamp, inertia, FLICK_SPEED[pointerType === 'mouse' ? 'mouse' : 'other']);
  }
}
