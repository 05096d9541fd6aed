import type { PropertyValues } from 'lit';
import { Backdrop, type GroundLayer } from '../../render/worlds/basemap/backdrop.js';
import { parseColor } from '../../render/color.js';
import type { Layer } from '../../render/layer.js';
import type { View } from '../../render/view.js';
import type { ElementController } from '../base/globe-element.js';
import type { ViewElement } from '../views/view-element.js';

/** Keeps a view's picture open while it is in the page, with the layers that are the view's own. */
export class DisplayController implements ElementController {
  readonly #backdrop: Backdrop;
  #noAntialias = false;
  #isNew = true;

  constructor(
    readonly host: ViewElement,
    ground: GroundLayer,
    readonly night: Layer,
  ) {
    this.#backdrop = new Backdrop(host.view, ground);
    host.addController(this);
  }

  hostAttached(): void {
    this.#backdrop.attach(true);
    this.#openScreen();
  }

  hostDetached(view: View): void {
    this.#backdrop.attach(false);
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
    if (host.isConnected && host.noAntialias !== this.#noAntialias) this.#openScreen();
    host.showLayer(this.night, host.daylight);
  }

  afterFrame(): void {
    const { host } = this;
    if (host.view.screen?.device.lost) host.notify(host.message('contextLost'));
    else if (host.notice && host.notice === host.message('contextLost')) {
      host.notify();
      host.clearError('context-lost');
    }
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
