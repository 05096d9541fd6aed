import type { Device } from '../../../gpu/device.js';
import type { View } from '../../../view.js';
import { TileTexture } from './tile-texture.js';

/** Textures that are out of use, kept so that the next picture of their size allocates nothing. */
export class TexturePool {
  /** Oldest first. */
  readonly #spare: TileTexture[] = [];
  #made = 0;
  #view?: View;
  #generation?: number;

  /** `capacity` is how many spare ones are kept. */
  constructor(public capacity: number) {}

  /** Absent while nothing can be uploaded. */
  get device(): Device | undefined {
    const device = this.#view?.screen?.device;
    return device?.lost ? undefined : device;
  }

  /** Gives it the view that its textures are drawn in, until `clear`. */
  attach(view: View): void {
    this.#view = view;
    this.#generation = this.device?.generation;
  }

  /** Whether the GPU has lost what it held since the last call. */
  wasLost(): boolean {
    const before = this.#generation;
    this.#generation = this.device?.generation ?? before;
    return !!before && before !== this.#generation;
  }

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
  reserve(width: number, height: number, count: number): void {
    for (const { device } = this; device && this.#made < count; this.#made++) {
      const texture = new TileTexture(width, height);
      texture.upload(device);
      this.#spare.push(texture);
    }
  }

  clear(): void {
    this.#view = undefined;
    for (const texture of this.#spare.splice(0)) this.#discard(texture);
  }

  #discard(texture?: TileTexture): void {
    texture?.dispose();
    if (texture) this.#made--;
  }
}
