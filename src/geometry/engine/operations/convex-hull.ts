import Orientation from 'jsts/org/locationtech/jts/algorithm/Orientation.js';
import type { AnyGeometry, GeometryInput } from '../../shapes/index.js';
import { checkOptions } from '../checks.js';
import { type Path, reversed, withoutRepeats } from '../figure.js';
import { traitsOf, readPaths } from '../read-paths.js';
import { isList, members, readShapes } from '../read-shapes.js';
import { writePoint, writePolyline, writeRingGroups } from '../write-shapes.js';

export interface ConvexHullOptions {
  /** One hull round all the geometries, instead of one for each. */
  unionResult?: boolean;
}

/** The clockwise half of the hull over sorted points, by Andrew's monotone chain. It keeps their z and m. */
function chain(points: Path): Path {
  const hull: Path = [];
  for (const point of points) {
    while (hull.length > 1 && Orientation.index(hull.at(-2)!, hull.at(-1)!, point) >= 0) hull.pop();
    hull.push(point);
  }
  return hull;
}

function hullOf(shapes: AnyGeometry[]): AnyGeometry {
  const traits = traitsOf(shapes);
  const all = shapes.flatMap(members).flatMap((shape) => readPaths(shape).flat());
  const points = withoutRepeats(all.sort((a, b) => a.x - b.x || a.y - b.y));
  if (!points.length) return writeRingGroups([], traits);
  if (points.length === 1) return writePoint(points[0], traits);
  const ring = chain(points).concat(chain(reversed(points)).slice(1));
  return ring.length > 3 ? writeRingGroups([[ring]], traits) : writePolyline([ring.slice(0, 2)], traits);
}

/** The smallest convex shape round a geometry: a polygon, or a line or a point if it has no area. */
export function convexHull(
  geometries: readonly GeometryInput[] | Set<GeometryInput>,
  options?: ConvexHullOptions,
): AnyGeometry[];
export function convexHull(geometry: GeometryInput): AnyGeometry;
export function convexHull(input: GeometryInput, options?: ConvexHullOptions): AnyGeometry | AnyGeometry[] {
  const { unionResult } = checkOptions(options);
  if (!isList(input)) return hullOf(readShapes([input]));
  const shapes = readShapes(input);
  return unionResult && shapes.length ? [hullOf(shapes)] : shapes.map((shape) => hullOf([shape]));
}
