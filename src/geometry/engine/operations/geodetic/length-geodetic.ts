import { Geometry, type GeometryInput } from '../../../shapes/index.js';
import { checkOptions } from '../../checks.js';
import { readCurve } from '../../geodetic/curves/read-curve.js';
import { globeOf } from '../../geodetic/globe.js';
import { readOutline } from '../../geodetic/read-outline.js';
import { members } from '../../read-shapes.js';
import { metresPer } from '../../units.js';
import type { GeodeticOptions } from './options.js';

/** The length of a line, or the perimeter of an area, on the ellipsoid. Heights do not count. */
export function lengthGeodetic(geometry: GeometryInput, options?: GeodeticOptions): number {
  const { unit, curve } = checkOptions(options);
  const [metres, kind] = [metresPer(unit), readCurve(curve)];
  const shape = Geometry.from(geometry);
  const globe = globeOf(shape.spatialReference);
  let sum = 0;
  for (const path of members(shape).flatMap(readOutline).flat()) {
    for (let i = 1; i < path.length; i++) sum += kind.between(globe, path[i - 1], path[i]).distance;
  }
  return sum / metres;
}
