import { SceneError } from '../../../../core/scene-error.js';
import type { GeometryInput, Polygon } from '../../../shapes/index.js';
import { checkFinite, checkOptions, checkPositive } from '../../checks.js';
import { flatTraits } from '../../figure.js';
import { readCurve } from '../../geodetic/curves/read-curve.js';
import { drawRings } from '../../geodetic/draw-places.js';
import { globeOf } from '../../geodetic/globe.js';
import { growOnGlobe } from '../../geodetic/grow-on-globe.js';
import { uniteRegions } from '../../planar/clipping/clip-rings.js';
import { isList, members, readDistances, readShapes } from '../../read-shapes.js';
import { metresPer } from '../../units.js';
import { writePolygon } from '../../write-shapes.js';
import type { GeodeticOptions } from './options.js';

export interface GeodeticBufferOptions extends GeodeticOptions {
  /** How far the outline may stray from the true one, in `unit`. By default 0.2% of the distance, and at least 1 cm. */
  maxDeviation?: number;
  /** For many geometries: one polygon for all, instead of one for each. */
  unionResult?: boolean;
}

const LEAST_DEVIATION = 0.001;

/**
 * All that lies within `distance` of a geometry on the ellipsoid. A negative distance shrinks an area. The result is
 * cut at the edge of the map. For many geometries, the last distance stands for any that are missing.
 */
export function bufferGeodetic(
  geometries: readonly GeometryInput[] | Set<GeometryInput>,
  distances: number | Iterable<number>,
  options?: GeodeticBufferOptions,
): Polygon[];
export function bufferGeodetic(geometry: GeometryInput, distance: number, options?: GeodeticBufferOptions): Polygon;
export function bufferGeodetic(
  input: GeometryInput,
  distance: number | Iterable<number>,
  options?: GeodeticBufferOptions,
): Polygon | Polygon[] {
  const { unit, curve, maxDeviation, unionResult } = checkOptions(options);
  const [metres, kind] = [metresPer(unit), readCurve(curve)];
  const isGiven = maxDeviation != null && !Number.isNaN(maxDeviation);
  const given = isGiven ? checkPositive(maxDeviation, 'maxDeviation') * metres : undefined;
  if (given && given < LEAST_DEVIATION * (1 - 1e-9)) {
    throw new SceneError('limit-exceeded', `maxDeviation is ${given} m, and the limit is 1 mm`);
  }
  const many = isList(input);
  const shapes = readShapes(many ? input : [input]);
  const distances = readDistances(many ? distance : checkFinite(distance, 'distance'), shapes.length);
  if (!shapes.length) return [];
  const { spatialReference } = shapes[0];
  const globe = globeOf(spatialReference);
  const regions = shapes.map((shape, i) => {
    const reach = distances[i] * metres;
    const deviation = given ?? Math.max(0.01, 0.002 * Math.abs(reach));
    return members(shape).flatMap((member) => growOnGlobe(globe, kind, member, reach, deviation));
  });
  const results = (unionResult ? [regions.flat()] : regions).map((list) =>
    writePolygon(drawRings(globe, uniteRegions(list)), flatTraits(spatialReference)),
  );
  return many ? results : results[0];
}
