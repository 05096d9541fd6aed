import type { Pyramid } from '../../formats/raster/raster.js';
import { Batch } from '../frame/batch.js';
import { IMAGE_SHADER, drawPatches } from '../images/draw-patches.js';
import { PatchTree } from '../images/patch-tree.js';
import { webMercatorWarp } from '../images/warp.js';
import type { Pass } from '../pass.js';
import { TexturedPyramid, type TexturedPyramidOptions } from './textured-pyramid.js';

/** Between one level and the next, a tile's pixel covers from half of this to this many CSS pixels. */
const TEXEL_SIZE = Math.SQRT2;

/** One source of map tiles, laid on the ground. */
export class TileSheet {
  readonly textures: TexturedPyramid;
  #tree?: PatchTree;

  readonly #batch = new Batch(IMAGE_SHADER);

  constructor(
    readonly pyramid: Pyramid,
    options: TexturedPyramidOptions,
  ) {
    this.textures = new TexturedPyramid(pyramid, options);
  }

  get settled(): boolean {
    return this.textures.store.settled && this.#tree?.settled !== false;
  }

  begin(): void {
    this.#tree?.begin();
    this.textures.store.begin();
  }

  draw(pass: Pass, opacity: number): void {
    drawPatches(pass, this.#batch, this.#treeFor(pass), this.textures, {
      opacity,
      nearest: false,
      texelSize: TEXEL_SIZE,
    });
  }

  /** Asks for the tiles that `draw` would. */
  prepare(pass: Pass): void {
    for (const leaf of this.#treeFor(pass).select(pass.frustum, this.textures, TEXEL_SIZE))
      this.textures.textureFor(leaf);
  }

  /** Frees what is on the GPU. It can be drawn again, in any world. */
  clear(): void {
    this.#tree?.dispose();
    this.#tree = undefined;
    this.textures.store.clear();
  }

  #treeFor({ view: { world } }: Pass): PatchTree {
    return (this.#tree ??= new PatchTree(webMercatorWarp(this.pyramid.bounds, true), world));
  }
}
