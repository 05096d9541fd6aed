import { clamp } from '../../../../core/angles.js';
import type { HeightTile } from '../../../../formats/raster/height-tile.js';
import { overlaps } from '../../imagery/patches/quadtree.js';
import { TileStore, type Tile, type TileErrorHandler } from '../../imagery/textures/tile-store.js';
import { MERCATOR, toFace } from '../faces.js';
import type { OpenHeights } from './open-elevation.js';
import { coreSize, sampleHeights, type Neighbours } from './sample-heights.js';

export interface ReadyTile extends Tile<HeightTile> {
  value: HeightTile;
}

/** How far down a source's pyramid a walk toward some place has come. */
export interface Descent {
  readonly zoom: number;
  /** The finest tile on the way. */
  readonly tile: ReadyTile | null;
  /** Whether a finer one is worth asking for. */
  readonly open: boolean;
  /** How many levels below `tile` have yet to answer. */
  readonly waits: number;
  readonly failed: boolean;
}

export const TOP: Descent = { zoom: -1, tile: null, open: true, waits: 0, failed: false };

/** Levels are asked for this many at a time, to save round trips. */
const LOOKAHEAD = 2;
/** A pyramid with no top is searched for down to this level. */
const DEEPEST_TOP = 16;
const CACHE_BYTES = 48 * 2 ** 20;
const QUERY_CACHE_BYTES = 16 * 2 ** 20;

/** One pyramid of heights: its cache, the rules for walking down it, and its height at a place. */
export class HeightSource {
  /** The tiles of the picture. */
  readonly store: TileStore<HeightTile>;
  /** Pixels across a tile, as the first one to come has. */
  tileSize = 256;
  hasData = false;
  /** Tiles for `finestHeight`, whose requests a new picture must not cancel. */
  readonly #queryStore: TileStore<HeightTile>;
  #queries = 0;
  #waiters: (() => void)[] = [];
  #closed = false;

  constructor(
    readonly tiles: OpenHeights,
    onChange: () => void,
    onError: TileErrorHandler,
  ) {
    const load = async (z: number, x: number, y: number, signal: AbortSignal): Promise<HeightTile | null> => {
      const known = this.store.peek(z, x, y)?.value ?? this.#queryStore.peek(z, x, y)?.value;
      const tile = known ?? (await tiles.tile(z, x, y, signal));
      if (tile && !this.hasData) [this.hasData, this.tileSize] = [true, coreSize(tile)];
      return tile;
    };
    const bytesOf = ({ heights }: HeightTile): number => heights.byteLength;
    this.store = new TileStore({ load, bytesOf, onChange, onError });
    this.#queryStore = new TileStore({ load, bytesOf, onChange: () => this.#wake(), onError });
    this.store.maxBytes = CACHE_BYTES;
    this.#queryStore.maxBytes = QUERY_CACHE_BYTES;
  }

  /** Whether it is one file, resampled: a level then has a tile exactly where it has data. */
  get isRaster(): boolean {
    return !!this.tiles.exactHeight;
  }

  /** Walks on to a level, asking for the tiles over a point of the square. A missing tile's parent stands in for it. */
  descend(from: Descent, target: number, u: number, v: number, priority = 0, store = this.store): Descent {
    if (!from.open || from.zoom >= target) return from;
    const { minZoom, maxZoom } = this.tiles;
    let { zoom, tile, waits, failed } = from;
    let open = true;
    while (open && zoom < target) {
      const z = ++zoom;
      const [x, y] = [u, v].map((along) => clamp(Math.floor(along * 2 ** z), 0, 2 ** z - 1));
      if (!overlaps(this.tiles.bounds, z, x, y))
        return { zoom, tile: this.isRaster ? null : tile, open: false, waits, failed };
      if (z < minZoom) continue;
      const next = store.want(z, x, y, z + priority);
      if (next.value) [tile, waits] = [next as ReadyTile, 0];
      else if (next.isPending) open = ++waits < LOOKAHEAD;
      // One bad tile does not hide those beneath it, but two in a row are a bad server.
      else if (next.state === 'failed') open = !failed;
      else if (this.isRaster) tile = null;
      else open = !tile && z < Math.max(minZoom, DEEPEST_TOP);
      failed = next.state === 'failed';
      open &&= z < maxZoom;
    }
    return { zoom, tile, open, waits, failed };
  }

  /** Asks for the tile beside one, round the world if need be. */
  neighbour({ z, x, y }: ReadyTile, east: number, south: number, store = this.store): HeightTile | null {
    const [column, row] = [(x + east + 2 ** z) % 2 ** z, y + south];
    return overlaps(this.tiles.bounds, z, column, row) ? store.want(z, column, row, z + 1).value : null;
  }

  /** The data's height at a place, from the tiles at hand down to `zoom`, asking for the rest. NaN in a gap. */
  height(lon: number, lat: number, zoom: number, store = this.store): number {
    const { face, u, v } = toFace(lon, lat);
    if (face.pole) return this.capHeights(face.pole, store)(lon, lat);
    const { tile } = this.descend(TOP, zoom, u, v, 0, store);
    if (!tile) return NaN;
    const lattice = { left: u * 2 ** tile.z - tile.x, top: v * 2 ** tile.z - tile.y, step: 0, count: 1 };
    const neighbours: Neighbours = (east, south) => this.neighbour(tile, east, south, store);
    return sampleHeights(tile.value, lattice, neighbours)[0];
  }

  /** Tiles end at 85°. Beyond, heights run from those of the root tile's edge to their mean at the pole. */
  capHeights(pole: number, store = this.store): (lon: number, lat: number) => number {
    const tile = this.descend(TOP, 0, 0, 0, 0, store).tile?.value;
    if (!tile) return () => NaN;
    const { size, heights } = tile;
    const row = heights.subarray(pole > 0 ? 0 : size * (size - 1)).subarray(0, size);
    const mean = row.reduce((sum, height) => sum + (height || 0) / size, 0);
    const [, edge] = MERCATOR.toLonLat(0, 0);
    return (lon, lat) => {
      const column = (toFace(lon, 0).u * size - 0.5 + size) % size;
      const [west, east] = [row[Math.floor(column)], row[Math.ceil(column) % size]];
      return mean + ((west + (east - west) * (column % 1) - mean) * (90 - Math.abs(lat))) / (90 - edge);
    };
  }

  /** The same as `height`, once the finest tile there has come. */
  async finestHeight(lon: number, lat: number): Promise<number> {
    if (this.tiles.exactHeight) return this.tiles.exactHeight(lon, lat);
    const store = this.#queryStore;
    if (!this.#queries++) store.begin();
    try {
      for (;;) {
        const before = store.wanted.length;
        const height = this.#closed ? NaN : this.height(lon, lat, Infinity, store);
        if (store.settled && store.wanted.length === before) return height;
        if (!store.settled) await new Promise<void>((resolve) => this.#waiters.push(resolve));
      }
    } finally {
      if (!--this.#queries) store.begin();
    }
  }

  close(): void {
    this.#closed = true;
    this.store.clear();
    this.#queryStore.clear();
    this.tiles.close();
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
