import type { GeometryInput, Multipoint, Point } from '../../../shapes/index.js';
import { checkFinite, checkOptions } from '../../checks.js';
import { readCurve } from '../../geodetic/curves/read-curve.js';
import { globeOf } from '../../geodetic/globe.js';
import { storedPaths } from '../../read-paths.js';
import { expectType, isList, readShapes } from '../../read-shapes.js';
import { degreesPer, metresPer } from '../../units.js';
import { writeMultipoint, writePoint } from '../../write-shapes.js';
import type { AzimuthOptions } from './options.js';

/** Moves points `distance` along the ellipsoid, setting out at `azimuth`, clockwise from north. They keep z and m. */
export function moveGeodetic(
  points: readonly GeometryInput[] | Set<GeometryInput>,
  distance: number,
  azimuth: number,
  options?: AzimuthOptions,
): Point[];
export function moveGeodetic(
  points: Multipoint,
  distance: number,
  azimuth: number,
  options?: AzimuthOptions,
): Multipoint;
export function moveGeodetic(point: GeometryInput, distance: number, azimuth: number, options?: AzimuthOptions): Point;
export function moveGeodetic(
  input: GeometryInput,
  distance: number,
  azimuth: number,
  options?: AzimuthOptions,
): Point | Multipoint | (Point | Multipoint)[] {
  const { unit, azimuthUnit, curve } = checkOptions(options);
  const metres = checkFinite(checkFinite(distance, 'distance') * metresPer(unit), 'distance in metres');
  const degrees = checkFinite(azimuth, 'azimuth') * degreesPer(azimuthUnit);
  const kind = readCurve(curve);
  const moved = readShapes(isList(input) ? input : [input]).map((given) => {
    const shape = expectType(given, 'the geometry to move', 'point', 'multipoint');
    const globe = globeOf(shape.spatialReference);
    const points = storedPaths(shape).map(([point]) => {
      const { x, y } = globe.fromLonLat(kind.travel(globe, point, degrees, metres));
      return { ...point, x, y };
    });
    return shape.type === 'point' ? writePoint(points[0], shape) : writeMultipoint(points, shape);
  });
  return isList(input) ? moved : moved[0];
}
