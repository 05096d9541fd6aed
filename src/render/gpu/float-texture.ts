import { FloatType, RGBFormat, type Texture } from 'three';
import type { Device } from './device.js';
import { TABLE_WIDTH, WritableTexture, type LazyTexture } from './writable-texture.js';

/** An array from the worker, uploaded whole and with no copy, for shaders to read by `texel()`. */
export class FloatTexture implements LazyTexture {
  readonly #gpu: WritableTexture;
  #data: Float32Array = new Float32Array(0);
  #lines = 1;
  #stale = true;

  constructor(readonly channels: 3 | 4) {
    const format = channels === 3 ? ({ format: RGBFormat, internalFormat: 'RGB32F' } as const) : {};
    this.#gpu = new WritableTexture({ type: FloatType, ...format });
  }

  get data(): Float32Array {
    return this.#data;
  }

  set data(data: Float32Array) {
    if (data === this.#data) return;
    const lines = Math.ceil(data.length / this.channels / TABLE_WIDTH) || 1;
    if (lines > this.#lines || lines < this.#lines / 2) {
      this.#lines = lines + (lines >> 4);
      this.dispose();
    }
    this.#data = data;
    this.#stale = true;
  }

  upload(device: Device): Texture {
    const { channels, data } = this;
    const gpu = this.#gpu;
    const isNew = !gpu.isOn(device);
    if (isNew) gpu.allocate(device, TABLE_WIDTH, Math.min(this.#lines, device.maxTextureSize));
    if (isNew || this.#stale) gpu.writeTexels(data, channels, 0, data.length / channels);
    this.#stale = false;
    return gpu.texture;
  }

  dispose(): void {
    this.#gpu.dispose();
  }
}
