import { Device } from '../gpu/device.js';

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

  /**
   * Has `draw` fill the canvas, shows the result, and copies it to `snapshot` if given.
   * False, with nothing drawn, if the browser allows no canvas of that size.
   */
  present(width: number, height: number, draw: () => void, snapshot?: HTMLCanvasElement): boolean {
    const shared = this.#shared;
    const { device } = this;
    const { canvas } = device;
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
    const [wide, tall] = [Math.max(width, canvas.width), Math.max(height, canvas.height)];
    const grows = !direct && wide * tall <= device.maxPixels;
    const fits = grows ? device.resize(wide, tall) : device.resize(width, height);
    if (fits) draw();

    if (!direct)
      this.#copyTo((this.#copy ??= this.container.appendChild(document.createElement('canvas'))), width, height);
    if (snapshot) this.#copyTo(snapshot, width, height);
    // This draw wiped what the canvas was showing for another view.
    if (previous && previous !== this) {
      if (previous.owner.onScreen) previous.owner.repaint();
      else previous.owner.requestRender();
    }
    return fits;
  }

  #copyTo(target: HTMLCanvasElement, width: number, height: number): void {
    const { canvas } = this.device;
    if (target.width !== width) target.width = width;
    if (target.height !== height) target.height = height;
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
    if (!shared.screens.size) this.device.resize(1, 1);
  }
}
