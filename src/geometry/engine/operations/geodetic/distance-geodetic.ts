import { parsePosition } from '../../../../core/positions.js';
import { SceneError, quote } from '../../../../core/scene-error.js';
import type { SpatialReference } from '../../../crs/spatial-reference.js';
import type { GeometryInput } from '../../../shapes/geometry.js';
import { checkOptions, checkSameReference } from '../../checks.js';
import type { XY } from '../../figure.js';
import { readCurve } from '../../geodetic/curves/read-curve.js';
import { globeOf } from '../../geodetic/globe.js';
import { degreesPer, metresPer } from '../../units.js';
import type { AzimuthOptions } from './options.js';

export interface GeodeticDistanceResult {
  distance: number;
  /** The direction of travel at the first point, clockwise from north, from -180° to 180°. */
  azimuth1: number;
  /** The direction of travel at the second point. */
  azimuth2: number;
}

interface Given extends Partial<XY> {
  type?: string;
  geometry?: unknown;
  coordinates?: unknown[];
  crs?: unknown;
  spatialReference?: SpatialReference | null;
}

/** A point, read without the geometry classes so that this function stays small in a bundle. WGS 84 is undefined. */
function readPoint(input: unknown): XY & { reference?: SpatialReference | null } {
  const given = (input ?? {}) as Given;
  if (given.type === 'point' && 'isEmpty' in given)
    return { x: given.x!, y: given.y!, reference: given.spatialReference };
  if (given.crs && !/(CRS:?84|4326)"/i.test(JSON.stringify(given.crs))) {
    throw new SceneError('spatial-reference', 'GeoJSON with a crs must be read with Geometry.from first');
  }
  if (given.type === 'Feature') return readPoint(given.geometry);
  if (given.type && String(given.type).toLowerCase() !== 'point') {
    throw new SceneError('invalid-geometry', `distanceGeodetic takes two points, not ${quote(given.type)}`);
  }
  if (given.coordinates?.length === 0) return { x: NaN, y: NaN };
  const wkt = typeof input === 'string' && /^\s*POINT[\sZM]*\(\s*(\S+\s+[^\s)]+)/i.exec(input)?.[1];
  const [x, y] = parsePosition(
    wkt || (Array.isArray(given.coordinates) ? given.coordinates.slice(0, 2) : input),
    false,
  );
  return { x, y };
}

/** The distance between two points on the ellipsoid, and the azimuths at both. All are NaN if a point is empty. */
export function distanceGeodetic(
  point1: GeometryInput,
  point2: GeometryInput,
  options?: AzimuthOptions,
): GeodeticDistanceResult {
  const { unit, azimuthUnit, curve } = checkOptions(options);
  const [metres, degrees, kind] = [metresPer(unit), degreesPer(azimuthUnit), readCurve(curve)];
  const [a, b] = [readPoint(point1), readPoint(point2)];
  const [first, second] = [a, b].map(({ reference }) => (reference?.toString() === '4326' ? undefined : reference));
  checkSameReference(first, second);
  const globe = globeOf(first);
  if (Number.isNaN(a.x + b.x)) return { distance: NaN, azimuth1: NaN, azimuth2: NaN };
  const { distance, azimuth1, azimuth2 } = kind.between(globe, a, b);
  return { distance: distance / metres, azimuth1: azimuth1 / degrees, azimuth2: azimuth2 / degrees };
}
