import { NEAR, type Frustum } from '../../../frame/frustum.js';
import type { World } from '../../../worlds/world.js';
import { CELLS } from './patch-grid.js';
import { Patch } from './patch.js';
import { OUTWARD, overlaps } from './quadtree.js';
import { WarpedSurface } from './warped-surface.js';
import type { Warp } from './warp.js';

/** The levels of detail that there are to choose from. */
export interface Levels {
  readonly tileSize: number;
  readonly minZoom: number;
  readonly maxZoom: number;
  /** Whether a tile is yet to come while one of its children is here. */
  standsInFiner(z: number, x: number, y: number): boolean;
}

/** A patch to draw. */
export interface Leaf {
  patch: Patch;
  /** The level whose pixels suit it: the patch's own, or a coarser one if it was split only to follow the ground. */
  zoom: number;
  distance: number;
  /** See `patchMesh`. */
  joins: number;
}

/** How far, in device pixels, a mesh may stray from the true ground. */
const MAX_ERROR_PIXELS = 0.5;
const MAX_DEPTH = 27;
/** Selection stops splitting past this, which no ordinary view comes near. */
const MAX_LEAVES = 2000;
const MAX_PATCHES = 600;
/** From too far for its coarsest level, a pyramid is left out wherever a patch would need more tiles than this. */
const MAX_FORCED_TILES = 16;
/** A polar cap only smears the outer row of tiles, so it needs none finer than this. */
const CAP_ZOOM = 3;

/**
 * A quadtree of meshes that lays a pyramid on the ground. A patch is split while its pixels look too large, or while
 * its triangles stray visibly from the curve of the Earth or of the picture's projection.
 */
export class PatchTree {
  /** False if a selection since `begin` ran out of time, and so needs another picture. */
  settled = true;
  readonly #surface: WarpedSurface;
  readonly #roots: Patch[];

  #count = 0;
  #round = 0;

  constructor(warp: Warp, world: World) {
    this.#surface = new WarpedSurface(warp, world);
    this.#roots = [-1, 0, 1].flatMap((y) => this.#create(0, 0, y, 0));
  }

  /** Call before each picture. It frees patches that the last one did not need, if there are many. */
  begin(): void {
    if (this.#count > MAX_PATCHES) for (const root of this.#roots) this.#prune(root, this.#round);
    this.#round++;
    this.settled = true;
  }

  /**
   * The patches that a frustum sees, fine enough for a texture's pixel to cover at most `texelSize` CSS pixels.
   * After `deadline` on the page's timer, none is built merely for its shape.
   */
  select(frustum: Frustum, levels: Levels, texelSize: number, deadline = Infinity): Leaf[] {
    const { flat } = this.#surface.world;
    const { tileSize, minZoom, maxZoom } = levels;
    const leaves: Leaf[] = [];
    const visit = (patch: Patch, zoom: number): void => {
      const { boxes, z, x, y } = patch;
      const box = boxes.find((piece) => piece.isWithin(frustum));
      if (!box || (!flat && !box.isBeforeHorizon(frustum))) return;
      const distance = Math.max(NEAR, box.distanceTo(frustum.eye));
      const pixel = frustum.pixelSize * (frustum.perspective ? distance : 1);
      const mayGrow = leaves.length < MAX_LEAVES && z < MAX_DEPTH;
      if (zoom < 0) {
        const finest = y < 0 || y >= 2 ** z ? Math.min(maxZoom, Math.max(minZoom, CAP_ZOOM)) : maxZoom;
        if (z >= finest || !mayGrow || patch.size / tileSize <= texelSize * pixel) zoom = Math.max(z, minZoom);
        if (zoom > z && (!mayGrow || this.#tilesIn(patch, zoom) > MAX_FORCED_TILES)) return;
      }
      let isRough = patch.error * frustum.pixelRatio > MAX_ERROR_PIXELS * pixel;
      if (isRough && !patch.children && performance.now() > deadline) isRough = this.settled = false;
      if (zoom < 0 || zoom > z || (mayGrow && isRough) || (zoom === z && levels.standsInFiner(z, x, y))) {
        patch.visited = this.#round;
        patch.children ??= [0, 1, 2, 3].flatMap((i) =>
          this.#create(z + 1, x * 2 + (i & 1), y * 2 + (i >> 1), patch.size),
        );
        for (const child of patch.children) visit(child, zoom);
      } else leaves.push({ patch, zoom, distance, joins: 0 });
    };
    for (const root of this.#roots) visit(root, -1);
    this.#join(leaves);
    return leaves;
  }

  dispose(): void {
    for (const root of this.#roots) {
      this.#prune(root, Infinity);
      root.dispose();
    }
  }

  #create(z: number, x: number, y: number, parentSize: number): Patch[] {
    if (!overlaps(this.#surface.warp.bounds, z, x, y)) return [];
    this.#count++;
    return [new Patch(this.#surface, z, x, y, parentSize)];
  }

  #prune(patch: Patch, round: number): void {
    for (const child of patch.children ?? []) {
      this.#prune(child, round);
      if (patch.visited < round) child.dispose();
    }
    if (patch.visited >= round) return;
    this.#count -= patch.children?.length ?? 0;
    patch.children = undefined;
  }

  #tilesIn({ z, x, y }: Patch, zoom: number): number {
    const [left, top, right, bottom] = this.#surface.warp.bounds;
    const span = (first: number, low: number, high: number): number =>
      Math.ceil(Math.min(high, (first + 1) / 2 ** z) * 2 ** zoom) -
      Math.floor(Math.max(low, first / 2 ** z) * 2 ** zoom);
    return span(x, left, right) * span(y, top, bottom);
  }

  #join(leaves: Leaf[]): void {
    const drawn = new Set(leaves.map(({ patch: { z, x, y } }) => `${z}/${x}/${y}`));
    const coarsest = leaves.reduce((least, { patch }) => Math.min(least, patch.z), Infinity);
    for (const leaf of leaves) {
      const { z, x, y } = leaf.patch;
      OUTWARD.forEach(([dx, dy], side) => {
        const column = this.#surface.wraps ? (x + dx + 2 ** z) % 2 ** z : x + dx;
        let up = 1;
        while (up <= z - coarsest && !drawn.has(`${z - up}/${column >> up}/${(y + dy) >> up}`)) up++;
        if (up <= z - coarsest) leaf.joins |= Math.min(up, Math.log2(CELLS)) << (side * 3);
      });
    }
  }
}
