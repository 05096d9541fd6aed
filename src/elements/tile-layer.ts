import { lazy } from '../core/lazy.js';
import { parseJson, type Extent } from '../core/positions.js';
import { invalid } from '../core/scene-error.js';
import type { Sublayer } from '../graphics/labels/dynamic-layers.js';
import type { MapTileLayer } from '../render/tiles/map-tile-layer.js';
import type { View } from '../render/view.js';
import { attribute } from './base/attribute.js';
import { fraction } from './base/codecs.js';
import { StreamedElement, zoomLevel } from './base/streamed-element.js';
import type { Bounds } from './base/view-child.js';

const loadLayer = /* @__PURE__ */ lazy('map tiles', () => import('../render/tiles/map-tile-layer.js'));
const loadSources = /* @__PURE__ */ lazy('map tiles', () => import('../formats/services/open-map-tiles.js'));

const MAX_WARNINGS = 100;

function sublayers(value: unknown): unknown {
  const list = typeof value === 'string' ? parseJson(value) : value;
  if (!Array.isArray(list)) throw invalid(value, 'an array of sublayers');
  return list;
}

/**
 * A map made of Web Mercator tiles. `src` is a URL with `{z}/{x}/{y}` (`{-y}`, `{s}`), `{quadkey}` or `{bbox}`,
 * or a PMTiles file.
 *
 * @tag tile-layer
 * @fires {Event} load - The tiles of its first picture have come.
 * @fires {ProgressEvent} progress - More of them have.
 */
export class TileLayer extends StreamedElement<MapTileLayer> {
  /** From 0 to 1. */
  @attribute(fraction, 1) opacity!: number;
  /** The coarsest level that is asked for. From much further away, nothing is drawn. */
  @attribute(zoomLevel) minZoom!: number | null;
  /** The finest level that is asked for. From nearer, its tiles are enlarged. */
  @attribute(zoomLevel) maxZoom!: number | null;
  /** For an ArcGIS export service: the layers to draw, each with its `id` and perhaps `labelDefinitions`. */
  @attribute(sublayers) sublayers!: readonly Sublayer[] | null;

  #opening?: AbortController;
  #extent: Extent | null = null;
  #credit: string | null = null;

  /** @internal */
  override get shownAttribution(): string | null {
    return this.attribution ?? this.#credit;
  }

  /** @internal */
  override bounds(): Bounds | null {
    return this.#extent && { extent: this.#extent, minHeight: 0, maxHeight: 0, start: -Infinity, end: Infinity };
  }

  protected async createLayer(): Promise<MapTileLayer> {
    const [{ MapTileLayer }] = await Promise.all([loadLayer(), loadSources()]);
    return new MapTileLayer(this, {
      onProgress: (loaded, total) => this.announceProgress(loaded, total),
      onLoad: () => this.dispatchEvent(new Event('load')),
      onError: (error) => this.report(error, '', 'content'),
      onSkipped: (message) => (this.warnings = [...this.warnings.slice(1 - MAX_WARNINGS), message]),
    });
  }

  protected apply(layer: MapTileLayer, has: (...names: string[]) => boolean): void {
    layer.opacity = this.opacity;
    if (has('opacity')) this.view?.requestRender();
    if (has('source', 'minZoom', 'maxZoom', 'sublayers')) void this.track(this.#open(layer));
  }

  protected override detach(view: View): void {
    super.detach(view);
    this.#opening?.abort();
  }

  async #open(layer: MapTileLayer): Promise<void> {
    this.#opening?.abort();
    const { signal } = (this.#opening = new AbortController());
    const { source, minZoom, maxZoom, sublayers } = this;
    layer.dropArriving();
    try {
      const options = { minZoom, maxZoom, sublayers, client: this.client, signal };
      const tiles = source ? await (await loadSources()).openMapTiles(source, options) : null;
      if (signal.aborted) return;
      this.clearError('content');
      this.warnings = [];
      this.#extent = tiles?.extent ?? null;
      this.#credit = tiles?.attribution ?? null;
      this.viewElement?.contentChanged();
      layer.setSource(tiles);
      if (tiles) this.fitOnce();
    } catch (error) {
      if (!signal.aborted) this.report(error, this.data ? 'data' : 'src', 'content');
    }
  }
}
