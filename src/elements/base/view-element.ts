import { html, render, type CSSResultGroup, type PropertyValues } from 'lit';
import type { Camera } from '../../camera/camera.js';
import type { Position, Vec3 } from '../../core/ellipsoid.js';
import { lazy } from '../../core/lazy.js';
import { parseJson, parsePosition, type PositionInput } from '../../core/positions.js';
import { SceneError, invalid } from '../../core/scene-error.js';
import { BASEMAPS, Backdrop, type Basemap, type Ground } from '../../render/basemap/backdrop.js';
import { parseColor } from '../../render/color.js';
import type { Frustum } from '../../render/frustum.js';
import type { Layer } from '../../render/layer.js';
import { ObjectLayer } from '../../render/objects/object-layer.js';
import type { SceneObject } from '../../render/objects/scene-object.js';
import { View, type ViewStats } from '../../render/view.js';
import type { World } from '../../render/world.js';
import { Access } from '../access/access.js';
import type { IdentifyOptions, IdentifyResult, ScreenPoint } from '../interaction/identify.js';
import { Pointing } from '../interaction/pointing.js';
import { visibleLabels, type VisibleLabel } from '../labels/labelling.js';
import { attribute, property } from './attribute.js';
import { ClockElement } from './clock-element.js';
import { color, flag, keyword, text } from './codecs.js';
import { flushUpdates } from './globe-element.js';
import { GraphicHolder } from './graphic-holder.js';
import { DEFAULT_MESSAGES, type Messages } from './messages.js';
import { hostChildren, type ViewChild } from './view-child.js';
import { viewStyles } from './view-styles.js';
import { ViewWatch } from './view-watch.js';

const loadIdentify = lazy('picking', () => import('../interaction/identify.js'));

function parseMessages(value: unknown): Messages {
  const given = typeof value === 'string' ? parseJson(value) : value;
  if (!given || typeof given !== 'object') throw invalid(value, 'an object of texts');
  return { ...DEFAULT_MESSAGES, ...given };
}

/** What the globe and the map share: a surface, layers, a clock, and questions about the picture. */
export abstract class ViewElement extends ClockElement {
  static override styles: CSSResultGroup = viewStyles;

  /** The built-in picture of the Earth: `satellite`, `outline` or `none`. None needs the network. */
  @attribute(keyword(...BASEMAPS), 'satellite') basemap!: Basemap;
  /** The colour of the Earth under the basemap. */
  @attribute(color, '#0d1f33') globeColor!: string;
  /** Shades the night side, from the Sun's true place. */
  @attribute(flag, false) daylight!: boolean;
  /** Turns multisampling off, which is faster without a GPU. */
  @attribute(flag, false) noAntialias!: boolean;
  /** What the view shows, for those who cannot see it. */
  @attribute(text) alt!: string | null;
  /** Replaces any of the built-in text. */
  @property(parseMessages, DEFAULT_MESSAGES) messages!: Partial<Messages>;

  /** @internal */
  readonly view: View;
  /** @internal Holds the picture, and takes the pointer's events. */
  readonly surface: HTMLElement = document.createElement('div');
  /** @internal Clicks, hovering, tooltips and popups. */
  readonly pointing: Pointing = new Pointing(this);
  /** @internal Called after every frame, drawn or not. */
  readonly frameListeners = new Set<(drawn: boolean) => void>();
  readonly #access = new Access(this);
  readonly #backdrop: Backdrop;
  readonly #night: Layer;
  #objects?: ObjectLayer;
  #defaultGraphics?: GraphicHolder;
  #watch?: ViewWatch;
  #notice = '';

  constructor(world: World, ground: Ground, night: Layer) {
    super();
    const host = {
      beforeFrame: () => {
        flushUpdates();
        if (this.clock) this.linkClock();
      },
      moveCamera: (now: number, time: number) => this.moveCamera(now, time),
      frustum: () => this.frustum(),
      afterFrame: (drawn: boolean) => this.afterFrame(drawn),
      report: (error: SceneError) => this.report(error, '', error.code),
    };
    this.view = new View(host, world);
    this.view.clock = this.ownClock;
    this.#backdrop = new Backdrop(this.view, ground);
    this.#night = night;
    this.surface.className = 'surface';
    hostChildren(this);
  }

  /** Where the view looks from. */
  abstract get camera(): Camera;
  /** @internal Moves the camera to a layer that has loaded with `fit`, and the clock into its span of time. */
  abstract fitTo(layer: ViewChild): void;
  /** Steps the camera, and asks for a picture if it moved. */
  protected abstract moveCamera(now: number, time: number): void;
  protected abstract frustum(): Frustum;
  /** `view.width` or `view.height` changed. */
  protected abstract resized(): void;
  /** The view has come into the page, or left it. */
  protected opened?(open: boolean): void;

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

  /** Whether the last frame showed everything for the present time and camera. */
  get settled(): boolean {
    flushUpdates();
    return this.view.settled;
  }

  /** Frames and propagations so far; draw calls and uploaded bytes of the last frame. */
  get stats(): ViewStats {
    return { ...this.view.stats };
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
    this.#objects ??= new ObjectLayer(this.view, () => this.camera);
    if (this.#watch) this.view.add(this.#objects);
    this.#objects.add(object);
  }

  removeObject(object: SceneObject): void {
    this.#objects?.remove(object);
  }

  /** @internal Brings queued attributes and the size up to date. */
  sync(): void {
    flushUpdates();
    this.#watch?.measure();
  }

  /** @internal A child came, went, or changed its attribution. */
  contentChanged(): void {
    this.requestUpdate();
  }

  /** @internal Lifts the lower corners clear of a bar along the bottom. */
  reserveFooter(pixels: number): void {
    for (const corner of this.renderRoot.querySelectorAll<HTMLElement>('.bottom')) corner.style.bottom = `${pixels}px`;
  }

  /** @internal Shows text over the picture, or with none, takes it away. */
  notify(notice = ''): void {
    if (notice === this.#notice) return;
    this.#notice = notice;
    this.requestUpdate();
  }

  protected afterFrame(drawn: boolean): void {
    if (this.view.screen?.device.lost) this.notify(this.message('contextLost'));
    else if (this.#notice && this.#notice === this.message('contextLost')) {
      this.notify();
      this.clearError('context-lost');
    }
    this.announceTime();
    for (const listener of this.frameListeners) listener(drawn);
  }

  protected override update(changed: PropertyValues): void {
    const first = !this.hasUpdated;
    super.update(changed);
    const { view } = this;
    const { ground } = this.#backdrop;
    render(this.#template(), this.renderRoot);
    this.#access.label();
    if (changed.has('messages')) view.requestStep();
    if (first || changed.has('globeColor')) ground.color = parseColor(this.globeColor);
    if (first || changed.has('basemap')) {
      void this.track(this.#backdrop.show(this.basemap).catch((error: unknown) => this.report(error, 'basemap')));
    }
    if (changed.has('clock')) this.linkClock();
    if (changed.has('start') || changed.has('end')) this.checkSpan();
    if (changed.has('globeColor')) view.requestRender();
    if (this.isConnected !== !!this.#watch) this.#setOpen(this.isConnected);
    else if (this.#watch && changed.has('noAntialias')) this.#openScreen();
    view[this.#watch && this.daylight ? 'add' : 'remove'](this.#night);
    const loose = this.#defaultGraphics;
    if (loose) view[this.#watch && loose.graphics.size ? 'add' : 'remove'](loose.layer);
  }

  #setOpen(open: boolean): void {
    const { view } = this;
    this.#watch?.dispose();
    this.#watch = open ? new ViewWatch(view, this.surface, () => this.resized()) : undefined;
    this.#backdrop.attach(open);
    if (this.#objects) view[open ? 'add' : 'remove'](this.#objects);
    if (open) this.#openScreen();
    else {
      this.pointing.reset();
      this.#access.reset();
      view.close();
    }
    this.opened?.(open);
  }

  #openScreen(): void {
    try {
      this.view.open(this.surface, !this.noAntialias);
    } catch (error) {
      this.report(error, '', 'webgl-unavailable');
      this.notify(this.message('noWebGL'));
    }
  }

  #template(): unknown {
    const credits = new Set<string>();
    for (const layer of this.view.layers) {
      const credit = (layer.element as { shownAttribution?: string | null } | undefined)?.shownAttribution;
      if (credit && !layer.hidden) credits.add(credit);
    }
    return html`${this.surface}${this.#access.template()}<slot></slot>
      <div class="corner top left"><slot name="top-left"></slot></div>
      <div class="corner top right"><slot name="top-right"></slot></div>
      <div class="corner bottom left"><slot name="bottom-left"></slot></div>
      <div class="corner bottom right"><slot name="bottom-right"></slot></div>
      <div class="attribution" part="attribution" .textContent=${[...credits].join(' · ')}></div>
      <div class="notice" part="notice" role="status" .textContent=${this.#notice}></div>`;
  }
}
