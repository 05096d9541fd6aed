import { RAD, clamp, wrap180 } from '../../../core/angles.js';
import type { Extent } from '../../../core/positions.js';
import { SceneError } from '../../../core/scene-error.js';
import type { SpatialReferenceInput } from '../../../geometry/crs/spatial-reference.js';
import type { Transformer } from '../../../geometry/crs/transformer.js';
import { applyAffine, chain, eachPoint } from './affine.js';
import { loadMapSystem, withinOutline } from './map-system.js';
import type { GeoTransform, FileGeoreference, Rectangle } from '../raster.js';

/** What is known of where a picture lies. The first of `corners`, `extent` and `file` is used. */
export interface GeoreferenceInput {
  /** x and y of its lower left, upper left, upper right and lower right corner. */
  corners?: readonly (readonly number[])[] | null;
  extent?: Extent | null;
  file?: FileGeoreference | null;
  /** It overrules the file's. Without either, coordinates are degrees. */
  spatialReference?: SpatialReferenceInput | null;
}

/** Where each point of a picture lies on the Earth. */
export interface Georeference {
  /** Turns triples that start with column and row into longitude and latitude, in place; NaN off the Earth. */
  toLonLat: Transformer;
  /** The part to draw: less than the picture where that passes a pole or goes more than once round. */
  bounds: Rectangle;
  /** Equal for pictures that lie alike. */
  key: string;
}

/** Stretches a picture evenly between four corners. */
function bilinear(corners: readonly (readonly number[])[], width: number, height: number): Transformer {
  const turns = corners.map(([x, y], i) => {
    const [next, after] = [corners[(i + 1) % 4], corners[(i + 2) % 4]];
    return Math.sign((next[0] - x) * (after[1] - next[1]) - (next[1] - y) * (after[0] - next[0]));
  });
  if (Math.abs(turns[0] + turns[1] + turns[2] + turns[3]) < 2) {
    const order = 'lower left, upper left, upper right, lower right';
    throw new SceneError(
      'invalid-value',
      `the corners cross or enclose nothing: they must run round the picture (${order})`,
    );
  }
  const [lowerLeft, upperLeft, upperRight, lowerRight] = corners;
  return eachPoint((column, row) => {
    const [u, v] = [column / width, row / height];
    const mix = (i: number): number =>
      (upperLeft[i] * (1 - u) + upperRight[i] * u) * (1 - v) + (lowerLeft[i] * (1 - u) + lowerRight[i] * u) * v;
    return [mix(0), mix(1)];
  });
}

/** Edges go the short way round, unless a longitude is written past ±180° or an edge is a whole turn. */
function betweenDegrees(corners: readonly (readonly number[])[], width: number, height: number): Transformer {
  const steps = corners.map(([lon], i) => corners[(i + 1) % 4][0] - lon);
  const isTurn = (step: number, i: number): boolean => Math.abs(step) === 360 && Math.abs(steps[(i + 2) % 4]) === 360;
  if (steps.some(isTurn) || corners.some(([lon]) => Math.abs(lon) > 180)) return bilinear(corners, width, height);
  const short = steps.map(wrap180);
  if (Math.abs(short[0] + short[1] + short[2] + short[3]) < 180) {
    const lon = (i: number): number => short.slice(0, i).reduce((sum, step) => sum + step, corners[0][0]);
    return bilinear(
      corners.map(([, lat], i) => [lon(i), lat]),
      width,
      height,
    );
  }
  // The corners go round a pole, so the picture is stretched in that pole's stereographic plane.
  const pole = Math.sign(corners.reduce((sum, [, lat]) => sum + lat, 0)) || 1;
  const flat = corners.map(([lon, lat]) => {
    const radius = Math.tan(((90 - pole * lat) * RAD) / 2);
    return [radius * Math.cos(lon * RAD), radius * Math.sin(lon * RAD)];
  });
  const unproject = eachPoint((x, y) => [
    Math.atan2(y, x) / RAD,
    pole * (90 - (2 * Math.atan(Math.hypot(x, y))) / RAD),
  ]);
  return chain(bilinear(flat, width, height), unproject);
}

function extentToAffine(
  [west, south, east, north]: Extent,
  width: number,
  height: number,
  inDegrees: boolean,
): GeoTransform {
  const breadth = east - west + (inDegrees && east < west ? 360 : 0);
  if (!(breadth > 0 && north > south)) {
    throw new SceneError(
      'invalid-value',
      `extent "${west} ${south} ${east} ${north}" has no area: it is "west south east north"`,
    );
  }
  return [west, breadth / width, 0, north, 0, (south - north) / height];
}

/** Global grids of points reach half a cell past the poles, and often repeat their first column. */
function onceRound([, b, c, d, e, f]: GeoTransform, width: number, height: number): Rectangle {
  if (c || e) return [0, 0, width, height];
  const spare = Math.max(0, width - 360 / Math.abs(b)) / 2;
  const [top, bottom] = [(90 - d) / f, (-90 - d) / f].map((row) => clamp(row, 0, height)).sort((p, q) => p - q);
  return [spare, top, width - spare, bottom];
}

const toPoles: Transformer = (coords) => {
  for (let at = 1; at < coords.length; at += 3) coords[at] = clamp(coords[at], -90, 90);
  return coords;
};

/** Points along a picture's edges. */
function border(width: number, height: number): Float64Array {
  const steps = Array.from({ length: 17 }, (_, i) => i / 16);
  return new Float64Array(
    steps.flatMap((t) => [t * width, 0, 0, t * width, height, 0, 0, t * height, 0, width, t * height, 0]),
  );
}

function checkDegrees(corners: Float64Array, slack: number): void {
  for (let at = 0; at < corners.length; at += 3) {
    if (Math.abs(corners[at]) <= 720 && Math.abs(corners[at + 1]) <= 90 + slack) continue;
    const corner = `${+corners[at].toFixed(6)} ${+corners[at + 1].toFixed(6)}`;
    throw new SceneError(
      'spatial-reference',
      `its corner "${corner}" is not a longitude and latitude: set spatial-reference`,
    );
  }
}

/** Works out where a picture of the given size lies, loading its spatial reference if need be. */
export async function georeference(placement: GeoreferenceInput, width: number, height: number): Promise<Georeference> {
  const { corners, extent, file, spatialReference } = placement;
  if (!corners && !extent && !file) {
    throw new SceneError('invalid-value', 'the image does not say where it lies: set extent, corners or world-file');
  }
  const stated = spatialReference ? { definition: spatialReference } : corners || extent ? null : file?.reference;
  if (stated instanceof Error) throw stated;
  const system = await loadMapSystem(stated ?? { definition: 4326 });
  const transform = corners ? null : extent ? extentToAffine(extent, width, height, system.inDegrees) : file!.transform;
  const toMap = transform
    ? applyAffine(transform)
    : (system.inDegrees ? betweenDegrees : bilinear)(corners!, width, height);
  const key = JSON.stringify([corners ?? transform, stated, width, height]);
  const outline = toMap(Float64Array.of(0, 0, 0, width, 0, 0, width, height, 0, 0, height, 0));
  if (!system.inDegrees) {
    const pixel = Math.hypot(outline[6] - outline[0], outline[7] - outline[1]) / Math.hypot(width, height);
    const checked = chain(toMap, withinOutline(system, Math.max(pixel, 100)));
    // Checking doubles the cost, and a picture whose edges are all on the Earth needs none.
    const toLonLat = checked(border(width, height)).includes(NaN) ? checked : chain(toMap, system.toLonLat);
    return { toLonLat, bounds: [0, 0, width, height], key };
  }
  checkDegrees(outline, transform && !extent ? Math.min(10, Math.abs(transform[5]) * 2) : 1e-9);

  const bounds: Rectangle = transform ? onceRound(transform, width, height) : [0, 0, width, height];
  return { toLonLat: chain(toMap, toPoles, system.toLonLat), bounds, key };
}
