import { clamp } from '../../../core/angles.js';
import type { HeightTile } from '../../../formats/raster/height-tile.js';
import type { Geoid } from '../../../geometry/crs/geoid.js';
import type { Cell } from './faces.js';
import { TOP, type Descent, type HeightSource, type ReadyTile } from './heights/height-source.js';
import { Relief, SIDE, STEPS } from './relief.js';
import { RoundCache } from './round-cache.js';
import { sampleHeights } from './heights/sample-heights.js';

/** One layer's part in the terrain. Of several, the last that has data at a place wins. */
export interface Stratum {
  readonly source: HeightSource;
  readonly exaggeration: number;
  readonly geoid?: Geoid;
}

/** A height in the data, as it is drawn. */
export function drawnHeight({ exaggeration, geoid }: Stratum, height: number, lon: number, lat: number): number {
  return height * exaggeration + (geoid?.(lon, lat) ?? 0);
}

/** What the sources have for a cell. */
export interface Survey {
  /** One for each stratum. */
  readonly descents: readonly Descent[];
  /** The cell's own, or an ancestor's where there is nothing finer. */
  readonly relief: Relief;
  /** Whether its children may show more. */
  readonly hasFiner: boolean;
  /** Whether heights that are not known yet may be anything at all. */
  readonly isBlind: boolean;
}

const SPARE_RELIEFS = 64;

/** How many levels of cells lie between a tile and the cell that has a step for each of its pixels. */
const lagOf = ({ tileSize }: HeightSource): number => clamp(Math.round(Math.log2(tileSize / STEPS)), 0, 2);

/** Makes each cell's relief from the tiles of the strata. It depends on those tiles alone, not on what else is cached. */
export class Reliefs {
  readonly #cache = new RoundCache<Relief>(SPARE_RELIEFS);
  readonly #serials = new WeakMap<HeightTile, number>();
  #nextSerial = 1;

  constructor(readonly strata: readonly Stratum[]) {}

  /** Asks for a cell's tiles. Requests with a lower `priority`, from 0 to 1, go first within their level. */
  survey(cell: Cell, parent: Survey | undefined, priority: number): Survey {
    const { face, z, x, y } = cell;
    if (face.pole && parent) return parent;
    const descents = this.strata.map(({ source }, i) => {
      const zoom = Math.max(0, z - lagOf(source));
      return source.descend(parent?.descents[i] ?? TOP, zoom, (x + 0.5) / 2 ** z, (y + 0.5) / 2 ** z, priority);
    });
    let [isOwn, hasFiner, isBlind] = [!parent, false, false];
    descents.forEach(({ tile, open, waits }, i) => {
      // The last relief has two steps to a pixel, so that it keeps each pixel's own height.
      const last = tile ? tile.z + lagOf(this.strata[i].source) + (waits ? 0 : 1) : -1;
      isOwn ||= z <= last || tile !== parent?.descents[i].tile;
      hasFiner ||= !face.pole && (open || z < last);
      isBlind ||= !face.pole && open && !tile;
    });
    return { descents, relief: isOwn ? this.#reliefOf(cell, descents) : parent!.relief, hasFiner, isBlind };
  }

  endRound(): void {
    this.#cache.endRound();
  }

  clear(): void {
    this.#cache.clear();
  }

  #serialOf(tile: HeightTile | null | undefined): number {
    if (tile && !this.#serials.has(tile)) this.#serials.set(tile, this.#nextSerial++);
    return tile ? this.#serials.get(tile)! : 0;
  }

  #reliefOf(cell: Cell, descents: readonly Descent[]): Relief {
    const blocks = descents.map(({ tile }, i) => (tile ? this.#blockRound(tile, this.strata[i].source, cell) : []));
    const serials = blocks.map((block) => block.map((tile) => this.#serialOf(tile)));
    return this.#cache.get(`${cell.face.pole}/${cell.z}/${cell.x}/${cell.y} ${serials.join(' ')}`, () => {
      let heights: Float32Array | undefined;
      descents.forEach(({ tile }, i) => {
        if (!tile) return;
        heights ??= new Float32Array(SIDE * SIDE);
        this.#lay(heights, cell, this.strata[i], tile, blocks[i]);
      });
      return new Relief(cell, heights);
    });
  }

  /** Three rows of three tiles. Neighbours are fetched only where pixels are enlarged, since only then can a seam show. */
  #blockRound(tile: ReadyTile, source: HeightSource, { z, x, y }: Cell): (HeightTile | null)[] {
    const share = 2 ** (z - tile.z);
    const reach = 2 / source.tileSize;
    const touches = (side: number, along: number): boolean =>
      !side || (side < 0 ? along < reach : along + 1 / share > 1 - reach);
    return Array.from({ length: 9 }, (_, i) => {
      const [east, south] = [(i % 3) - 1, Math.floor(i / 3) - 1];
      if (!east && !south) return tile.value;
      const isNeeded =
        z > tile.z + lagOf(source) && touches(east, x / share - tile.x) && touches(south, y / share - tile.y);
      return isNeeded ? source.neighbour(tile, east, south) : null;
    });
  }

  #lay(heights: Float32Array, cell: Cell, stratum: Stratum, tile: ReadyTile, block: (HeightTile | null)[]): void {
    const { face, z, x, y } = cell;
    const placeOf = (at: number): [number, number] =>
      face.toLonLat((x + ((at % SIDE) - 1) / STEPS) / 2 ** z, (y + (Math.floor(at / SIDE) - 1) / STEPS) / 2 ** z);
    const share = 2 ** (z - tile.z);
    const step = 1 / share / STEPS;
    const lattice = { left: x / share - tile.x - step, top: y / share - tile.y - step, step, count: SIDE };
    const cap = face.pole ? stratum.source.capHeights(face.pole) : undefined;
    const samples = cap
      ? heights.map((_, at) => cap(...placeOf(at)))
      : sampleHeights(tile.value, lattice, (east, south) => block[4 + east + 3 * south]);
    for (let at = 0; at < samples.length; at++) {
      if (Number.isNaN(samples[at])) continue;
      heights[at] = stratum.geoid
        ? drawnHeight(stratum, samples[at], ...placeOf(at))
        : samples[at] * stratum.exaggeration;
    }
  }
}
