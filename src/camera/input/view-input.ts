import type { ScreenPoint } from '../navigation.js';
import type { Rig } from '../rig.js';
import { EasedSteps } from './eased-steps.js';
import { DEFAULT_INPUT_SETTINGS, type InputKind, type InputSettings } from './input-settings.js';
import type { InputTool } from './input-tool.js';
import { KeyboardInput } from './keyboard-input.js';
import { pointOf } from './point-of.js';
import { PointerInput } from './pointer-input.js';
import { handleWheel } from './wheel-input.js';

/** Listens to a view's element, and passes each event to its tools, and then to the camera's handler for that input. */
export class ViewInput {
  readonly rig: Rig;
  /** The latest first. */
  tools: readonly InputTool[] = [];
  /** Where the pointer is, while it is over the picture. */
  pointer: ScreenPoint | null = null;
  /** A cooperative view left this input to the page. */
  onHint?: (input: 'wheel' | 'touch') => void;

  readonly #host: HTMLElement;
  readonly #surface: HTMLElement;
  readonly #pointers: PointerInput;
  readonly #keyboard: KeyboardInput;
  readonly #zoom: EasedSteps;
  #zoomAt: ScreenPoint = { x: 0, y: 0 };
  #settings = DEFAULT_INPUT_SETTINGS;

  /**
   * `surface` is the picture: it fills the host's padding box, inside its shadow root. Events from anything else
   * in the host, such as slotted controls, are left alone. All listeners are on the host, and go when it does.
   */
  constructor(host: HTMLElement, surface: HTMLElement, rig: Rig) {
    this.rig = rig;
    this.#host = host;
    this.#surface = surface;
    this.#pointers = new PointerInput(this);
    this.#keyboard = new KeyboardInput(this);
    this.#zoom = new EasedSteps(rig, 'wheel', (log) => rig.navigation.zoom(Math.exp(log), this.#zoomAt));
    this.configure({});
    this.#listen();
  }

  get settings(): Readonly<InputSettings> {
    return this.#settings;
  }

  configure(changes: Partial<InputSettings>): void {
    this.#settings = { ...this.#settings, ...changes };
    const ours = this.#settings.cooperative ? 'pan-x pan-y' : 'none';
    this.#surface.style.touchAction = this.allows('touch') ? ours : 'auto';
  }

  allows(kind: InputKind): boolean {
    return this.#settings.inputs.includes(kind);
  }

  /** Offers input to a tool first, until the returned function is called. */
  addTool(tool: InputTool): () => void {
    this.tools = [tool, ...this.tools];
    return () => {
      this.tools = this.tools.filter((other) => other !== tool);
      this.#pointers.cancelTool(tool);
    };
  }

  /** Zooms in by a number of `zoomFactor`s. */
  zoomSteps(steps: number, at: ScreenPoint): void {
    this.zoomBy(steps * Math.log(this.#settings.zoomFactor), at);
  }

  /** Zooms in by the natural logarithm of a factor. */
  zoomBy(log: number, at: ScreenPoint, direct = false): void {
    this.#zoomAt = at;
    this.#zoom.add(log, direct);
  }

  /** Ends any gesture. Call it when the view leaves the page, since the release will not arrive. */
  cancel(): void {
    this.#pointers.cancel();
    this.#keyboard.cancel();
    this.pointer = null;
  }

  #isOurs(event: Event): boolean {
    const [target] = event.composedPath();
    return target === this.#host || this.#surface.contains(target as Node);
  }

  #hover(at: ScreenPoint | null): void {
    if (!at && !this.pointer) return;
    this.pointer = at;
    if (at && this.#pointers.pressed) return;
    let untaken = at;
    for (const tool of this.tools) if (tool.hover?.(untaken)) untaken = null;
  }

  #keyDown(event: KeyboardEvent): void {
    if (!event.defaultPrevented && this.tools.some((tool) => tool.key?.(event))) event.preventDefault();
    else this.#keyboard.down(event);
  }

  #listen(): void {
    const host = this.#host;
    const pointers = this.#pointers;
    const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void) =>
      host.addEventListener(type, (event) => this.#isOurs(event) && handle(event), { passive: false });

    on('pointerdown', (event) => {
      pointers.down(event, pointOf(event));
      // A pointer that a script made up cannot be captured.
      if (event.isTrusted) host.setPointerCapture(event.pointerId);
    });
    host.addEventListener('pointermove', (event) => {
      const at = this.#isOurs(event) ? pointOf(event) : null;
      if (at) pointers.move(event, at);
      if (event.pointerType !== 'touch') this.#hover(at);
    });
    on('pointerup', (event) => pointers.up(event, pointOf(event)));
    host.addEventListener('pointercancel', (event) => pointers.up(event, null));
    host.addEventListener(
      'lostpointercapture',
      (event) => event.composedPath()[0] === host && pointers.up(event, null),
    );
    host.addEventListener('pointerleave', () => this.#hover(null));
    on('dblclick', (event) => pointers.doubleClick(event, pointOf(event)));
    on('wheel', (event) => handleWheel(this, event, pointOf(event)));
    on('keydown', (event) => this.#keyDown(event));
    host.addEventListener('keyup', (event) => this.#keyboard.up(event));
    host.addEventListener('focusout', () => this.#keyboard.cancel());

    // These keep the browser's own menu, scrolling and zooming out of the gestures that are ours.
    on('contextmenu', (event) => this.allows('mouse') && event.preventDefault());
    on('mousedown', (event) => event.button === 1 && this.allows('mouse') && event.preventDefault());
    on('touchmove', (event) => event.cancelable && pointers.inUse && event.preventDefault());
  }
}
