import { SceneError } from '../../core/scene-error.js';
import { bitmapRaster } from './bitmap-raster.js';
import { isTiff, type ByteSource } from '../../io/byte-source.js';
import type { RasterStyle } from './color-stops.js';
import { openTiff } from './tiff/open-tiff.js';
import type { Raster } from './raster.js';

import { tiffRaster } from './tiff/tiff-raster.js';

export interface RasterOptions {
  style: RasterStyle;
  /** The longest side of a picture that is kept in one piece. */
  wholeSize: number;
  /** Read a small file at full size even if it has overviews, as a frame of an animation must be. */
  preferWhole: boolean;
  signal: AbortSignal;
  /** A TIFF has to be decoded without its worker. */
  onFallback(error: SceneError): void;
}

/** Opens a picture, telling its format from its first bytes. */
export async function openRaster(
  bytes: ByteSource,
  { style, wholeSize, preferWhole, signal, onFallback }: RasterOptions,
): Promise<Raster> {
  if (isTiff(bytes.head))
    return tiffRaster(await openTiff(bytes.read, signal, onFallback), style, wholeSize, preferWhole);
  if (!bytes.blob) throw new SceneError('invalid-data', 'this is a PMTiles archive: show it with <tile-layer>');
  return bitmapRaster(bytes.blob, style, wholeSize);
}
