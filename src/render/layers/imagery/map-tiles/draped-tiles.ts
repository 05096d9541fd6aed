import type { Pyramid } from '../../../../formats/raster/raster.js';
import { Batch } from '../../../frame/batch.js';
import { IMAGE_SHADER, drawPatches } from '../patches/draw-patches.js';
import { PatchTree } from '../patches/patch-tree.js';
import { webMercatorWarp } from '../patches/warp.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import { TexturedPyramid, type TexturedPyramidOptions } from '../textures/textured-pyramid.js';

/** Between one level and the next, a tile's pixel covers from half of this to this many CSS pixels. */
const TEXEL_SIZE = Math.SQRT2;

/** One source of map tiles, laid on the ground. */
export class DrapedTiles {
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

  draw(pass: RenderPass, opacity: number): void {
    const style = { opacity, nearest: false, texelSize: TEXEL_SIZE };
    drawPatches(pass, this.#batch, this.#treeFor(pass), this.textures, style);
  }

  /** Asks for the tiles that `draw` would. */
  prepare(pass: RenderPass): void {
    for (const leaf of this.#treeFor(pass).select(pass.frustum, this.textures, TEXEL_SIZE))
      this.textures.textureFor(leaf);
  }

  /** Frees what is on the GPU. It can be drawn again, in any world. */
  clear(): void {
    this.#tree?.dispose();
    this.#tree = undefined;
    this.textures.store.clear();
  }

  #treeFor({ view: { world } }: RenderPass): PatchTree {
    return (this.#tree ??= new PatchTree(webMercatorWarp(this.pyramid.bounds), world));
  }
}
