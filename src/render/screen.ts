import { Device } from './gl/device.js';

export interface ScreenOwner {
  /** Whether any of it is in the window. */
  readonly onScreen: boolean;
  /** Draws the last frame again, now. */
  repaint(): void;
  requestRender(): void;
  contextLost(): void;
  contextRestored(): void;
}

interface Shared {
  device: Device;
  screens: Set<Screen>;
  /** The screen that has the device's canvas in its container. */
  holder?: Screen;
}

const sharedByAntialias = new Map<boolean, Shared>();

function share(antialias: boolean): Shared {
  let shared = sharedByAntialias.get(antialias);
  if (!shared) {
    const screens = new Set<Screen>();
    const lost = (): void => screens.forEach((screen) => screen.owner.contextLost());
    const restored = (): void => screens.forEach((screen) => screen.owner.contextRestored());
    sharedByAntialias.set(antialias, (shared = { device: new Device(antialias, lost, restored), screens }));
  }
  return shared;
}

function resize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

/**
 * Where one view's pictures appear. A lone view on screen shows the shared WebGL canvas itself;
 * otherwise each picture is copied from it to a canvas of the view's own.
 */
export class Screen {
  readonly device: Device;
  readonly #shared: Shared;
  #copy?: HTMLCanvasElement;

  /** Throws where there is no WebGL2. */
  constructor(
    readonly owner: ScreenOwner,
    readonly container: Element,
    readonly antialias: boolean,
  ) {
    this.#shared = share(antialias);
    this.#shared.screens.add(this);
    this.device = this.#shared.device;
  }

  /** Calls `draw` with the default framebuffer ready, shows the result, and copies it to `snapshot` if given. */
  present(width: number, height: number, draw: () => void, snapshot?: HTMLCanvasElement): void {
    const shared = this.#shared;
    const { canvas, gl } = this.device;
    let alone = true;
    for (const other of shared.screens) if (other !== this && other.owner.onScreen) alone = false;
    const previous = shared.holder;
    if (previous && (previous !== this ? this.owner.onScreen || alone : !alone)) {
      canvas.remove();
      shared.holder = undefined;
    }
    if (alone && !shared.holder) {
      shared.holder = this;
      this.#dropCopy();
      this.container.append(canvas);
    }

    const direct = shared.holder === this;
    // Resizing is slow, so a canvas that serves several views only grows.
    if (direct) resize(canvas, width, height);
    else resize(canvas, Math.max(width, canvas.width), Math.max(height, canvas.height));
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, width, height);
    draw();

    if (!direct)
      this.#copyTo((this.#copy ??= this.container.appendChild(document.createElement('canvas'))), width, height);
    if (snapshot) this.#copyTo(snapshot, width, height);
    // This draw wiped what the canvas was showing for another view.
    if (previous && previous !== this) {
      if (previous.owner.onScreen) previous.owner.repaint();
      else previous.owner.requestRender();
    }
  }

  #copyTo(target: HTMLCanvasElement, width: number, height: number): void {
    const { canvas } = this.device;
    resize(target, width, height);
    const context = target.getContext('2d')!;
    context.globalCompositeOperation = 'copy';
    context.drawImage(canvas, 0, canvas.height - height, width, height, 0, 0, width, height);
  }

  #dropCopy(): void {
    this.#copy?.remove();
    this.#copy = undefined;
  }

  /** The context stays, with its compiled programs, for the next view. */
  dispose(): void {
    const shared = this.#shared;
    shared.screens.delete(this);
    this.#dropCopy();
    if (shared.holder === this) {
      this.device.canvas.remove();
      shared.holder = undefined;
    }
    if (!shared.screens.size) resize(this.device.canvas, 1, 1);
  }
}
