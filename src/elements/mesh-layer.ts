import { RAD, clamp, wrap180 } from '../core/angles.js';
import { POLAR_RADIUS, ecefToGeodetic, type Position } from '../core/ellipsoid.js';
import { lazy } from '../core/lazy.js';
import type { SceneError } from '../core/scene-error.js';
import type { TilesetLayer } from '../render/meshes/tileset-layer.js';
import type { View } from '../render/view.js';
import { attribute } from './base/attribute.js';
import { text } from './base/codecs.js';
import { StreamedElement } from './base/streamed-element.js';
import type { Bounds } from './base/view-child.js';

const loadLayer = /* @__PURE__ */ lazy('3D Tiles', () => import('../render/meshes/tileset-layer.js'));

const MAX_WARNINGS = 100;
const hosts = (value: unknown): string => text(Array.isArray(value) ? value.join(' ') : value);

function boundsOf({ x, y, z }: { x: number; y: number; z: number }, radius: number): Bounds {
  const always = { start: -Infinity, end: Infinity };
  if (radius > POLAR_RADIUS / 2) return { extent: [-180, -90, 180, 90], minHeight: 0, maxHeight: 0, ...always };
  const [lon, lat, height] = ecefToGeodetic<Position>(x, y, z, [0, 0, 0]);
  const reach = radius / POLAR_RADIUS / RAD;
  const across = Math.min(179.99, reach / Math.cos(lat * RAD));
  return {
    extent: [wrap180(lon - across), clamp(lat - reach, -90, 90), wrap180(lon + across), clamp(lat + reach, -90, 90)],
    minHeight: height,
    maxHeight: height,
    ...always,
  };
}

/**
 * Buildings, photogrammetry or point clouds, streamed as 3D Tiles. `src` is the URL of a `tileset.json`.
 *
 * @tag mesh-layer
 * @fires {Event} load - The tiles of its first picture have come.
 * @fires {ProgressEvent} progress - More of them have.
 */
export class MeshLayer extends StreamedElement<TilesetLayer> {
  /** Other hosts from which the tileset's files may be loaded, or `*`. */
  @attribute(hosts) assetHosts!: string | null;

  #opening?: AbortController;
  #bounds: Bounds | null = null;

  /** @internal */
  override bounds(): Bounds | null {
    return this.#bounds;
  }

  protected async createLayer(): Promise<TilesetLayer> {
    return new (await loadLayer()).TilesetLayer(this, {
      onProgress: (loaded, total) => this.announceProgress(loaded, total),
      onLoad: () => this.dispatchEvent(new Event('load')),
      onError: (error) => this.report(error, '', 'content'),
    });
  }

  protected apply(layer: TilesetLayer, has: (...names: string[]) => boolean): void {
    if (has('source', 'assetHosts')) void this.track(this.#open(layer));
  }

  protected override detach(view: View): void {
    super.detach(view);
    this.#opening?.abort();
  }

  async #open(layer: TilesetLayer): Promise<void> {
    this.#opening?.abort();
    const { signal } = (this.#opening = new AbortController());
    const reported = new Set<string>();
    const onSkipped = (error: SceneError): void => {
      if (this.warnings.includes(error.message)) return;
      this.warnings = [...this.warnings.slice(1 - MAX_WARNINGS), error.message];
      if (reported.size < reported.add(error.code).size) this.report(error, '', 'content');
    };
    this.clearError('content');
    this.warnings = [];
    try {
      const options = {
        url: new URL(this.src ?? '', this.baseURI).href,
        data: this.data,
        hosts: this.assetHosts?.toLowerCase().split(/[\s,]+/) ?? [],
        client: this.client,
        signal,
        onSkipped,
      };
      const tileset = this.source ? await (await loadLayer()).Tileset.open(options) : null;
      if (signal.aborted) return tileset?.close();
      this.#bounds = tileset && boundsOf(tileset.sphere.center, tileset.sphere.radius);
      layer.setSource(tileset);
      if (tileset) this.fitOnce();
    } catch (error) {
      if (!signal.aborted) this.report(error, this.data ? 'data' : 'src', 'content');
    }
  }
}
