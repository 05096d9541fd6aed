import type { Device } from './device.js';
import { Resource, type Texture } from './resource.js';

export type ImageSource =
  ImageBitmap | ImageData | HTMLCanvasElement | OffscreenCanvas | HTMLImageElement | HTMLVideoElement;

export interface ImageTextureOptions {
  mipmaps?: boolean;
  nearest?: boolean;
  /** Repeats left and right, as a picture of the whole Earth does. */
  wrapX?: boolean;
  wrapY?: boolean;
}

function sizeOf(image: ImageSource): [number, number] {
  if ('videoWidth' in image) return [image.videoWidth, image.videoHeight];
  return 'naturalWidth' in image ? [image.naturalWidth, image.naturalHeight] : [image.width, image.height];
}

/** A picture with premultiplied alpha, whose top row is v = 0. An ImageBitmap must come premultiplied. */
export class ImageTexture extends Resource<WebGLTexture> implements Texture {
  #image: ImageSource;
  #size: [number, number];
  #stale = true;

  constructor(
    image: ImageSource,
    readonly options: ImageTextureOptions = {},
  ) {
    super();
    this.#image = image;
    this.#size = sizeOf(image);
  }

  /** Shows another picture, or the same one's new content, in the same texture if the size allows. */
  update(image: ImageSource = this.#image): void {
    const size = sizeOf(image);
    if (size[0] !== this.#size[0] || size[1] !== this.#size[1]) this.dispose();
    [this.#image, this.#size, this.#stale] = [image, size, true];
  }

  bind(device: Device): void {
    const { gl } = device;
    gl.bindTexture(gl.TEXTURE_2D, this.handle(device));
    if (!this.#stale) return;
    this.#stale = false;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    try {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, ...this.#size, gl.RGBA, gl.UNSIGNED_BYTE, this.#image);
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    }
    if (this.options.mipmaps) gl.generateMipmap(gl.TEXTURE_2D);
    device.uploadedBytes += this.#size[0] * this.#size[1] * 4;
  }

  protected create({ gl }: Device): WebGLTexture {
    const { mipmaps, nearest, wrapX, wrapY } = this.options;
    const texture = gl.createTexture();
    const filter = nearest ? gl.NEAREST : gl.LINEAR;
    const levels = mipmaps ? Math.floor(Math.log2(Math.max(...this.#size))) + 1 : 1;
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, levels, gl.RGBA8, ...this.#size);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, mipmaps ? gl.LINEAR_MIPMAP_LINEAR : filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrapX ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrapY ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    this.#stale = true;
    return texture;
  }

  protected destroy(gl: WebGL2RenderingContext, texture: WebGLTexture): void {
    gl.deleteTexture(texture);
  }
}
