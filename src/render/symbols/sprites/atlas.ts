import { LinearFilter, type Texture } from 'three';
import type { Device } from '../../gpu/device.js';
import { WritableTexture, type LazyTexture } from '../../gpu/writable-texture.js';
import { ShelfPacker, type AtlasRectangle } from './shelf-packer.js';

/** A text or a picture, ready to be painted at any resolution. */
export interface Artwork {
  /** Equal for artworks that look alike. */
  readonly key: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** Paints from the origin, in CSS pixels. */
  paint(context: CanvasRenderingContext2D): void;
}

/** An artwork's pixels in the atlas. The outermost are clear, so that neighbours do not bleed. */
export interface Sprite extends AtlasRectangle {
  readonly artwork: Artwork;
  readonly key: string;
  readonly pixelRatio: number;
  /** Texels to a CSS pixel: the pixel ratio, unless that would be too large. */
  readonly scale: number;
  users: number;
}

const WIDTH = 2048;
/** 64 MB. */
export const MAX_ATLAS_HEIGHT = 8192;
/** Up to this height the atlas grows sooner than it forgets what is not in use. */
const CACHE_HEIGHT = 1024;
const MAX_SIDE = WIDTH - 4;

/** The pixel ratio to paint at. What is turned gets resampled, and needs finer texels to stay sharp. */
export const paintRatio = (pixelRatio: number, turned: boolean): number =>
  turned ? Math.max(2, pixelRatio) : pixelRatio;

let scratch: CanvasRenderingContext2D | undefined;

/** The one canvas on which artworks are measured and painted. It is in memory, since its pixels are read back. */
export function scratchContext(): CanvasRenderingContext2D {
  return (scratch ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!);
}

function pixelsOf({ artwork, width, height, scale }: Sprite): ImageData {
  const context = scratchContext();
  const { canvas } = context;
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
  context.clearRect(0, 0, width, height);
  context.save();
  try {
    context.setTransform(scale, 0, 0, scale, 1, 1);
    artwork.paint(context);
  } finally {
    context.restore();
  }
  return context.getImageData(0, 0, width, height);
}

const SETTINGS = { minFilter: LinearFilter, magFilter: LinearFilter, premultiplyAlpha: true };

/** One texture of bounded size for many sprites. Those not in use are kept until their room is needed. */
export class Atlas implements LazyTexture {
  #gpu = new WritableTexture(SETTINGS);
  #height = 128;
  readonly #maxHeight: number;
  readonly #packer: ShelfPacker;
  readonly #sprites = new Map<string, Sprite>();
  /** The longest unused first. */
  readonly #unused = new Set<Sprite>();
  readonly #waiting = new Map<Sprite, ImageData | null>();

  constructor(maxHeight = MAX_ATLAS_HEIGHT) {
    this.#maxHeight = Math.min(maxHeight, MAX_ATLAS_HEIGHT);
    this.#packer = new ShelfPacker(WIDTH, this.#maxHeight);
  }

  get height(): number {
    return this.#height;
  }

  /** The sprite of an artwork, painted now if it is new, or null if there is no room. Each needs a `release`. */
  acquire(artwork: Artwork, pixelRatio: number): Sprite | null {
    const key = `${pixelRatio} ${artwork.key}`;
    let sprite = this.#sprites.get(key);
    if (!sprite) {
      const scale = Math.min(pixelRatio, MAX_SIDE / artwork.width, MAX_SIDE / artwork.height);
      const place = this.#findRoom(Math.ceil(artwork.width * scale) + 2, Math.ceil(artwork.height * scale) + 2);
      if (!place) return null;
      this.#sprites.set(key, (sprite = { ...place, artwork, key, pixelRatio, scale, users: 0 }));
      this.#unused.add(sprite);
      this.#waiting.set(sprite, pixelsOf(sprite));
    }
    if (!sprite.users++) this.#unused.delete(sprite);
    return sprite;
  }

  release(sprite: Sprite | null): void {
    if (sprite && !--sprite.users) this.#unused.add(sprite);
  }

  #findRoom(width: number, height: number): AtlasRectangle | null {
    for (;;) {
      const place = this.#packer.take(width, height, this.#height);
      if (place) return place;
      const canGrow = this.#height < this.#maxHeight;
      const [oldest] = this.#unused;
      if (canGrow && (!oldest || this.#height < CACHE_HEIGHT))
        this.#height = Math.min(this.#height * 2, this.#maxHeight);
      else if (!oldest) return null;
      else {
        this.#unused.delete(oldest);
        this.#sprites.delete(oldest.key);
        this.#waiting.delete(oldest);
        this.#packer.give(oldest);
      }
    }
  }

  upload(device: Device): Texture {
    if (!this.#gpu.isOn(device)) {
      this.#gpu.allocate(device, WIDTH, this.#height);
      for (const sprite of this.#sprites.values()) if (!this.#waiting.has(sprite)) this.#waiting.set(sprite, null);
    }
    if (this.#gpu.texture.image.height < this.#height) this.#grow(device);
    for (const [sprite, painted] of this.#waiting) {
      this.#gpu.write(sprite.x, sprite.y, sprite.width, sprite.height, painted ?? pixelsOf(sprite));
    }
    this.#waiting.clear();
    return this.#gpu.texture;
  }

  dispose(): void {
    this.#gpu.dispose();
  }

  /** Copies on the GPU, which is far quicker than painting everything again. */
  #grow(device: Device): void {
    const grown = new WritableTexture(SETTINGS);
    grown.allocate(device, WIDTH, this.#height);
    device.renderer.copyTextureToTexture(this.#gpu.texture, grown.texture);
    this.#gpu.dispose();
    this.#gpu = grown;
  }
}
