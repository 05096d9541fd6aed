import { lazy } from '../core/lazy.js';
import type { GlobeLayer } from '../render/globe/globe-layer.js';
import type { Layer } from '../render/layer.js';
import type { ViewElement } from './base/view-element.js';

const loadStars = lazy('the stars', () => import('../render/globe/star-layer.js'));

/** The stars and the atmosphere of a globe view. */
export class GlobeSky {
  #wanted = false;
  #stars?: Layer;

  constructor(
    readonly element: ViewElement,
    readonly globe: GlobeLayer,
  ) {}

  show(wanted: boolean, daylight: boolean): void {
    const { element, globe } = this;
    globe.atmosphere = wanted;
    globe.daylight = daylight;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    element.view.requestRender();
    if (!wanted) return this.#stars && element.view.remove(this.#stars);
    const loading = loadStars().then(({ StarLayer }) => {
      if (this.#wanted) element.view.add((this.#stars ??= new StarLayer()));
    });
    void element.track(loading.catch((error: unknown) => element.report(error, 'sky')));
  }
}
