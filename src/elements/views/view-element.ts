import { html, render, type CSSResultGroup, type PropertyValues } from 'lit';
import type { Camera } from '../../camera/camera.js';
import type { GlobeRig } from '../../camera/globe/globe-rig.js';
import { INPUT_KINDS, type InputKind } from '../../camera/input/input-settings.js';
import type { MapRig } from '../../camera/map/map-rig.js';
import type { ScreenPoint } from '../../camera/navigation.js';
import { Viewpoint, type ViewpointInit } from '../../camera/viewpoint.js';
import type { Position, Vec3 } from '../../core/ellipsoid.js';
import { lazy } from '../../core/lazy.js';
import { parsePosition, type PositionInput } from '../../core/positions.js';
import { SceneError, invalid } from '../../core/scene-error.js';
import { parseTime } from '../../core/time/parse-time.js';
import { parseNumber } from '../../core/units.js';
import { BASEMAPS, type Basemap, type GroundLayer } from '../../render/worlds/basemap/backdrop.js';
import type { Frustum } from '../../render/frame/frustum.js';
import { visibleLabels, type VisibleLabel } from '../../render/layers/labels/visible-labels.js';
import type { Layer } from '../../render/layer.js';
import { ObjectLayer } from '../../render/layers/user-objects/object-layer.js';
import type { SceneObject } from '../../render/layers/user-objects/scene-object.js';
import { View, type ViewStats } from '../../render/view.js';
import type { World } from '../../render/worlds/world.js';
import { attribute, property } from '../base/attribute.js';
import { color, flag, instant, keyword, notNegative, refine, someOf, text } from '../base/codecs.js';
import { GlobeElement, flushUpdates } from '../base/globe-element.js';
import type { LayerElement } from '../base/layer-element.js';
import { reference } from '../base/references.js';
import { containChildren } from '../base/view-child.js';
import { AccessibilityController } from '../controllers/accessibility-controller.js';
import { ClockController, clockTime, onClock } from '../controllers/clock-controller.js';
import { DisplayController } from '../controllers/display-controller.js';
import { NavigationController, type CameraOrbit } from '../controllers/navigation-controller.js';
import { PointerController } from '../controllers/pointer-controller.js';
import { SizeController } from '../controllers/size-controller.js';
import { GraphicHolder } from '../graphics/graphic-holder.js';
import type { IdentifyOptions, IdentifyResult } from '../interaction/identify.js';
import type { Goal, GoToOptions, GoToTarget } from '../navigation/goal.js';
import { DEFAULT_MESSAGES, parseMessages, type Messages } from '../base/messages.js';
import { viewStyles } from './view-styles.js';

const loadIdentify = lazy('picking', () => import('../interaction/identify.js'));

const parseViewpoint = (value: unknown) => (value instanceof Viewpoint ? value : Viewpoint.fromJSON(value as string));
const zoomFactor = refine(parseNumber, (value) => value > 1 && value <= 1000, 'a factor above 1, up to 1000');

/** The attributes and methods that `<scene-view>` and `<map-view>` share. Its controllers do the work. */
export abstract class ViewElement<R extends GlobeRig | MapRig = GlobeRig | MapRig> extends GlobeElement {
  static override styles: CSSResultGroup = viewStyles;

  /** The built-in picture of the Earth: `satellite`, `outline` or `none`. None needs the network. */
  @attribute(keyword(...BASEMAPS), 'satellite') basemap!: Basemap;
  /** The colour of the Earth under the basemap. */
  @attribute(color, '#0d1f33') globeColor!: string;
  /** Shades the night side, from the Sun's true place. */
  @attribute(flag, false) daylight!: boolean;
  /** Turns multisampling off, which is faster without a GPU. */
  @attribute(flag, false) noAntialias!: boolean;
  /** The most device pixels that are drawn across one CSS pixel. Less is faster on a dense display, and less sharp. */
  @attribute(refine(parseNumber, (value) => value >= 0.1, 'a pixel ratio of 0.1 or more')) maxPixelRatio!:
    number | null;
  /** What the view shows, for those who cannot see it. */
  @attribute(text) alt!: string | null;
  /** Replaces any of the built-in text. */
  @property(parseMessages, DEFAULT_MESSAGES) messages!: Partial<Messages>;

  /** Which of `mouse wheel touch pen keyboard` move the camera. By default all do; `none` makes a still picture. */
  @attribute(someOf(INPUT_KINDS), INPUT_KINDS) inputs!: string | readonly InputKind[];
  /** Leaves the plain wheel and one finger to the page, so that it scrolls. */
  @attribute(flag, false) cooperative!: boolean;
  /** How many times closer a notch of the wheel, a key or a double click brings the camera. */
  @attribute(zoomFactor, 2) zoomFactor!: number;
  /** Makes the wheel zoom the other way. */
  @attribute(flag, false) invertWheel!: boolean;
  /** How far a flick coasts, as a multiple of the usual. 0 is off. */
  @attribute(notNegative('a number, zero or more'), 1) inertia!: number;

  /** What the view shows, in a form that the other kind of view also takes. Assigning one jumps there. */
  @property(parseViewpoint)
  get viewpoint(): Viewpoint {
    return this.currentViewpoint();
  }
  set viewpoint(viewpoint: ViewpointInit | string | null) {
    if (viewpoint) this.jumpTo(viewpoint as Viewpoint);
  }

  /** The instant shown, in epoch milliseconds. By default, now. */
  @attribute(instant, undefined, clockTime) time!: number;
  /** How many times faster than real time the clock runs. Negative runs backward. */
  @attribute(parseNumber, 1, onClock) rate!: number;
  /** Stops the clock. */
  @attribute(flag, false, onClock) paused!: boolean;
  /** The earliest time that the clock can show. */
  @attribute(parseTime, -Infinity, onClock) start!: number;
  /** The latest time that the clock can show. */
  @attribute(parseTime, Infinity, onClock) end!: number;
  /** Starts again from `start` on reaching `end`. */
  @attribute(flag, false, onClock) loop!: boolean;
  /** A reference, such as `#globe`, to a view whose clock this one shares. */
  @attribute(reference) clock!: string | null;

  /** @internal */
  readonly view: View;
  /** @internal */
  readonly rig: R;
  /** @internal Holds the picture, and takes the pointer's events. */
  readonly surface: HTMLElement = document.createElement('div');
  /** @internal Called after every frame, drawn or not. */
  readonly frameListeners = new Set<(drawn: boolean) => void>();
  /** @internal The text shown over the picture. */
  notice = '';
  /** @internal */
  readonly navigation: NavigationController;
  /** @internal */
  readonly pointer: PointerController;
  readonly #clock: ClockController;
  readonly #size: SizeController;
  readonly #display: DisplayController;
  readonly #accessibility: AccessibilityController;
  #defaultGraphics?: GraphicHolder;
  #objects?: ObjectLayer;

  /** @internal */
  constructor(rig: R, world: World, ground: GroundLayer, night: Layer) {
    super();
    const host = {
      beforeFrame: () => {
        flushUpdates();
        this.#clock.beforeFrame();
      },
      moveCamera: (now: number, time: number) => this.navigation.moveCamera(now, time),
      frustum: () => this.frustum(),
      afterFrame: (drawn: boolean) => this.#afterFrame(drawn),
      report: (error: SceneError) => this.report(error, '', error.code),
    };
    this.view = new View(host, world);
    this.rig = rig;
    this.surface.className = 'surface';
    this.#clock = new ClockController(this);
    this.#size = new SizeController(this);
    this.#display = new DisplayController(this, ground, night);
    this.navigation = new NavigationController(this);
    this.pointer = new PointerController(this);
    this.#accessibility = new AccessibilityController(this);
    containChildren(this);
  }

  /** Where the view looks from. */
  abstract get camera(): Camera;

  /** Whether the last frame showed everything for the present time and camera. */
  get settled(): boolean {
    flushUpdates();
    return this.view.settled;
  }

  /** Frames and propagations so far; draw calls and uploaded bytes of the last frame. */
  get stats(): ViewStats {
    return { ...this.view.stats };
  }

  /**
   * Flies to a camera, viewpoint, position, extent, geometry, graphic, satellite, layer or reference. Resolves to
   * false if it is interrupted, ignored under an `<orbit-camera>`, or given a bad target, which is also reported.
   */
  async goTo(target: GoToTarget, options?: GoToOptions): Promise<boolean> {
    this.sync();
    return this.navigation.goTo(target, options);
  }

  /** Resolves when every pending change, load, tile and position is drawn, or has failed. */
  whenSettled(): Promise<void> {
    this.sync();
    return this.view.whenSettled();
  }

  /** Draws now, for the time just set. `settled` then says whether the frame was complete. */
  renderFrame(): void {
    this.sync();
    this.view.renderNow();
  }

  /** A picture of the view as it is now, a PNG by default. HTML over it, such as popups, is left out. */
  toBlob(options: { type?: string; quality?: number } = {}): Promise<Blob> {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = 0;
    this.sync();
    this.view.renderNow(canvas);
    return new Promise((resolve, reject) => {
      const failed = new SceneError('render-failed', 'the view has no picture: it has no size, or no WebGL2');
      canvas.toBlob((blob) => (blob ? resolve(blob) : reject(failed)), options.type, options.quality);
    });
  }

  /** Where a position is, in CSS pixels of the element. It is not `visible` outside it or behind the Earth. */
  toScreen(position: PositionInput): { x: number; y: number; visible: boolean } {
    const [lon, lat, height] = parsePosition(position);
    this.sync();
    return this.view.toScreen(this.frustum(), this.view.world.place<Vec3>(lon, lat, height, [0, 0, 0]));
  }

  /** The place on the ground under a point of the element, or null in the sky. */
  toPosition({ x, y }: ScreenPoint): Position | null {
    if (!Number.isFinite(x + y)) throw invalid({ x, y }, 'a point with x and y in pixels');
    this.sync();
    return this.view.groundAt(x, y);
  }

  /** The height of the terrain at a position, from the finest data there. It is 0 with no elevation layer. */
  async elevationAt(position: PositionInput): Promise<number> {
    const [lon, lat] = parsePosition(position);
    await this.whenSettled();
    return this.view.terrain?.elevationAt(lon, lat) ?? 0;
  }

  /** What is drawn at a point of the element, topmost first. */
  async identify(point: ScreenPoint, options?: IdentifyOptions): Promise<IdentifyResult[]> {
    return (await loadIdentify()).identify(this, point, options);
  }

  /** The labels in the picture. */
  visibleLabels(): VisibleLabel[] {
    return visibleLabels(this.view);
  }

  /** Adds your own three.js content. */
  addObject(object: SceneObject): void {
    this.sync();
    this.#objects ??= new ObjectLayer(this.view, this, () => this.camera);
    this.showLayer(this.#objects);
    this.#objects.add(object);
  }

  removeObject(object: SceneObject): void {
    this.#objects?.remove(object);
  }

  /** @internal Goes there at once, as for an attribute. Ignored under an orbit. */
  abstract jumpTo(goal: Goal): void;
  /** @internal */
  abstract flyTo(goal: Goal, options: GoToOptions): Promise<boolean>;
  /** @internal Hands the camera to an orbit, or takes it back. */
  abstract follow(orbit: CameraOrbit | undefined): void;
  protected abstract currentViewpoint(): Viewpoint;
  protected abstract frustum(): Frustum;

  /** @internal */
  get viewElement(): ViewElement {
    return this;
  }

  /** @internal Where graphic elements directly under the view go. */
  get holder(): GraphicHolder {
    return (this.#defaultGraphics ??= new GraphicHolder(this, true));
  }

  /** @internal A piece of built-in text, with `{name}` filled from `values`. */
  message(key: keyof Messages, values: Record<string, string | number> = {}): string {
    return (this.messages[key] ?? DEFAULT_MESSAGES[key]).replace(/\{(\w+)\}/g, (all, name: string) =>
      String(values[name] ?? all),
    );
  }

  /** @internal Brings queued attributes and the size up to date. */
  sync(): void {
    flushUpdates();
    this.#size.measure();
  }

  /** @internal Lifts the lower corners clear of a bar along the bottom. */
  reserveFooter(pixels: number): void {
    for (const corner of this.renderRoot.querySelectorAll<HTMLElement>('.bottom')) corner.style.bottom = `${pixels}px`;
  }

  /** @internal Shows text over the picture, or with none, takes it away. */
  notify(notice = ''): void {
    if (notice === this.notice) return;
    this.notice = notice;
    this.requestUpdate();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    render(this.#template(), this.renderRoot);
    if (changed.has('messages')) this.view.requestStep();
    this.attachTo(this.isConnected ? this.view : undefined);
    const loose = this.#defaultGraphics;
    if (loose) this.showLayer(loose.layer, loose.graphics.size > 0);
  }

  #afterFrame(drawn: boolean): void {
    this.#display.afterFrame();
    this.#clock.afterFrame();
    for (const listener of this.frameListeners) listener(drawn);
    this.navigation.afterFrame();
  }

  #template(): unknown {
    const credits = new Set<string>();
    for (const layer of this.view.layers) {
      const credit = (layer.element as Partial<LayerElement> | undefined)?.shownAttribution;
      if (credit && !layer.hidden) credits.add(credit);
    }
    return html`${this.surface}${this.#accessibility.template()}<slot></slot>
      <div class="corner top left"><slot name="top-left"></slot></div>
      <div class="corner top right"><slot name="top-right"></slot></div>
      <div class="corner bottom left"><slot name="bottom-left"></slot></div>
      <div class="corner bottom right"><slot name="bottom-right"></slot></div>
      <div class="attribution" part="attribution" .textContent=${[...credits].join(' · ')}></div>
      <div class="notice" part="notice" role="status" .textContent=${this.notice}></div>`;
  }
}
