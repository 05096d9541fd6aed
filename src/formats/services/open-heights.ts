import { SceneError } from '../../core/scene-error.js';
import { isPmTiles, isTiff, openBytes } from '../../io/byte-source.js';
import type { HttpClient } from '../../io/http-client.js';
import { decodeImage } from '../raster/decode-image.js';
import { decodeHeights, type HeightEncoding, type HeightTiles } from '../raster/height-tile.js';
import { readPixels } from '../raster/read-pixels.js';
import { tiffHeights } from '../raster/tiff/tiff-heights.js';
import { archiveFiles, templateFiles, type TileFiles } from './tile-files.js';
import { isTileTemplate } from './tile-template.js';

export interface HeightOptions {
  encoding?: HeightEncoding | null;
  client: HttpClient;
  signal?: AbortSignal;
  /** Told if a worker fails, and decoding goes on in the page. */
  onFallback?: (error: SceneError) => void;
}

function encodedHeights(files: TileFiles, encoding?: HeightEncoding | null): HeightTiles {
  return {
    ...files,
    async tile(z, x, y, signal) {
      const blob = await files.tile(z, x, y, signal);
      if (!blob) return null;
      const image = await decodeImage(blob);
      try {
        if (image.width !== image.height) throw new SceneError('invalid-data', 'a height tile must be square');
        return decodeHeights(await readPixels(image), encoding);
      } finally {
        image.close();
      }
    },
  };
}

/** Opens a tile template, a PMTiles archive or a GeoTIFF as Web Mercator tiles of heights. */
export async function openHeights(
  source: string | Blob,
  { encoding, client, signal, onFallback }: HeightOptions,
): Promise<HeightTiles> {
  if (typeof source === 'string' && isTileTemplate(source))
    return encodedHeights(templateFiles(source, client), encoding);
  const bytes = await openBytes(source, client, signal);
  if (isTiff(bytes.head)) return tiffHeights(bytes.read, onFallback);
  if (isPmTiles(bytes.head)) return encodedHeights(await archiveFiles(bytes), encoding);
  throw new SceneError('invalid-data', 'this is not a GeoTIFF, a PMTiles archive or a URL with {z}/{x}/{y}');
}
