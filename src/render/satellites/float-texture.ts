import type { Device } from '../gl/device.js';
import { Resource, type Texture } from '../gl/resource.js';

/** As `texel()` in the shader prelude assumes. */
const WIDTH = 2048;

/** An array from the worker, uploaded whole and with no copy, for shaders to read by `texel()`. */
export class FloatTexture extends Resource<WebGLTexture> implements Texture {
  #data: Float32Array = new Float32Array(0);
  #lines = 1;
  #stale = true;

  constructor(readonly channels: 3 | 4) {
    super();
  }

  get data(): Float32Array {
    return this.#data;
  }

  set data(data: Float32Array) {
    if (data === this.#data) return;
    const lines = Math.ceil(data.length / this.channels / WIDTH) || 1;
    if (lines > this.#lines || lines < this.#lines / 2) {
      this.#lines = lines + (lines >> 4);
      this.dispose();
    }
    this.#data = data;
    this.#stale = true;
  }

  bind(device: Device): void {
    const { gl } = device;
    gl.bindTexture(gl.TEXTURE_2D, this.handle(device));
    if (!this.#stale) return;
    this.#stale = false;
    const { channels, data } = this;
    const format = channels === 3 ? gl.RGB : gl.RGBA;
    const lines = Math.floor(data.length / channels / WIDTH);
    const rest = (data.length / channels) % WIDTH;
    if (lines) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, WIDTH, lines, format, gl.FLOAT, data);
    if (rest) gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, lines, rest, 1, format, gl.FLOAT, data, lines * WIDTH * channels);
    device.uploadedBytes += data.byteLength;
  }

  protected create({ gl, maxTextureSize }: Device): WebGLTexture {
    const texture = gl.createTexture();
    const format = this.channels === 3 ? gl.RGB32F : gl.RGBA32F;
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, WIDTH, Math.min(this.#lines, maxTextureSize));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    this.#stale = true;
    return texture;
  }

  protected destroy(gl: WebGL2RenderingContext, texture: WebGLTexture): void {
    gl.deleteTexture(texture);
  }
}
