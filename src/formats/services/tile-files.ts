import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';
import { downloadOptional, isPmTiles, type ByteSource } from '../../io/byte-source.js';
import type { HttpClient, RequestOptions } from '../../io/http-client.js';
import type { Pyramid } from '../raster/raster.js';
import { parseTileTemplate } from './tile-template.js';

/** Web Mercator tiles, not yet decoded. `tileSize` is a guess until one has been. */
export interface TileFiles extends Pyramid<Blob> {
  /** The credit that an archive asks for, as plain text. */
  attribution?(): Promise<string | null>;
}

/** Turns a tile's URL into the request that is sent for it. */
export type Rewrite = (url: string) => { url: string } & RequestOptions;

/** The deepest level that can be asked for. */
export const MAX_ZOOM = 24;

const loadPmTiles = /* @__PURE__ */ lazy('PMTiles', () => import('./pmtiles-files.js'));

export function templateFiles(src: string, client: HttpClient, rewrite: Rewrite = (url) => ({ url })): TileFiles {
  const template = parseTileTemplate(src);
  return {
    tileSize: template.tileSize ?? 256,
    // The quadkey of level 0 is empty, and no server has it.
    minZoom: /quadkey/i.test(src) ? 1 : 0,
    maxZoom: MAX_ZOOM,
    bounds: [0, 0, 1, 1],
    tile(z, x, y, signal) {
      const { url, ...options } = rewrite(template.url(z, x, y));
      return downloadOptional(url, client, { ...options, signal });
    },
    close() {},
  };
}

export async function archiveFiles(bytes: ByteSource): Promise<TileFiles> {
  if (isPmTiles(bytes.head)) return (await loadPmTiles()).pmTilesFiles(bytes.read);
  throw new SceneError(
    'invalid-data',
    'this is neither a PMTiles archive nor a URL with {z}/{x}/{y}, {quadkey} or {bbox}',
  );
}
