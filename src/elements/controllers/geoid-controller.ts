import type { PropertyValues } from 'lit';
import { lazy } from '../../core/lazy.js';
import type { Geoid } from '../../geometry/crs/geoid.js';
import type { ElementController, GlobeElement } from '../base/globe-element.js';

const loadCode = lazy('sea-level heights', () => import('../../geometry/crs/geoid.js'));

/** Loads the geoid when `vertical-datum` needs it. The property then counts as changed in another update. */
export class GeoidController implements ElementController {
  #geoid?: Geoid;

  constructor(readonly host: GlobeElement & { readonly verticalDatum: string }) {
    host.addController(this);
  }

  /** Absent for heights above the ellipsoid, and while it loads. */
  get geoid(): Geoid | undefined {
    return this.host.verticalDatum === 'egm96' ? this.#geoid : undefined;
  }

  hostChanged(changed: PropertyValues): void {
    if (!changed.has('verticalDatum') || this.host.verticalDatum !== 'egm96' || this.#geoid) return;
    const loading = loadCode().then(async ({ loadGeoid }) => {
      this.#geoid = await loadGeoid();
      this.host.requestUpdate('verticalDatum', undefined);
    });
    this.host.attempt(loading, 'vertical-datum');
  }
}
