import type { ScreenPoint } from '../navigation.js';
import type { InputKind } from './input-settings.js';
import type { Gesture, InputTool } from './input-tool.js';
import { MultiTouch } from './multi-touch.js';
import { type DragKind, PointerDrag, dragKind } from './pointer-drag.js';
import type { ViewInput } from './view-input.js';

/** A press that strays no further is a click, in CSS pixels. */
const CLICK_PX = { mouse: 3, other: 8 };
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PX = 30;

interface Press {
  readonly type: InputKind;
  readonly kind: DragKind;
  readonly start: ScreenPoint;
  at: ScreenPoint;
  isClick: boolean;
}

const apart = (a: ScreenPoint, b: ScreenPoint) => Math.hypot(a.x - b.x, a.y - b.y);

/** Keeps track of the pointers that are down, and tells clicks, drags and two-finger gestures apart. */
export class PointerInput {
  readonly #input: ViewInput;
  readonly #presses = new Map<number, Press>();
  #drag?: PointerDrag;
  #fingers?: MultiTouch;
  /** The one pointer that is down, if a tool has it. */
  #taken?: { tool: InputTool; gesture: Gesture };
  #wasLastTaken = false;
  #release?: () => void;
  #lastTap?: ScreenPoint & { time: number };
  #lastType: InputKind = 'mouse';

  constructor(input: ViewInput) {
    this.#input = input;
  }

  get pressed(): boolean {
    return this.#presses.size > 0;
  }

  /** Whether the pointers that are down move the camera or work a tool. */
  get inUse(): boolean {
    return !!(this.#drag ?? this.#fingers ?? this.#taken);
  }

  down(event: PointerEvent, at: ScreenPoint): void {
    const kind = dragKind(event);
    const type = (event.pointerType || 'mouse') as InputKind;
    const [other] = this.#presses.values();
    // A palm beside a pen is ignored. A new first pointer means that the end of the last gesture never arrived.
    if (!kind || (other && other.type !== type && type === 'touch')) return;
    if (other && (event.isPrimary || type !== 'touch')) this.cancel();
    this.#fingers?.finish();
    this.#lastType = type;
    if (this.pressed) this.#cancelGesture();
    else this.#offer(at, event);
    this.#presses.set(event.pointerId, { type, kind, start: at, at, isClick: event.button === 0 && !this.#taken });
    if (this.#presses.size > 1) for (const press of this.#presses.values()) press.isClick = false;
    this.#regroup(event.timeStamp);
  }

  move(event: PointerEvent, at: ScreenPoint): void {
    const press = this.#presses.get(event.pointerId);
    if (!press) return;
    press.at = at;
    if (this.#taken) return this.#taken.gesture.move(at, event);
    press.isClick &&= apart(press.start, at) <= CLICK_PX[press.type === 'mouse' ? 'mouse' : 'other'];
    if (press.isClick || !this.#input.allows(press.type)) return;
    this.#drag?.move(at, event.timeStamp);
    this.#fingers?.move();
  }

  /** `at` is null if the browser took the pointer away. */
  up(event: PointerEvent, at: ScreenPoint | null): void {
    const press = this.#presses.get(event.pointerId);
    if (!press) return;
    const input = this.#input;
    const gesture = this.#taken?.gesture;
    this.#taken = undefined;
    this.#wasLastTaken = !!gesture;
    this.#fingers?.finish();
    if (at && !press.isClick) this.#drag?.release(event, input.settings.inertia);
    this.#presses.delete(event.pointerId);
    this.#regroup(event.timeStamp);
    if (gesture) return at ? gesture.end(at, event) : gesture.cancel();
    if (!at && press.type === 'touch' && input.settings.cooperative && input.allows('touch')) input.onHint?.('touch');
    if (!at || !press.isClick) return;
    this.#wasLastTaken = input.tools.some((tool) => tool.click?.(at, event));
    if (press.type !== 'mouse') this.#tap(at, event.timeStamp);
  }

  /** Not every browser reports a double tap as a double click, so only the mouse's are taken from it. */
  doubleClick(event: MouseEvent, at: ScreenPoint): void {
    if (this.#lastType === 'mouse') this.#double(at, event.shiftKey ? -1 : 1);
  }

  cancel(): void {
    if (this.#fingers) this.#input.rig.stop('fingers');
    this.#presses.clear();
    this.#cancelGesture();
    this.#regroup(0);
  }

  /** Drops the press that a tool has, if any. The camera does not take it up halfway. */
  cancelTool(tool: InputTool): void {
    if (this.#taken?.tool === tool) this.cancel();
  }

  #offer(at: ScreenPoint, event: PointerEvent): void {
    for (const tool of this.#input.tools) {
      const gesture = tool.press?.(at, event);
      if (!gesture) continue;
      this.#taken = { tool, gesture };
      return;
    }
  }

  #cancelGesture(): void {
    const gesture = this.#taken?.gesture;
    this.#taken = undefined;
    gesture?.cancel();
  }

  #tap(at: ScreenPoint, time: number): void {
    const last = this.#lastTap;
    const double = last && time - last.time < DOUBLE_TAP_MS && apart(last, at) < DOUBLE_TAP_PX;
    this.#lastTap = double ? undefined : { ...at, time };
    if (double) this.#double(at, 1);
  }

  #double(at: ScreenPoint, zoomSteps: number): void {
    const input = this.#input;
    const isTaken = input.tools.some((tool) => tool.doubleClick?.(at)) || this.#wasLastTaken;
    if (!isTaken && input.allows(this.#lastType)) input.zoomSteps(zoomSteps, at);
  }

  /** Starts the gesture that suits the pointers now down. */
  #regroup(time: number): void {
    const { rig, settings } = this.#input;
    const presses = [...this.#presses.values()];
    const [first] = presses;
    const leftToPage = settings.cooperative && first?.type === 'touch' && presses.length === 1;
    const active = first && this.#input.allows(first.type) && !leftToPage && !this.#taken;
    this.#drag = active && presses.length === 1 ? new PointerDrag(rig, first.kind, first.at, time) : undefined;
    // Where one finger is the page's, two must be able to pan, and it takes three to tilt.
    const pans = !rig.navigation.tilt || (settings.cooperative && presses.length === 2);
    this.#fingers =
      active && presses.length > 1 ? new MultiTouch(rig, () => presses.map(({ at }) => at), pans) : undefined;
    if (active || this.#taken) this.#release ??= rig.hold();
    if (first) return;
    this.#release?.();
    this.#release = undefined;
  }
}
