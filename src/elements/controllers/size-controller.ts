import type { PropertyValues } from 'lit';
import type { View } from '../../render/view.js';
import type { ElementController } from '../base/globe-element.js';
import type { ViewElement } from '../views/view-element.js';

/** Keeps a view's size, pixel ratio and `onScreen` true to the page. */
export class SizeController implements ElementController {
  /** Present while the view is in the page. */
  #observers?: (ResizeObserver | IntersectionObserver)[];
  #ratioQuery?: MediaQueryList;
  #displayRatio = 0;

  constructor(readonly host: ViewElement) {
    host.addController(this);
  }

  hostAttached(view: View): void {
    const crossings = new IntersectionObserver((entries) => {
      view.onScreen = entries[entries.length - 1].isIntersecting;
      if (view.onScreen) view.requestStep();
    });
    view.onScreen = true;
    this.#observers = [new ResizeObserver(this.measure), crossings];
    for (const observer of this.#observers) observer.observe(this.host.surface);
    this.measure();
  }

  hostDetached(): void {
    for (const observer of this.#observers ?? []) observer.disconnect();
    this.#observers = undefined;
    this.#ratioQuery?.removeEventListener('change', this.measure);
    this.#displayRatio = 0;
  }

  hostChanged(changed: PropertyValues): void {
    if (changed.has('maxPixelRatio')) this.measure();
  }

  /** Observers report a frame late, so anything that needs the true size now calls this. */
  readonly measure = (): void => {
    if (!this.#observers) return;
    const { view, surface, maxPixelRatio, navigation } = this.host;
    const { clientWidth: width, clientHeight: height } = surface;
    const ratio = Math.min(devicePixelRatio, maxPixelRatio ?? Infinity);
    if (devicePixelRatio !== this.#displayRatio) {
      this.#displayRatio = devicePixelRatio;
      this.#ratioQuery?.removeEventListener('change', this.measure);
      this.#ratioQuery = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      this.#ratioQuery.addEventListener('change', this.measure);
    }
    if (width === view.width && height === view.height && ratio === view.wantedPixelRatio) return;
    [view.width, view.height, view.wantedPixelRatio] = [width, height, ratio];
    navigation.resized();
    view.requestRender();
  };
}
