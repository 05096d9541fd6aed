import { DataTexture, Texture, Vector2, type TextureParameters } from 'three';
import type { Device } from './device.js';
import { uploads } from './uploads.js';

/** Texels across a table's texture; `texel()` in the shader prelude assumes it. Every WebGL2 device allows this much. */
export const TABLE_WIDTH = 2048;

/** Data that is uploaded only when a shader is about to read it. */
export interface LazyTexture {
  upload(device: Device): Texture;
}

/** An array must need no premultiplying, which Firefox refuses to do with the row length that three.js sets. */
export type PixelSource = Float32Array | Uint8Array | Exclude<TexImageSource, VideoFrame>;

// Carriers for what is copied. They never reach the GPU themselves.
const numbers = new DataTexture();
const picture = new Texture<unknown>();
const corner = new Vector2();
const region = { min: new Vector2(), max: new Vector2() };

/**
 * A texture that begins blank and is written a rectangle at a time, straight from its owner's memory.
 * `updateRanges` cannot do this: it takes one line a call, from one array of the texture's whole size.
 */
export class WritableTexture {
  #texture?: DataTexture;
  #device?: Device;
  #generation = 0;

  constructor(readonly settings: TextureParameters & { premultiplyAlpha?: boolean }) {}

  /** Only after `allocate`. */
  get texture(): DataTexture {
    return this.#texture!;
  }

  /** False at first, and after `dispose`, a lost context or a move to another device: all must be written again. */
  isOn(device: Device): boolean {
    return this.#generation === device.generation;
  }

  allocate(device: Device, width: number, height: number): void {
    this.dispose();
    const texture = Object.assign(new DataTexture(null, width, height), this.settings, { needsUpdate: true });
    texture.source.dataReady = false;
    device.renderer.initTexture(texture);
    [this.#texture, this.#device, this.#generation] = [texture, device, device.generation];
  }

  write(x: number, y: number, width: number, height: number, source: PixelSource): void {
    const isArray = ArrayBuffer.isView(source);
    if (isArray) numbers.image = { data: source, width, height };
    else picture.image = source;
    region.max.set(width, height);
    const { renderer } = this.#device!;
    try {
      renderer.copyTextureToTexture(isArray ? numbers : picture, this.texture, region as never, corner.set(x, y));
    } finally {
      numbers.image.data = picture.image = null;
    }
    uploads.bytes += isArray ? source.byteLength : width * height * 4;
  }

  /** Writes a span of a table's texels: at most a part line, some whole lines and another part line. */
  writeTexels(data: Float32Array, channels: number, from: number, to: number): void {
    while (from < to) {
      const x = from % TABLE_WIDTH;
      const width = Math.min(TABLE_WIDTH - x, to - from);
      const lines = width === TABLE_WIDTH ? Math.floor((to - from) / TABLE_WIDTH) : 1;
      const end = from + width * lines;
      this.write(x, (from - x) / TABLE_WIDTH, width, lines, data.subarray(from * channels, end * channels));
      from = end;
    }
  }

  dispose(): void {
    // What a lost context held is gone already.
    if (this.#device && this.isOn(this.#device)) this.texture.dispose();
    this.#texture = this.#device = undefined;
    this.#generation = 0;
  }
}
