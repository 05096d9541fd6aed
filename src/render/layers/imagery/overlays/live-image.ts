import { pyramidAround } from '../../../../formats/raster/raster.js';
import type { TexturePool } from '../textures/texture-pool.js';
import type { PatchTextures } from '../textures/textured-pyramid.js';
import type { TileTexture } from '../textures/tile-texture.js';

export type LiveSource = HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;

export const isVideo = (source: unknown): source is HTMLVideoElement =>
  typeof source === 'object' && !!source && 'videoWidth' in source;

export const isLive = (source: unknown): source is LiveSource =>
  isVideo(source) || (typeof source === 'object' && !!source && 'getContext' in source);

/** Zero for a video that has no picture yet. */
export function liveSize(source: LiveSource): [number, number] {
  return isVideo(source) ? [source.videoWidth, source.videoHeight] : [source.width, source.height];
}

/** A canvas or a video, copied straight into one texture. */
export class LiveImage implements PatchTextures {
  readonly minZoom = 0;
  readonly maxZoom = 0;
  readonly width: number;
  readonly height: number;
  readonly tileSize: number;
  readonly #texture: TileTexture;
  readonly #listening = new AbortController();

  constructor(
    readonly source: LiveSource,
    readonly pool: TexturePool,
    onChange: () => void,
  ) {
    [this.width, this.height] = liveSize(source);
    const { tileSize, bounds } = pyramidAround(this.width, this.height, Infinity);
    this.tileSize = tileSize;
    this.#texture = pool.take(this.width, this.height);
    this.#texture.rectangle = bounds;
    this.refresh();
    if (!isVideo(source)) return;
    const { signal } = this.#listening;
    let callback = 0;
    const changed = (): void => {
      this.refresh();
      onChange();
      source.cancelVideoFrameCallback(callback);
      callback = source.requestVideoFrameCallback(changed);
    };
    source.addEventListener('seeked', changed, { signal });
    signal.addEventListener('abort', () => source.cancelVideoFrameCallback(callback));
    callback = source.requestVideoFrameCallback(changed);
  }

  /** Has the source copied again when it is next drawn. */
  refresh(): void {
    const [width, height] = liveSize(this.source);
    if (width === this.width && height === this.height) this.#texture.fill(this.source);
  }

  standsInFiner(): boolean {
    return false;
  }

  textureFor(): TileTexture {
    return this.#texture;
  }

  dispose(): void {
    this.#listening.abort();
    this.pool.give(this.#texture);
  }
}
