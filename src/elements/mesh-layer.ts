import { RAD, clamp, wrap180 } from '../core/angles.js';
import { POLAR_RADIUS, ecefToGeodetic, type Position } from '../core/ellipsoid.js';
import { lazy } from '../core/lazy.js';
import type { SceneError } from '../core/scene-error.js';
import type { TilesetLayer } from '../render/layers/3d-tiles/tileset-layer.js';
import { attribute, property } from './base/attribute.js';
import { fileContent, hosts } from './base/codecs.js';
import { LayerElement } from './base/layer-element.js';
import { groundBounds, type Bounds } from './base/view-child.js';
import { DrawingController } from './controllers/drawing-controller.js';
import { SourceController, type Load } from './controllers/source-controller.js';

const loadLayer = /* @__PURE__ */ lazy('3D Tiles', () => import('../render/layers/3d-tiles/tileset-layer.js'));

function boundsOf({ x, y, z }: { x: number; y: number; z: number }, radius: number): Bounds {
  if (radius > POLAR_RADIUS / 2) return groundBounds([-180, -90, 180, 90]);
  const [lon, lat, height] = ecefToGeodetic<Position>(x, y, z, [0, 0, 0]);
  const reach = radius / POLAR_RADIUS / RAD;
  const across = Math.min(179.99, reach / Math.cos(lat * RAD));
  return {
    extent: [wrap180(lon - across), clamp(lat - reach, -90, 90), wrap180(lon + across), clamp(lat + reach, -90, 90)],
    minHeight: height,
    maxHeight: height,
    start: -Infinity,
    end: Infinity,
  };
}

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

  readonly #drawing = new DrawingController(this, () => this.#createLayer());
  readonly #source: SourceController = new SourceController(this, {
    properties: ['assetHosts'],
    streamsTo: this.#drawing,
    load: (load) => this.#open(load),
  });
  #bounds: Bounds | null = null;

  /** @internal */
  override bounds(): Bounds | null {
    return this.#bounds;
  }

  async #createLayer(): Promise<TilesetLayer> {
    return new (await loadLayer()).TilesetLayer(this, this.#source.events);
  }

  async #open({ signal, client }: Load): Promise<void> {
    const [layer, { Tileset }] = await Promise.all([this.#drawing.load(), loadLayer()]);
    const { events } = this.#source;
    const reported = new Set<string>();
    const onSkipped = (error: SceneError): void => {
      events.onSkipped(error.message);
      if (!reported.has(error.code)) events.onError(error);
      reported.add(error.code);
    };
    const { data, src } = this;
    const hosts = this.assetHosts?.split(/[\s,]+/) ?? [];
    const url = client.resolve(src ?? '');
    const tileset = data || src ? await Tileset.open({ url, data, hosts, client, signal, onSkipped }) : null;
    if (signal.aborted) return tileset?.close();
    this.#source.opened();
    tileset?.warnings.forEach(onSkipped);
    this.#bounds = tileset && boundsOf(tileset.sphere.center, tileset.sphere.radius);
    layer.setSource(tileset);
    if (tileset) this.#source.fit();
  }
}
