/** Left, top, right and bottom, with y down. */
export type Rectangle = [left: number, top: number, right: number, bottom: number];

/** From a pixel's corner to map coordinates, in GDAL's order: x = a + b column + c row, y = d + e column + f row. */
export type GeoTransform = [a: number, b: number, c: number, d: number, e: number, f: number];

/** A spatial reference as a file states it. */
export interface ReferenceText {
  /** A code, WKT or a proj string. */
  definition: number | string;
  /** For a proj string that lacks its ellipsoid: the code of the geographic system that it stands on. */
  base?: number;
}

/** Where a file says that its pixels lie. */
export interface FileGeoreference {
  transform: GeoTransform;
  /** Null if it names none. An Error if it names one that cannot be used, which matters only if it is needed. */
  reference: ReferenceText | Error | null;
}

/** Premultiplied colours, ready for a texture. Whoever receives a bitmap closes it. */
export interface Pixels {
  source: ImageBitmap | Uint8Array;
  width: number;
  height: number;
  /** What they cover, in units of the pyramid's root tile. With a margin, that is a little more than their tile. */
  rectangle: Rectangle;
}

/** Square tiles in levels, each level twice as fine as the one before. Level 0 is one tile, from 0 to 1. */
export interface Pyramid<T = Pixels> {
  /** Pixels along a tile's side. */
  tileSize: number;
  minZoom: number;
  maxZoom: number;
  /** Where there is data, in units of the root tile. */
  bounds: Rectangle;
  /** Null where the source has no such tile. */
  tile(z: number, x: number, y: number, signal: AbortSignal): Promise<T | null>;
  close(): void;
}

/** A picture as a pyramid, its upper left corner at the root's. */
export interface Raster extends Pyramid {
  width: number;
  height: number;
  placement: FileGeoreference | null;
}

/** The levels and bounds of the smallest pyramid that holds a picture, with tiles of at most `maxTileSize`. */
export function pyramidAround(
  width: number,
  height: number,
  maxTileSize: number,
): Pick<Raster, 'width' | 'height' | 'tileSize' | 'minZoom' | 'maxZoom' | 'bounds'> {
  const longest = Math.max(width, height);
  const tileSize = Math.min(longest, maxTileSize);
  const maxZoom = Math.ceil(Math.log2(longest / tileSize));
  const span = tileSize * 2 ** maxZoom;
  return { width, height, tileSize, minZoom: 0, maxZoom, bounds: [0, 0, width / span, height / span] };
}
