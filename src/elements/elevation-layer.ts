import { lazy } from '../core/lazy.js';
import type { Extent } from '../core/positions.js';
import { parseNumber } from '../core/units.js';
import { attribute, property } from './base/attribute.js';
import { fileContent, keyword, refine, zoomLevel } from './base/codecs.js';
import { LayerElement } from './base/layer-element.js';
import { groundBounds, type Bounds } from './base/view-child.js';
import { DrawingController } from './controllers/drawing-controller.js';
import { GeoidController } from './controllers/geoid-controller.js';
import { SourceController, type Load } from './controllers/source-controller.js';

const loadLayer = /* @__PURE__ */ lazy('terrain', () => import('../render/layers/terrain/heights/elevation.js'));
const loadSources = /* @__PURE__ */ lazy('terrain', () => import('../render/layers/terrain/heights/open-elevation.js'));

const exaggeration = refine(parseNumber, (factor) => factor >= 0 && factor <= 100, 'a factor from 0 to 100');

/**
 * Gives the globe its heights. `src` is a URL of Terrarium or Terrain-RGB tiles with `{z}/{x}/{y}`, a PMTiles file of
 * them, or a GeoTIFF. Of several, the last that has data at a place wins.
 *
 * @tag elevation-layer
 * @fires {Event} load - The tiles of its first picture have come.
 * @fires {ProgressEvent} progress - Another tile has loaded.
 */
export class ElevationLayer extends LayerElement {
  /** A file's content, in place of `src`. */
  @property(fileContent) data!: Blob | null;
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

  readonly #datum = new GeoidController(this);
  readonly #drawing = new DrawingController(this, {
    create: async () => new (await loadLayer()).Elevation(this, this.#source.events),
    properties: ['exaggeration', 'verticalDatum', 'hidden'],
    configure: (layer) => layer.setStyle(this.exaggeration, this.#datum.geoid),
  });
  readonly #source: SourceController = new SourceController(this, {
    properties: ['encoding', 'minZoom', 'maxZoom'],
    readBy: this.#drawing,
    load: (load) => this.#open(load),
  });
  #extent: Extent | null = null;

  /** @internal */
  override bounds(): Bounds | null {
    return this.#extent && groundBounds(this.#extent);
  }

  async #open({ signal, client }: Load): Promise<void> {
    const [layer, { openElevation }] = await Promise.all([this.#drawing.load(), loadSources()]);
    const { encoding, minZoom, maxZoom } = this;
    const source = this.data ?? this.src;
    const onFallback = (error: unknown): void => this.report(error, '', 'worker');
    const tiles = source
      ? await openElevation(source, { encoding, minZoom, maxZoom, client, signal, onFallback })
      : null;
    if (signal.aborted) return tiles?.close();
    this.#source.opened();
    this.#extent = tiles?.extent ?? null;
    layer.setSource(tiles);
    if (tiles) this.#source.fit();
  }
}
