import { RAD, clamp, wrap180 } from '../../../core/angles.js';
import type { Extent } from '../../../core/positions.js';
import { SceneError } from '../../../core/scene-error.js';
import type { Transformer } from '../../../geometry/crs/transformer.js';
import type { ReadBytes } from '../../../io/byte-source.js';
import { MAX_ZOOM } from '../../services/tile-files.js';
import { extentToBounds, uToLon, vToLat } from '../../services/web-mercator-grid.js';
import { applyAffine, invertAffine } from '../georeference/affine.js';
import { georeference } from '../georeference/georeference.js';
import { georeferencedExtent } from '../georeference/georeferenced-extent.js';
import { loadMapSystem } from '../georeference/map-system.js';
import { heightTile, sampleGridSmoothly, type HeightTiles } from '../height-tile.js';
import type { GeoTransform, Rectangle, ReferenceText } from '../raster.js';
import { openTiff } from './open-tiff.js';
import type { Tiff } from './tiff-file.js';
import { planWindow, tiffGeoreference } from './tiff-raster.js';

const SIZE = 256;
/** From this level on, a projection is computed at every 16th pixel of a tile and interpolated between. */
const SMOOTH_ZOOM = 8;
const STRIDE = 16;
/** A coarse grid of the whole Earth has kilometres between neighbours, so resampling it must be finer still. */
const MIN_FINEST_ZOOM = 5;

/** Turns longitudes and latitudes into the file's columns and rows. */
async function pixelFinder(
  transform: GeoTransform,
  reference: ReferenceText | null,
  [width, height]: number[],
): Promise<{ toPixel: Transformer; inDegrees: boolean }> {
  const { fromLonLat, inDegrees } = await loadMapSystem(reference ?? { definition: 4326 });
  const fromMap = applyAffine(invertAffine(transform));
  const middle = transform[0] + (transform[1] * width + transform[2] * height) / 2;
  const toPixel: Transformer = (coords) => {
    fromLonLat(coords);
    if (inDegrees) for (let at = 0; at < coords.length; at += 3) coords[at] = middle + wrap180(coords[at] - middle);
    return fromMap(coords);
  };
  return { toPixel, inDegrees };
}

/** The file's column and row under the centre of each pixel of a tile. */
function tilePixels(toPixel: Transformer, stride: number, z: number, x: number, y: number): Float64Array {
  const count = stride > 1 ? SIZE / stride + 1 : SIZE;
  const nodes = new Float64Array(count * count * 3);
  for (let row = 0, at = 0; row < count; row++) {
    const lat = vToLat((y + (row * stride + 0.5) / SIZE) / 2 ** z);
    for (let column = 0; column < count; column++, at += 3) {
      nodes[at] = uToLon((x + (column * stride + 0.5) / SIZE) / 2 ** z);
      nodes[at + 1] = lat;
    }
  }
  toPixel(nodes);
  if (stride === 1) return nodes;
  const pixels = new Float64Array(SIZE * SIZE * 3);
  for (let i = 0; i < SIZE * SIZE; i++) {
    const [u, v] = [(i % SIZE) / stride, Math.floor(i / SIZE) / stride];
    for (let at = (Math.floor(v) * count + Math.floor(u)) * 3, axis = 0; axis < 2; at++, axis++) {
      const upper = nodes[at] + (nodes[at + 3] - nodes[at]) * (u % 1);
      const lower = nodes[at + count * 3] + (nodes[at + count * 3 + 3] - nodes[at + count * 3]) * (u % 1);
      pixels[i * 3 + axis] = upper + (lower - upper) * (v % 1);
    }
  }
  return pixels;
}

/** The heights at columns and rows, from a level about as fine as their spacing. Null if all are outside the file. */
async function sample(tiff: Tiff, pixels: Float64Array, signal?: AbortSignal): Promise<Float32Array | null> {
  const { width, height } = tiff.info.levels[0];
  const isInside = (at: number): boolean =>
    pixels[at] >= 0 && pixels[at] <= width && pixels[at + 1] >= 0 && pixels[at + 1] <= height;
  const area: Rectangle = [Infinity, Infinity, -Infinity, -Infinity];
  let count = 0;
  for (let at = 0; at < pixels.length; at += 3) {
    if (!isInside(at)) continue;
    count++;
    for (let axis = 0; axis < 2; axis++) {
      area[axis] = Math.min(area[axis], pixels[at + axis]);
      area[axis + 2] = Math.max(area[axis + 2], pixels[at + axis]);
    }
  }
  if (!count) return null;
  const spacing = Math.sqrt(((area[2] - area[0]) * (area[3] - area[1])) / count);
  const step = 2 ** Math.floor(Math.log2(Math.max(1, spacing)));
  // The curve needs two pixels each way.
  const wider = area.map((edge, i) => clamp(edge + (i < 2 ? -2 : 2) * step, 0, i % 2 ? height : width)) as Rectangle;
  const part = planWindow(tiff.info, wider, step);
  const values = await tiff.heights(part, signal);
  const [left, top, right, bottom] = part.covers;
  const heights = new Float32Array(pixels.length / 3).fill(NaN);
  for (let at = 0; at < pixels.length; at += 3) {
    if (!isInside(at)) continue;
    const column = ((pixels[at] - left) / (right - left)) * part.width;
    const row = ((pixels[at + 1] - top) / (bottom - top)) * part.height;
    heights[at / 3] = sampleGridSmoothly(values, part.width, part.height, column, row);
  }
  return heights;
}

/** The first level whose pixels are at most a quarter of the size of the file's, so that resampling loses little. */
function finestZoom(toLonLat: Transformer, width: number, height: number, [, south, , north]: Extent): number {
  const [x, y] = [width * 0.4, height * 0.4];
  const [lon, lat, , ...others] = toLonLat(Float64Array.of(x, y, 0, x + 1, y, 0, x, y + 1, 0));
  const degrees = (at: number): number =>
    Math.hypot(wrap180(others[at] - lon) * Math.cos(lat * RAD), others[at + 1] - lat);
  const widest = 360 * Math.cos(clamp(0, south, north) * RAD);
  return clamp(
    Math.ceil(Math.log2((4 * widest) / SIZE / Math.min(degrees(0), degrees(3)))) || 0,
    MIN_FINEST_ZOOM,
    MAX_ZOOM,
  );
}

/** A GeoTIFF of heights, in any spatial reference, resampled to Web Mercator tiles. */
export async function tiffHeights(read: ReadBytes, onFallback?: (error: SceneError) => void): Promise<HeightTiles> {
  const tiff = await openTiff(read, undefined, onFallback);
  try {
    const { width, height } = tiff.info.levels[0];
    const file = tiffGeoreference(tiff.info);
    if (!file) throw new SceneError('invalid-data', 'the TIFF does not say where it lies: heights need a GeoTIFF');
    const place = await georeference({ file }, width, height);
    const { toPixel, inDegrees } = await pixelFinder(file.transform, file.reference as ReferenceText | null, [
      width,
      height,
    ]);
    const extent = georeferencedExtent(place);
    // A file of colours is refused now, rather than tile by tile.
    await tiff.heights({ level: tiff.info.levels.length - 1, window: [0, 0, 1, 1], step: 1 });
    return {
      tileSize: SIZE,
      minZoom: 0,
      maxZoom: finestZoom(place.toLonLat, width, height, extent),
      bounds: extentToBounds(extent),
      async tile(z, x, y, signal) {
        const stride = inDegrees ? 1 : z >= SMOOTH_ZOOM ? STRIDE : 4;
        const heights = await sample(tiff, tilePixels(toPixel, stride, z, x, y), signal);
        return heights && heightTile(heights, SIZE);
      },
      exactHeight: async (lon, lat) => (await sample(tiff, toPixel(Float64Array.of(lon, lat, 0))))?.[0] ?? NaN,
      close: () => tiff.close(),
    };
  } catch (error) {
    tiff.close();
    throw error;
  }
}
