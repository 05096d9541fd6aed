import { lazy } from '../../core/lazy.js';
import type { GlobeLayer } from '../../render/worlds/globe/globe-layer.js';
import type { Layer } from '../../render/layer.js';
import type { ElementController } from '../base/globe-element.js';
import type { SceneView } from '../scene-view.js';

const loadStars = lazy('the stars', () => import('../../render/worlds/globe/star-layer.js'));

/** The stars and the atmosphere of a globe. */
export class SkyController implements ElementController {
  #wanted = false;
  #stars?: Layer;

  constructor(
    readonly host: SceneView,
    readonly globe: GlobeLayer,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    const { host, globe } = this;
    const wanted = host.isConnected && host.sky === 'stars';
    globe.atmosphere = wanted;
    globe.daylight = host.daylight;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    host.view.requestRender();
    if (!wanted) return this.#stars && host.view.remove(this.#stars);
    const loading = loadStars().then(({ StarLayer }) => {
      if (this.#wanted) host.view.add((this.#stars ??= new StarLayer()));
    });
    host.attempt(loading, 'sky');
  }
}
