import { LinearFilter, LinearMipmapLinearFilter, type Texture } from 'three';
import type { Pixels, Rectangle } from '../../../../formats/raster/raster.js';
import type { Device } from '../../../gpu/device.js';
import { WritableTexture, type LazyTexture } from '../../../gpu/writable-texture.js';

export type TextureSource = Pixels['source'] | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;

const SETTINGS = { magFilter: LinearFilter, minFilter: LinearMipmapLinearFilter, generateMipmaps: true, anisotropy: 4 };

/** With its mipmaps. */
export const textureBytes = (width: number, height: number): number => Math.ceil((width * height * 16) / 3);

/**
 * A texture of a fixed size that is filled again and again. It lets go of its pixels once they are on the GPU,
 * so after a lost context its owner must load them anew.
 */
export class TileTexture implements LazyTexture {
  /** What the pixels cover, in units of their pyramid's root tile. */
  rectangle: Rectangle = [0, 0, 1, 1];
  readonly #gpu = new WritableTexture(SETTINGS);
  #source: TextureSource | null = null;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  /** Bytes and bitmaps must come premultiplied. A bitmap is closed afterwards. */
  fill(source: TextureSource | null): void {
    if (this.#source instanceof ImageBitmap) this.#source.close();
    this.#source = source;
  }

  upload(device: Device): Texture {
    const gpu = this.#gpu;
    const source = this.#source;
    if (!gpu.isOn(device)) gpu.allocate(device, this.width, this.height);
    gpu.texture.premultiplyAlpha = !(source instanceof Uint8Array);
    try {
      if (source) gpu.write(0, 0, this.width, this.height, source);
    } finally {
      this.fill(null);
    }
    return gpu.texture;
  }

  dispose(): void {
    this.#gpu.dispose();
  }
}
