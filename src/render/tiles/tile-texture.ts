import type { Pixels, Rectangle } from '../../formats/raster/raster.js';
import type { Device } from '../gl/device.js';
import { Resource, type Texture } from '../gl/resource.js';

export type TextureSource = Pixels['source'] | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;

const ANISOTROPY = 4;

/** With its mipmaps. */
export const textureBytes = (width: number, height: number): number => Math.ceil((width * height * 16) / 3);

/**
 * A texture of a fixed size that is filled again and again. It lets go of its pixels once they are on the GPU,
 * so after a lost context its owner must load them anew.
 */
export class TileTexture extends Resource<WebGLTexture> implements Texture {
  /** What the pixels cover, in units of their pyramid's root tile. */
  rectangle: Rectangle = [0, 0, 1, 1];
  /** Takes the nearest pixel's colour instead of blending. */
  nearest = false;
  #source: TextureSource | null = null;
  #filterInUse: boolean | null = null;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    super();
  }

  /** Bytes and bitmaps must come premultiplied. A bitmap is closed afterwards. */
  fill(source: TextureSource | null): void {
    if (this.#source instanceof ImageBitmap) this.#source.close();
    this.#source = source;
  }

  bind(device: Device): void {
    const { gl } = device;
    gl.bindTexture(gl.TEXTURE_2D, this.handle(device));
    if (this.#filterInUse !== this.nearest) this.#setFilter(gl);
    const source = this.#source;
    if (!source) return;
    const area = [gl.TEXTURE_2D, 0, 0, 0, this.width, this.height, gl.RGBA, gl.UNSIGNED_BYTE] as const;
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, !(source instanceof Uint8Array));
    try {
      if (source instanceof Uint8Array) gl.texSubImage2D(...area, source);
      else gl.texSubImage2D(...area, source);
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
      this.fill(null);
    }
    gl.generateMipmap(gl.TEXTURE_2D);
    device.uploadedBytes += this.width * this.height * 4;
  }

  #setFilter(gl: WebGL2RenderingContext): void {
    const nearest = (this.#filterInUse = this.nearest);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, nearest ? gl.NEAREST : gl.LINEAR_MIPMAP_LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, nearest ? gl.NEAREST : gl.LINEAR);
    const extension = gl.getExtension('EXT_texture_filter_anisotropic');
    if (extension) gl.texParameterf(gl.TEXTURE_2D, extension.TEXTURE_MAX_ANISOTROPY_EXT, nearest ? 1 : ANISOTROPY);
  }

  protected create({ gl }: Device): WebGLTexture {
    const texture = gl.createTexture();
    const levels = Math.floor(Math.log2(Math.max(this.width, this.height))) + 1;
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, levels, gl.RGBA8, this.width, this.height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    this.#filterInUse = null;
    return texture;
  }

  protected destroy(gl: WebGL2RenderingContext, texture: WebGLTexture): void {
    gl.deleteTexture(texture);
  }
}
