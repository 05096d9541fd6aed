import { lazy } from '../core/lazy.js';
import type { Extent } from '../core/positions.js';
import type { Sublayer } from '../graphics/labels/dynamic-layers.js';
import { attribute, property } from './base/attribute.js';
import { fileContent, fraction, list, zoomLevel } from './base/codecs.js';
import { LayerElement } from './base/layer-element.js';
import { groundBounds, type Bounds } from './base/view-child.js';
import { DrawingController } from './controllers/drawing-controller.js';
import { SourceController, type Load } from './controllers/source-controller.js';

const loadLayer = /* @__PURE__ */ lazy(
  'map tiles',
  () => import('../render/layers/imagery/map-tiles/map-tile-layer.js'),
);
const loadSources = /* @__PURE__ */ lazy('map tiles', () => import('../formats/services/open-map-tiles.js'));

/**
 * A map made of Web Mercator tiles. `src` is a URL with `{z}/{x}/{y}` (`{-y}`, `{s}`), `{quadkey}` or `{bbox}`,
 * or a PMTiles file.
 *
 * @tag tile-layer
 * @fires {Event} load - The tiles of its first picture have come.
 * @fires {ProgressEvent} progress - Another tile has loaded.
 */
export class TileLayer extends LayerElement {
  /** A file's content, in place of `src`. */
  @property(fileContent) data!: Blob | null;
  /** From 0 to 1. */
  @attribute(fraction, 1) opacity!: number;
  /** The coarsest level that is asked for. From much further away, nothing is drawn. */
  @attribute(zoomLevel) minZoom!: number | null;
  /** The finest level that is asked for. From nearer, its tiles are enlarged. */
  @attribute(zoomLevel) maxZoom!: number | null;
  /** For an ArcGIS export service: the layers to draw, each with its `id` and perhaps `labelDefinitions`. */
  @attribute(list('an array of sublayers')) sublayers!: readonly Sublayer[] | null;

  readonly #drawing = new DrawingController(this, {
    create: async () => new (await loadLayer()).MapTileLayer(this, this.#source.events),
    properties: ['opacity'],
    configure: (layer) => (layer.opacity = this.opacity),
  });
  readonly #source: SourceController = new SourceController(this, {
    properties: ['minZoom', 'maxZoom', 'sublayers'],
    readBy: this.#drawing,
    load: (load) => this.#open(load),
  });
  #extent: Extent | null = null;
  #credit: string | null = null;

  /** @internal */
  override get shownAttribution(): string | null {
    return this.attribution ?? this.#credit;
  }

  /** @internal */
  override bounds(): Bounds | null {
    return this.#extent && groundBounds(this.#extent);
  }

  async #open({ signal, client }: Load): Promise<void> {
    this.#drawing.layer?.dropArriving();
    const [layer, { openMapTiles }] = await Promise.all([this.#drawing.load(), loadSources()]);
    const { minZoom, maxZoom, sublayers } = this;
    const source = this.data ?? this.src;
    const tiles = source ? await openMapTiles(source, { minZoom, maxZoom, sublayers, client, signal }) : null;
    if (signal.aborted) return;
    this.#source.opened();
    this.#extent = tiles?.extent ?? null;
    this.#credit = tiles?.attribution ?? null;
    this.viewElement?.requestUpdate();
    layer.setSource(tiles);
    if (tiles) this.#source.fit();
  }
}
