import { Geometry, type GeometryInput } from '../../../shapes/index.js';
import { checkOptions } from '../../checks.js';
import { readCurve } from '../../geodetic/curves/read-curve.js';
import { bulgeOf, isArcLike } from '../../geodetic/curves/trace-course.js';
import { type Globe, globeOf } from '../../geodetic/globe.js';
import { readOutline } from '../../geodetic/read-outline.js';
import { repairGroups } from '../../geodetic/repair-on-globe.js';
import { enclosedArea } from '../../geodetic/ring-area.js';
import { chordsOf } from '../../geodetic/straighten.js';
import { members } from '../../read-shapes.js';
import { squareMetresPer, metresPer } from '../../units.js';
import type { GeodeticOptions } from './options.js';

/** The area within a ring's chords, and between them and its true curves. */
const areaWithin = (globe: Globe, { places, pieces }: ReturnType<typeof chordsOf>): number =>
  Math.abs(enclosedArea(globe, places) + pieces.reduce((sum, piece) => sum + bulgeOf(piece), 0));

/** The area on the ellipsoid. It is never negative; a ring encloses the smaller of its two sides. */
export function areaGeodetic(geometry: GeometryInput, options?: GeodeticOptions): number {
  const { unit, curve } = checkOptions(options);
  const [squareMetres, kind] = [squareMetresPer(unit), readCurve(curve)];
  const shape = Geometry.from(geometry);
  const globe = globeOf(shape.spatialReference);
  let sum = 0;
  for (const member of members(shape).filter(({ dimension }) => dimension === 2)) {
    const groups = readOutline(member).map((group) => group.map((ring) => chordsOf(globe, kind, ring, isArcLike)));
    const { sound, repaired } = repairGroups(
      globe,
      groups.map((group) => group.map(({ places }) => places)),
    );
    for (const ring of repaired) sum += globe.ringArea(ring);
    for (const group of sound) {
      const [outer, ...holes] = groups[group].map((ring) => areaWithin(globe, ring));
      sum += Math.abs(holes.reduce((left, hole) => left - hole, outer));
    }
  }
  return sum / squareMetres;
}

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
