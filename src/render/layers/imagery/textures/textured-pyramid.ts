import { clamp } from '../../../../core/angles.js';
import type { Pyramid } from '../../../../formats/raster/raster.js';
import type { Leaf, Levels } from '../patches/patch-tree.js';
import type { TexturePool } from './texture-pool.js';
import { TileStore, type Tile, type TileErrorHandler } from './tile-store.js';
import { textureBytes, type TileTexture } from './tile-texture.js';

/** What patches are painted from. */
export interface PatchTextures extends Levels {
  /** The best texture there is for a leaf, asking for what it lacks. */
  textureFor(leaf: Leaf): TileTexture | null;
}

export interface TexturedPyramidOptions {
  pool: TexturePool;
  onChange(): void;
  onError: TileErrorHandler;
}

/** A tile this many levels up is fetched first, to show something soon. */
const PREVIEW_LEVELS = 3;

/** A pyramid's tiles as textures. Until a tile comes, and where there is none, its relatives stand in for it. */
export class TexturedPyramid implements PatchTextures {
  readonly store: TileStore<TileTexture>;
  readonly minZoom = this.pyramid.minZoom;
  readonly maxZoom = this.pyramid.maxZoom;

  constructor(
    readonly pyramid: Pyramid,
    { pool, onChange, onError }: TexturedPyramidOptions,
  ) {
    this.store = new TileStore({
      async load(z, x, y, signal) {
        const pixels = await pyramid.tile(z, x, y, signal);
        if (!pixels) return null;
        const texture = pool.take(pixels.width, pixels.height);
        texture.rectangle = pixels.rectangle;
        texture.fill(pixels.source);
        // Tiles are uploaded as they come, so that no picture has to wait for many at once.
        if (pool.device && !signal.aborted) texture.upload(pool.device);
        return texture;
      },
      bytesOf: ({ width, height }) => textureBytes(width, height),
      free: (texture) => pool.give(texture),
      onChange,
      onError,
    });
  }

  /** A source may learn it from its first tile. */
  get tileSize(): number {
    return this.pyramid.tileSize;
  }

  standsInFiner(z: number, x: number, y: number): boolean {
    const own = this.store.peek(z, x, y);
    if (own && !own.isPending) return false;
    return [0, 1, 2, 3].some((i) => this.store.peek(z + 1, x * 2 + (i & 1), y * 2 + (i >> 1))?.value);
  }

  textureFor({ patch, zoom, distance }: Leaf): TileTexture | null {
    const { store, minZoom } = this;
    // A polar cap lies beyond the tiles, and takes the colours of their outer row.
    const at = (z: number): [number, number, number] => {
      const scale = 2 ** (z - patch.z);
      return [z, Math.floor(patch.x * scale), clamp(Math.floor(patch.y * scale), 0, 2 ** z - 1)];
    };
    const want = (z: number): Tile<TileTexture> => store.want(...at(z), z + 1 - 1 / (1 + Math.log1p(distance)));
    let z = zoom;
    let tile = want(z);
    while (z > minZoom && (tile.state === 'absent' || tile.failures)) tile = want(--z);
    if (!tile.isPending) return tile.value;

    for (let finer = zoom + 1; finer <= patch.z; finer++) if (store.peek(...at(finer))?.value) return want(finer).value;
    let coarser = z - 1;
    while (coarser >= minZoom && !store.peek(...at(coarser))?.value) coarser--;
    const preview = Math.max(minZoom, zoom - PREVIEW_LEVELS);
    if (coarser < preview && preview < z) want(preview);
    return coarser < minZoom ? null : want(coarser).value;
  }
}
