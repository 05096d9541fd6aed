import type { Device } from '../../../gpu/device.js';
import { TileTexture } from './tile-texture.js';

/** Textures that are out of use, kept so that the next picture of their size allocates nothing. */
export class TexturePool {
  /** Oldest first. */
  readonly #spare: TileTexture[] = [];
  #made = 0;

  /** `capacity` is how many spare ones are kept. */
  constructor(public capacity: number) {}

  take(width: number, height: number): TileTexture {
    const index = this.#spare.findIndex((texture) => texture.width === width && texture.height === height);
    if (index >= 0) return this.#spare.splice(index, 1)[0];
    // A spare one of the wrong size makes room.
    this.#discard(this.#spare.shift());
    this.#made++;
    return new TileTexture(width, height);
  }

  give(texture: TileTexture): void {
    texture.fill(null);
    this.#spare.push(texture);
    while (this.#spare.length > this.capacity) this.#discard(this.#spare.shift());
  }

  /** Allocates textures ahead of need, until `count` exist. */
  reserve(device: Device, width: number, height: number, count: number): void {
    for (; this.#made < count; this.#made++) {
      const texture = new TileTexture(width, height);
      texture.upload(device);
      this.#spare.push(texture);
    }
  }

  clear(): void {
    for (const texture of this.#spare.splice(0)) this.#discard(texture);
  }

  #discard(texture?: TileTexture): void {
    texture?.dispose();
    if (texture) this.#made--;
  }
}
