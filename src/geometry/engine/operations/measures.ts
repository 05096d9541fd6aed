import { SceneError } from '../../../core/scene-error.js';
import { Geometry, type GeometryInput, type Polygon, type Envelope, GeometryCollection } from '../../shapes/index.js';
import { inspectRings } from '../planar/clipping/inspect-rings.js';
import { orientRings, repairRings } from '../planar/clipping/repair-rings.js';
import { signedArea } from '../planar/plane.js';
import { spanArea, spanLength, storedSegments } from '../planar/spans.js';
import { readRingGroups } from '../read-paths.js';
import { type SingleGeometry, members, isList, readShapes } from '../read-shapes.js';

function curvedArea(polygon: Polygon): number {
  const spans = storedSegments(polygon);
  const rings = polygon.partStarts.map(() => 0);
  for (const span of spans) rings[span.partIndex] += spanArea(span, spans[0].from);
  let sum = 0;
  for (const group of polygon.ringGroups()) group.forEach((part, i) => (sum += (i ? -1 : 1) * Math.abs(rings[part])));
  return sum;
}

function areaOf(shape: SingleGeometry): number {
  if (shape.dimension < 2) return 0;
  const groups = readRingGroups(shape);
  if (shape.type === 'polygon' && shape.hasCurves && inspectRings(orientRings(groups)) !== 'faulty') {
    return curvedArea(shape);
  }
  return repairRings(groups).reduce((sum, ring) => sum + signedArea(ring), 0);
}

/** The area in the plane, in square coordinate units. It is never negative, and 0 for points and lines. */
export function area(geometry: GeometryInput): number {
  return members(Geometry.from(geometry)).reduce((sum, member) => sum + areaOf(member), 0);
}

/** The length of a line, or the perimeter of an area, in the plane and in coordinate units. */
export function length(geometry: GeometryInput): number {
  return members(Geometry.from(geometry))
    .flatMap(storedSegments)
    .reduce((sum, span) => sum + spanLength(span), 0);
}

/** The envelope round all the geometries, with the range of their z and m. */
export function combineExtents(geometries: Iterable<GeometryInput>): Envelope;
export function combineExtents(geometry1: GeometryInput, geometry2: GeometryInput, ...more: GeometryInput[]): Envelope;
export function combineExtents(...inputs: GeometryInput[]): Envelope {
  const shapes = readShapes(inputs.length === 1 && isList(inputs[0]) ? inputs[0] : inputs);
  if (!shapes.length) throw new SceneError('invalid-value', 'the list of geometries whose extents to combine is empty');
  return new GeometryCollection(shapes, shapes[0].spatialReference).extent;
}
