import { lazy } from '../core/lazy.js';
import { attribute, property } from './base/attribute.js';
import { fileContent, hosts } from './base/codecs.js';
import { LayerElement } from './base/layer-element.js';
import type { Bounds } from './base/view-child.js';
import { DrawingController } from './controllers/drawing-controller.js';
import { SourceController, type Load } from './controllers/source-controller.js';

const loadLayer = /* @__PURE__ */ lazy('3D Tiles', () => import('./3d-tiles/open-tileset.js'));

/**
 * Buildings, photogrammetry or point clouds, streamed as 3D Tiles. `src` is the URL of a `tileset.json`.
 *
 * @tag mesh-layer
 * @fires {Event} load - The tiles of its first picture have come.
 * @fires {ProgressEvent} progress - Another tile has loaded.
 */
export class MeshLayer extends LayerElement {
  /** A file's content, in place of `src`. */
  @property(fileContent) data!: Blob | null;
  /** Other hosts from which the tileset's files may be loaded, or `*`. */
  @attribute(hosts) assetHosts!: string | null;

  readonly #drawing = new DrawingController(this, {
    create: async () => new (await loadLayer()).TilesetLayer(this, this.#source.events),
  });
  readonly #source: SourceController = new SourceController(this, {
    properties: ['assetHosts'],
    readBy: this.#drawing,
    load: (load) => this.#open(load),
  });
  #bounds: Bounds | null = null;

  /** @internal */
  override bounds(): Bounds | null {
    return this.#bounds;
  }

  async #open(load: Load): Promise<void> {
    const [layer, { openTileset, boundsOf }] = await Promise.all([this.#drawing.load(), loadLayer()]);
    const tileset = await openTileset(this, this.#source, load);
    if (load.signal.aborted) return tileset?.close();
    this.#bounds = tileset && boundsOf(tileset);
    layer.setSource(tileset);
    if (tileset) this.#source.fit();
  }
}
