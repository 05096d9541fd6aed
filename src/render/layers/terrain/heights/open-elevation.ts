import type { Extent } from '../../../../core/positions.js';
import { SceneError } from '../../../../core/scene-error.js';
import type { HeightTiles } from '../../../../formats/raster/height-tile.js';
import { openHeights, type HeightOptions } from '../../../../formats/services/open-heights.js';
import { isTileTemplate } from '../../../../formats/services/tile-template.js';
import { uToLon, vToLat } from '../../../../formats/services/web-mercator-grid.js';

export interface OpenHeights extends HeightTiles {
  extent: Extent;
  /** True for a URL of tiles, which nothing vouches for until one has come. */
  isTemplate: boolean;
}

export interface ElevationOptions extends HeightOptions {
  minZoom: number | null;
  maxZoom: number | null;
}

/** Opens heights, with only the levels that are asked for. */
export async function openElevation(source: string | Blob, options: ElevationOptions): Promise<OpenHeights> {
  const tiles = await openHeights(source, options);
  const minZoom = Math.max(tiles.minZoom, options.minZoom ?? 0);
  const maxZoom = Math.min(tiles.maxZoom, options.maxZoom ?? Infinity);
  if (minZoom > maxZoom) {
    tiles.close();
    throw new SceneError('invalid-value', `no level is left between min-zoom ${minZoom} and max-zoom ${maxZoom}`);
  }
  const [left, top, right, bottom] = tiles.bounds;
  const extent: Extent = [uToLon(left), vToLat(bottom), uToLon(right), vToLat(top)];
  return { ...tiles, minZoom, maxZoom, extent, isTemplate: typeof source === 'string' && isTileTemplate(source) };
}
