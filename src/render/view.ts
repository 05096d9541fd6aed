import type { Position, Vec3 } from '../core/ellipsoid.js';
import { SceneError } from '../core/scene-error.js';
import { Clock } from '../core/time/clock.js';
import { RenderQueue } from './frame/render-queue.js';
import { threeCameraFor, type ThreeCamera } from './frame/three-camera.js';
import { uploads } from './gpu/uploads.js';
import type { Frustum } from './frame/frustum.js';
import { Rank, type Layer, type Occluder, type Terrain } from './layer.js';
import { schedule, unschedule } from './frame/loop.js';
import { RenderPass } from './frame/render-pass.js';
import { Screen, type ScreenOwner } from './frame/screen.js';
import type { World } from './worlds/world.js';

/** The element's part in a frame. */
export interface ViewHost {
  /** Applies attribute changes that are still queued. */
  beforeFrame(): void;
  /** Moves the camera for this instant, calling `requestRender` if that changed it. */
  moveCamera(now: number, time: number): void;
  /** What the camera sees at the view's present size. */
  frustum(): Frustum;
  afterFrame(drawn: boolean): void;
  report(error: SceneError): void;
}

export interface ViewStats {
  /** Pictures drawn so far. */
  frames: number;
  /** SGP4 evaluations so far, in workers too. */
  propagations: number;
  /** Of the last picture. */
  drawCalls: number;
  uploadedBytes: number;
}

function byRank(a: Layer, b: Layer): number {
  if (a.rank !== b.rank || a.element === b.element) return a.rank - b.rank;
  if (!a.element || !b.element) return a.element ? 1 : -1;
  return a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** One view's layers, clock and frames. It draws only when something has asked it to. */
export class View implements ScreenOwner {
  readonly stats: ViewStats = { frames: 0, propagations: 0, drawCalls: 0, uploadedBytes: 0 };
  /** Bottom to top. */
  layers: readonly Layer[] = [];
  terrain?: Terrain;
  occluder?: Occluder;
  /** The clock's time and `performance.now()` for the present frame. */
  time = Date.now();
  now = 0;
  /** What the present picture sees. It is set after `onUpdate`. */
  frustum!: Frustum;
  /** In CSS pixels. */
  width = 0;
  height = 0;
  /** The display's pixel ratio, or less if the page caps it. */
  wantedPixelRatio = 1;
  onScreen = true;
  /** True in a frame that someone is waiting on, which should finish at once what would otherwise fade or be spread out. */
  awaited = false;
  /** True in a frame that was asked for now, which should hold all that it can. */
  immediate = false;
  /** True while users' code runs in a frame. What it changes is an animation's next step, which nobody waits for. */
  animating = false;

  /** It renders the view's three.js scene. */
  readonly queue: RenderQueue;
  /** Whoever draws three.js's own materials aims it first. Our shaders do not read it. */
  readonly threeCamera: ThreeCamera;

  #world: World;
  #clock = new Clock();
  #screen?: Screen;
  #dirty = true;
  #sorted = true;
  /** Whether a change from outside a frame has yet to be drawn. An animation's next frame is not owed. */
  #owed = true;
  #inFrame = false;
  /** True until the frame has decided whether to draw: till then, this frame serves a request. */
  #deciding = false;
  #drawnTime = NaN;
  #drawnJumps = -1;
  readonly #pending = new Set<Promise<unknown>>();
  #waiters: (() => void)[] = [];
  readonly #reported = new WeakMap<object, Set<string>>();

  constructor(
    readonly host: ViewHost,
    world: World,
  ) {
    this.#world = world;
    this.threeCamera = threeCameraFor(world.flat);
    this.queue = new RenderQueue(this.threeCamera);
  }

  /** Device pixels to a CSS pixel: as many as are wanted, within the GPU's limits. */
  get pixelRatio(): number {
    const { width, height } = this;
    const { maxSide = Infinity, maxPixels = Infinity } = this.#screen?.device ?? {};
    return Math.min(this.wantedPixelRatio, maxSide / Math.max(width, height), Math.sqrt(maxPixels / (width * height)));
  }

  /** Whether the Sun lights the scene. */
  get daylight(): boolean {
    return this.layers.some(({ rank }) => rank === Rank.night);
  }

  get world(): World {
    return this.#world;
  }

  /** Every layer is removed and added again, and so rebuilds from its model. */
  set world(world: World) {
    const { layers } = this;
    for (const layer of layers) this.guard(layer, () => layer.onRemove?.(this));
    this.#world = world;
    for (const layer of layers) this.guard(layer, () => layer.onAdd?.(this));
    this.requestRender();
  }

  get clock(): Clock {
    return this.#clock;
  }

  set clock(clock: Clock) {
    if (clock === this.#clock) return;
    if (this.#clock.listeners.delete(this.requestStep)) clock.listeners.add(this.requestStep);
    this.#clock = clock;
    this.requestRender();
  }

  /** Absent while the view is closed, or where there is no WebGL2. */
  get screen(): Screen | undefined {
    return this.#screen;
  }

  /** Starts showing pictures in `container`. Throws where there is no WebGL2; the clock runs all the same. */
  open(container: Element, antialias: boolean): void {
    this.#screen?.dispose();
    this.#screen = undefined;
    this.#clock.listeners.add(this.requestStep);
    this.requestRender();
    this.#screen = new Screen(this, container, antialias);
  }

  close(): void {
    this.#clock.listeners.delete(this.requestStep);
    this.#screen?.dispose();
    this.#screen = undefined;
    this.queue.clear();
    unschedule(this);
    this.#release();
  }

  get #open(): boolean {
    return this.#clock.listeners.has(this.requestStep);
  }

  add(layer: Layer): void {
    if (this.layers.includes(layer)) return;
    this.layers = [...this.layers, layer];
    this.reorder();
    this.guard(layer, () => layer.onAdd?.(this));
  }

  remove(layer: Layer): void {
    if (!this.layers.includes(layer)) return;
    this.layers = this.layers.filter((other) => other !== layer);
    this.guard(layer, () => layer.onRemove?.(this));
    this.requestRender();
  }

  /** Call when a layer's element has moved in the document. */
  reorder(): void {
    this.#sorted = false;
    this.requestRender();
  }

  /** Asks for a picture. */
  readonly requestRender = (): void => {
    this.#dirty = true;
    if (!this.#inFrame) this.#owed = true;
    if (!this.#inFrame || !this.#deciding) this.requestStep();
  };

  /** Asks for a frame in which layers may update, with no picture unless one of them asks. */
  readonly requestStep = (): void => {
    if (this.#open) schedule(this, this.#waiters.length > 0);
  };

  /** Keeps the view unsettled until `work` ends, however it ends. */
  track<T>(work: Promise<T>): Promise<T> {
    const done = (): void => this.untrack(work);
    this.#pending.add(work);
    work.then(done, done);
    return work;
  }

  untrack(work: Promise<unknown>): void {
    if (this.#pending.delete(work)) this.requestStep();
  }

  /** Whether the last picture was complete, and is still current. */
  get settled(): boolean {
    return !this.outdated && this.#loaded;
  }

  /** Whether a change has yet to be drawn. */
  get outdated(): boolean {
    return this.#owed || this.#drawnJumps !== this.#clock.jumps;
  }

  get #loaded(): boolean {
    return (
      !this.#pending.size && (!this.#drawable || this.layers.every((layer) => layer.hidden || layer.settled !== false))
    );
  }

  get #drawable(): boolean {
    return !!this.#screen && this.width > 0 && this.height > 0 && !this.#screen.device.lost;
  }

  whenSettled(): Promise<void> {
    if (!this.#open) return Promise.resolve();
    return new Promise((resolve) => {
      this.#waiters.push(resolve);
      this.requestStep();
    });
  }

  /** The loop's call. */
  step(now: number): void {
    if (this.#inFrame) return;
    this.host.beforeFrame();
    this.#clock.tick(now);
    this.awaited = this.#waiters.length > 0;
    this.immediate = false;
    this.#frame(now, this.onScreen || this.#waiters.length > 0);
    if (this.#clock.running) this.requestStep();
  }

  /** Draws now, without moving the clock, and copies the picture to `snapshot` if given. */
  renderNow(snapshot?: HTMLCanvasElement): void {
    if (this.#inFrame) return this.requestRender();
    this.host.beforeFrame();
    this.#dirty = this.awaited = this.immediate = true;
    // This frame serves any step that was asked for, except the clock's.
    if (!this.#clock.running) unschedule(this);
    this.#frame(performance.now(), true, snapshot);
  }

  #frame(now: number, wanted: boolean, snapshot?: HTMLCanvasElement): void {
    const clock = this.#clock;
    let drawn = false;
    this.now = now;
    this.time = clock.time;
    this.#inFrame = this.#deciding = true;
    try {
      if (!this.#sorted) this.layers = this.layers.toSorted(byRank);
      this.#sorted = true;
      if (wanted) this.#each('onUpdate');
      this.host.moveCamera(now, this.time);
      this.#dirty ||= clock.jumps !== this.#drawnJumps || (wanted && this.#timeShows());
      this.#deciding = false;
      if (this.#dirty && wanted) {
        this.#dirty = this.#owed = false;
        this.#drawnTime = this.time;
        this.#drawnJumps = clock.jumps;
        drawn = this.#drawable;
        if (drawn) this.#draw(snapshot);
      }
    } finally {
      this.#inFrame = false;
    }
    if (this.#waiters.length && this.#loaded) this.#release();
    this.host.afterFrame(drawn);
  }

  #timeShows(): boolean {
    if (this.time === this.#drawnTime) return false;
    return this.layers.some((layer) => !layer.hidden && layer.changesBetween?.(this.#drawnTime, this.time));
  }

  #each(hook: 'onUpdate' | 'onRender'): void {
    for (const layer of this.layers) {
      try {
        if (!layer.hidden) layer[hook]?.(this);
      } catch (error) {
        this.fail(layer, error);
      }
      this.animating = false;
    }
  }

  #draw(snapshot?: HTMLCanvasElement): void {
    const { device } = this.#screen!;
    const totals = (): [number, number] => [device.drawCalls, uploads.bytes];
    const before = totals();
    let after = before;
    // A canvas that got less than it asked for lowers the pixel ratio.
    do {
      this.frustum = this.host.frustum();
      this.#each('onRender');
      // Presenting may repaint another view, whose work is not this one's.
    } while (!this.#present(snapshot, () => (after = totals())) && this.pixelRatio < this.frustum.pixelRatio);
    this.stats.frames++;
    this.stats.drawCalls = after[0] - before[0];
    this.stats.uploadedBytes = after[1] - before[1];
    if (after === before) this.requestRender();
  }

  #present(snapshot?: HTMLCanvasElement, onDrawn?: () => void): boolean {
    const screen = this.#screen;
    if (!screen) return true;
    const { bufferWidth, bufferHeight } = this.frustum;
    const draw = (): void => {
      const passes = this.world.copies(this.frustum).map((frustum) => new RenderPass(this, screen.device, frustum));
      this.queue.picture(screen.device, bufferWidth, bufferHeight, () => passes[0].drawAll(passes));
      onDrawn?.();
    };
    return screen.present(bufferWidth, bufferHeight, draw, snapshot);
  }

  repaint(): void {
    const canRepaint = this.frustum && this.#drawable && !this.#inFrame;
    if (!canRepaint || !this.#present()) this.requestRender();
  }

  #release(): void {
    const waiters = this.#waiters;
    this.#waiters = [];
    for (const resolve of waiters) resolve();
  }

  /** Where a world point is in a picture, in CSS pixels, and whether it is in sight there. */
  toScreen(frustum: Frustum, point: Vec3): { x: number; y: number; visible: boolean } {
    const places = this.world
      .copies(frustum)
      .map((copy) => copy.project<Vec3>(point[0], point[1], point[2], [0, 0, 0]));
    const [x, y, depth] = places.reduce((a, b) =>
      Math.abs(b[0] - this.width / 2) < Math.abs(a[0] - this.width / 2) ? b : a,
    );
    const inside = this.width > 0 && depth > 0 && x >= 0 && y >= 0 && x <= this.width && y <= this.height;
    return { x, y, visible: inside && !this.hides(frustum.eye, point) };
  }

  /** Whether the Earth or its terrain stands between the eye and a world point. */
  hides(eye: Vec3, point: Vec3): boolean {
    if (!this.terrain) return this.world.hides(eye, ...point);
    const direction = point.map((value, i) => value - eye[i]) as Vec3;
    const hit = this.terrain.intersect(eye, direction);
    return !!hit && Math.hypot(...hit.map((value, i) => value - eye[i])) < Math.hypot(...direction) * 0.99;
  }

  /** The place on the ground, or the terrain, under a CSS point. */
  groundAt(x: number, y: number): Position | null {
    if (!this.width || !this.height) return null;
    const { origin, direction } = this.host.frustum().ray(x, y);
    const point: Vec3 | null = (this.terrain ?? this.world).intersect(origin, direction);
    return point && this.world.locate(point);
  }

  contextLost(): void {
    this.host.report(new SceneError('context-lost', 'the WebGL context was lost; drawing resumes when it is restored'));
    this.requestStep();
  }

  contextRestored(): void {
    this.requestRender();
  }

  /** Runs a layer's code so that its failure stops nothing else. */
  guard(layer: Layer | undefined, run: () => void): void {
    try {
      run();
    } catch (error) {
      this.fail(layer, error);
    }
  }

  /** Reports a layer's failure, once for each message. */
  fail(layer: Layer | undefined, cause: unknown): void {
    if (this.#screen?.device.lost) return;
    const error = SceneError.from(cause, 'render-failed');
    if (layer?.claim?.(error)) return;
    const seen = this.#reported.get(layer ?? this) ?? new Set();
    if (seen.has(error.message) || seen.size > 20) return;
    this.#reported.set(layer ?? this, seen.add(error.message));
    if (layer?.onError) layer.onError(error);
    else this.host.report(error);
  }
}
