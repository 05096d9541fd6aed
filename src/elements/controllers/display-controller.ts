import type { PropertyValues } from 'lit';
import { Backdrop, type GroundLayer } from '../../render/worlds/basemap/backdrop.js';
import { parseColor } from '../../render/color.js';
import type { Layer } from '../../render/layer.js';
import { ObjectLayer } from '../../render/layers/user-objects/object-layer.js';
import type { SceneObject } from '../../render/layers/user-objects/scene-object.js';
import type { View } from '../../render/view.js';
import type { ElementController } from '../base/globe-element.js';
import type { ViewElement } from '../views/view-element.js';
import { ViewWatch } from '../views/view-watch.js';

/** Keeps a view's picture open while it is in the page, with the layers that are the view's own. */
export class DisplayController implements ElementController {
  readonly #backdrop: Backdrop;
  readonly #night: Layer;
  #objects?: ObjectLayer;
  /** Present while the picture is open. */
  #watch?: ViewWatch;
  #noAntialias = false;
  #isNew = true;

  constructor(
    readonly host: ViewElement,
    ground: GroundLayer,
    night: Layer,
  ) {
    this.#backdrop = new Backdrop(host.view, ground);
    this.#night = night;
    host.addController(this);
  }

  hostAttached(view: View): void {
    this.#watch = new ViewWatch(
      view,
      this.host.surface,
      () => this.host.maxPixelRatio,
      () => this.host.resized(),
    );
    this.#backdrop.attach(true);
    this.#openScreen();
    if (this.#objects) view.add(this.#objects);
  }

  hostDetached(view: View): void {
    this.#watch?.dispose();
    this.#watch = undefined;
    this.#backdrop.attach(false);
    if (this.#objects) view.remove(this.#objects);
    view.remove(this.#night);
    view.close();
  }

  hostChanged(changed: PropertyValues): void {
    const { host } = this;
    const { view } = host;
    if (this.#isNew || changed.has('globeColor')) {
      this.#backdrop.ground.color = parseColor(host.globeColor);
      view.requestRender();
    }
    if (this.#isNew || changed.has('basemap')) host.attempt(this.#backdrop.show(host.basemap), 'basemap');
    this.#isNew = false;
    if (!this.#watch) return;
    if (host.noAntialias !== this.#noAntialias) this.#openScreen();
    if (changed.has('maxPixelRatio')) this.measure();
    if (host.daylight) view.add(this.#night);
    else view.remove(this.#night);
  }

  afterFrame(): void {
    const { host } = this;
    if (host.view.screen?.device.lost) host.notify(host.message('contextLost'));
    else if (host.notice && host.notice === host.message('contextLost')) {
      host.notify();
      host.clearError('context-lost');
    }
  }

  /** Brings the view's size up to date. */
  measure(): void {
    this.#watch?.measure();
  }

  addObject(object: SceneObject): void {
    const { host } = this;
    this.#objects ??= new ObjectLayer(host.view, host, () => host.camera);
    if (this.#watch) host.view.add(this.#objects);
    this.#objects.add(object);
  }

  removeObject(object: SceneObject): void {
    this.#objects?.remove(object);
  }

  #openScreen(): void {
    const { host } = this;
    this.#noAntialias = host.noAntialias;
    try {
      host.view.open(host.surface, !host.noAntialias);
    } catch (error) {
      host.report(error, '', 'webgl-unavailable');
      host.notify(host.message('noWebGL'));
    }
  }
}
