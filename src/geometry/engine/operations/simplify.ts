import { type SegmentCurve, type Vec2, reverseCurve } from '../../shapes/curve.js';
import { type AnyGeometry, Geometry, GeometryCollection, type GeometryInput, Polygon } from '../../shapes/index.js';
import type { Path, Vertex } from '../figure.js';
import { inspectRings } from '../planar/clipping/inspect-rings.js';
import { orientRings } from '../planar/clipping/repair-rings.js';
import { distinctPoints, resultOf } from '../planar/overlay.js';
import { distance, toleranceOf } from '../planar/plane.js';
import { readFigure, readPaths, readRingGroups } from '../read-paths.js';
import { writeFigure, writeMultipoint, writePolyline } from '../write-shapes.js';

/** Drops each vertex that is at the place of the one before, unless `upright` segments count and its z differs. */
function withoutDegenerate(paths: Path[], upright: boolean): Path[] {
  const tolerance = toleranceOf(paths);
  const differs = (a: Vertex, b: Vertex): boolean =>
    distance(a, b) > tolerance || (upright && Math.abs(a.z - b.z) > 1e-13 * Math.abs(a.z));
  return paths
    .map((path) => {
      const kept = [path[0]];
      for (const point of path) if (differs(kept.at(-1)!, point)) kept.push(point);
      return kept;
    })
    .filter((path) => path.length > 1);
}

function hasDegenerate(paths: Path[], upright: boolean): boolean {
  return withoutDegenerate(paths, upright).flat().length < paths.flat().length;
}

function isSound(polygon: Polygon): boolean {
  const rings = orientRings(readRingGroups(polygon));
  return !hasDegenerate(rings, false) && inspectRings(rings) !== 'faulty';
}

/** The polygon with clockwise outer rings and counter-clockwise holes, its curves kept. */
function rewind(polygon: Polygon): Polygon {
  const turn = polygon.misWound(true);
  if (!turn.includes(true)) return polygon;
  const coords = polygon.coords.slice();
  const measures = polygon.measures?.slice();
  const curves = new Map<number, SegmentCurve>();
  const at = (i: number): Vec2 => [polygon.coords[i * 3], polygon.coords[i * 3 + 1]];
  polygon.partStarts.forEach((start, part) => {
    for (let i = start, end = polygon.partEnd(part); i < end; i++) {
      const to = turn[part] ? start + end - 1 - i : i;
      coords.set(polygon.coords.subarray(i * 3, i * 3 + 3), to * 3);
      if (measures) measures[to] = polygon.measures![i];
      const curve = polygon.curves?.get(i);
      if (curve && turn[part]) curves.set(to + 1, reverseCurve(at(i - 1), at(i), curve));
      else if (curve) curves.set(to, curve);
    }
  });
  return polygon.withCoords(coords, { measures, curves, statesGroups: true });
}

/**
 * Whether a geometry is topologically sound: no repeated points, no segments of no length, and rings that meet at
 * single points only. Lines may cross themselves. Outer rings must be clockwise, unless GeoJSON or WKT named them.
 */
export function isSimple(geometry: GeometryInput): boolean {
  const shape = Geometry.from(geometry);
  switch (shape.type) {
    case 'collection':
      return shape.geometries.every(isSimple);
    case 'point':
      return true;
    case 'envelope':
      return shape.isEmpty || (shape.width > 0 && shape.height > 0);
    case 'multipoint':
      return distinctPoints(readPaths(shape)).length === shape.pointCount;
    case 'polyline':
      return !hasDegenerate(readPaths(shape), shape.hasZ);
    case 'polygon':
      return (shape.statesGroups || !shape.misWound(true).includes(true)) && isSound(shape);
  }
}

/** Repairs a geometry so that it is simple. A ring that crosses itself keeps all the area that it winds round. */
export function simplify(geometry: GeometryInput): AnyGeometry {
  const shape = Geometry.from(geometry);
  if (shape.type === 'collection')
    return new GeometryCollection(shape.geometries.map(simplify), shape.spatialReference);
  if (shape.type === 'polygon' ? isSound(shape) : isSimple(shape))
    return shape.type === 'polygon' ? rewind(shape) : shape;
  const figure = readFigure(shape);
  if (figure.dimension === 0) return writeMultipoint(distinctPoints(figure.paths).flat(), figure);
  if (figure.dimension === 1) return writePolyline(withoutDegenerate(figure.paths, figure.hasZ), figure);
  return writeFigure(resultOf(2, figure.paths, [{ ...figure, paths: readPaths(shape) }]));
}
