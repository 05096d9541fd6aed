import { lazy } from '../core/lazy.js';
import type { Extent } from '../core/positions.js';
import { parseNumber } from '../core/units.js';
import type { Geoid } from '../geometry/crs/geoid.js';
import type { Elevation } from '../render/terrain/elevation.js';
import type { View } from '../render/view.js';
import { attribute } from './base/attribute.js';
import { keyword, refine } from './base/codecs.js';
import { StreamedElement, zoomLevel } from './base/streamed-element.js';
import type { Bounds } from './base/view-child.js';

const loadLayer = /* @__PURE__ */ lazy('terrain', () => import('../render/terrain/elevation.js'));
const loadSources = /* @__PURE__ */ lazy('terrain', () => import('../render/terrain/open-elevation.js'));
const loadGeoid = /* @__PURE__ */ lazy('sea-level heights', () => import('../geometry/crs/geoid.js'));

const MAX_WARNINGS = 100;
const exaggeration = refine(parseNumber, (factor) => factor >= 0 && factor <= 100, 'a factor from 0 to 100');

/**
 * Gives the globe its heights. `src` is a URL of Terrarium or Terrain-RGB tiles with `{z}/{x}/{y}`, a PMTiles file of
 * them, or a GeoTIFF. Of several, the last that has data at a place wins.
 *
 * @tag elevation-layer
 * @fires {Event} load - The tiles of its first picture have come.
 * @fires {ProgressEvent} progress - More of them have.
 */
export class ElevationLayer extends StreamedElement<Elevation> {
  /** How tiles hold heights: `terrarium` or `terrain-rgb`. Without it, that is told from their colours. */
  @attribute(keyword('terrarium', 'terrain-rgb')) encoding!: 'terrarium' | 'terrain-rgb' | null;
  /** Multiplies the heights. */
  @attribute(exaggeration, 1) exaggeration!: number;
  /** The coarsest level that is asked for. From further away, the ground is smooth. */
  @attribute(zoomLevel) minZoom!: number | null;
  /** The finest level that is asked for. */
  @attribute(zoomLevel) maxZoom!: number | null;
  /** `egm96` says that the heights are above sea level, and converts them to the ellipsoid. */
  @attribute(keyword('ellipsoid', 'egm96'), 'ellipsoid') verticalDatum!: 'ellipsoid' | 'egm96';

  #opening?: AbortController;
  #extent: Extent | null = null;
  #geoid?: Geoid;

  /** @internal */
  override bounds(): Bounds | null {
    return this.#extent && { extent: this.#extent, minHeight: 0, maxHeight: 0, start: -Infinity, end: Infinity };
  }

  protected async createLayer(): Promise<Elevation> {
    const [{ Elevation }] = await Promise.all([loadLayer(), loadSources()]);
    return new Elevation(this, {
      onProgress: (loaded, total) => this.announceProgress(loaded, total),
      onLoad: () => this.dispatchEvent(new Event('load')),
      onError: (error) => this.report(error, '', 'content'),
      onSkipped: (message) => (this.warnings = [...this.warnings.slice(1 - MAX_WARNINGS), message]),
    });
  }

  protected apply(layer: Elevation, has: (...names: string[]) => boolean): void {
    const converts = this.verticalDatum === 'egm96';
    layer.setStyle(this.exaggeration, converts ? this.#geoid : undefined);
    if (has('verticalDatum') && converts && !this.#geoid) void this.track(this.#needGeoid());
    if (has('source', 'encoding', 'minZoom', 'maxZoom')) void this.track(this.#open(layer));
  }

  protected override detach(view: View): void {
    super.detach(view);
    this.#opening?.abort();
  }

  async #needGeoid(): Promise<void> {
    try {
      this.#geoid = await (await loadGeoid()).loadGeoid();
      this.requestUpdate();
    } catch (error) {
      this.report(error, 'vertical-datum');
    }
  }

  async #open(layer: Elevation): Promise<void> {
    this.#opening?.abort();
    const { signal } = (this.#opening = new AbortController());
    const { source, encoding, minZoom, maxZoom } = this;
    try {
      const onFallback = (error: unknown): void => this.report(error, '', 'worker');
      const options = { encoding, minZoom, maxZoom, client: this.client, signal, onFallback };
      const tiles = source ? await (await loadSources()).openElevation(source, options) : null;
      if (signal.aborted) return tiles?.close();
      this.clearError('content');
      this.warnings = [];
      this.#extent = tiles?.extent ?? null;
      layer.setSource(tiles);
      if (tiles) this.fitOnce();
    } catch (error) {
      if (!signal.aborted) this.report(error, this.data ? 'data' : 'src', 'content');
    }
  }
}
