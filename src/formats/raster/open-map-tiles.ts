import { blobSource, openBytes } from './byte-source.js';
import { decodeImage } from './decode-image.js';
import type { Pyramid } from './raster.js';
import type { Fetch } from './request.js';
import { archiveFiles, templateFiles } from './tile-files.js';
import { isTileTemplate } from './tile-template.js';

/** A placeholder of one pixel, which some servers send for an empty tile, says nothing of the others' size. */
const MIN_TILE_SIZE = 128;

/** Opens a tile template or a PMTiles archive as pictures. */
export async function openMapTiles(source: string | Blob, fetch: Fetch, signal: AbortSignal): Promise<Pyramid> {
  const files =
    typeof source === 'string' && isTileTemplate(source)
      ? templateFiles(source, fetch)
      : await archiveFiles(await (typeof source === 'string' ? openBytes(source, fetch, signal) : blobSource(source)));
  // The tiles of an "@2x" URL have twice the pixels for the same size on the screen.
  const density = Number(/@(\d)x\b/.exec(String(source))?.[1]) || 1;
  let isMeasured = false;
  const pyramid: Pyramid = {
    ...files,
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
