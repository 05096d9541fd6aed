import { lazy } from '../../core/lazy.js';
import type { Extent } from '../../core/positions.js';
import { SceneError } from '../../core/scene-error.js';
import type { Sublayer } from '../../graphics/labels/dynamic-layers.js';
import { openBytes } from '../../io/byte-source.js';
import type { HttpClient } from '../../io/http-client.js';
import { decodeImage } from '../raster/decode-image.js';
import type { Pyramid } from '../raster/raster.js';
import { archiveFiles, templateFiles } from './tile-files.js';
import { isTileTemplate } from './tile-template.js';
import { uToLon, vToLat } from './web-mercator-grid.js';

/** A placeholder of one pixel, which some servers send for an empty tile, says nothing of the others' size. */
const MIN_TILE_SIZE = 128;

export interface MapTileOptions {
  minZoom: number | null;
  maxZoom: number | null;
  sublayers: readonly Sublayer[] | null;
  client: HttpClient;
  signal: AbortSignal;
}

export interface MapTiles extends Pyramid {
  extent: Extent;
  attribution: string | null;
}

const loadSublayers = /* @__PURE__ */ lazy('sublayers', () => import('./with-sublayers.js'));

/** Opens a tile template or a PMTiles archive as pictures. */
export async function openMapTiles(source: string | Blob, options: MapTileOptions): Promise<MapTiles> {
  const { sublayers, client, signal } = options;
  const rewrite = sublayers ? (await loadSublayers()).withSublayers(source, sublayers) : undefined;
  const files =
    typeof source === 'string' && isTileTemplate(source)
      ? templateFiles(source, client, rewrite)
      : await archiveFiles(await openBytes(source, client, signal));
  const minZoom = Math.max(files.minZoom, options.minZoom ?? 0);
  const maxZoom = Math.min(files.maxZoom, options.maxZoom ?? Infinity);
  if (minZoom > maxZoom) {
    throw new SceneError('invalid-value', `no level is left between min-zoom ${minZoom} and max-zoom ${maxZoom}`);
  }
  const [left, top, right, bottom] = files.bounds;
  // The tiles of an "@2x" URL have twice the pixels for the same size on the screen.
  const density = Number(/@(\d)x\b/.exec(String(source))?.[1]) || 1;
  let isMeasured = false;
  const pyramid: MapTiles = {
    ...files,
    attribution: (await files.attribution?.()) ?? null,
    minZoom,
    maxZoom,
    extent: [uToLon(left), vToLat(bottom), uToLon(right), vToLat(top)],
    async tile(z, x, y, signal) {
      const blob = await files.tile(z, x, y, signal);
      if (!blob) return null;
      const image = await decodeImage(blob);
      const { width, height } = image;
      if (!isMeasured && width >= MIN_TILE_SIZE) [isMeasured, pyramid.tileSize] = [true, width / density];
      const size = 2 ** -z;
      return { source: image, width, height, rectangle: [x * size, y * size, (x + 1) * size, (y + 1) * size] };
    },
  };
  return pyramid;
}
