import type { JstsGeometry } from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import { within as inContext, invalid } from '../../../core/scene-error.js';
import { type AnyGeometry, Geometry, type GeometryInput } from '../../shapes/geometry.js';
import { Point } from '../../shapes/point-and-envelope.js';
import { Polygon } from '../../shapes/polygon.js';
import { checkSameReference } from '../checks.js';
import { pointInGeoJSON, pointInPolygon } from '../planar/point-in-polygon.js';
import { ringGroupsToJsts, toJsts } from '../planar/to-jsts.js';
import { readFigure, readRingGroups } from '../read-paths.js';
import { members, readShapes } from '../read-shapes.js';
import { boundary } from './boundary.js';
import RelateOp from 'jsts/org/locationtech/jts/operation/relate/RelateOp.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';

const prepared = /* @__PURE__ */ new WeakMap<AnyGeometry, JstsGeometry>();

/** A valid polygon goes as it is, with no tolerance. Only a faulty one is repaired. */
function convert(shape: AnyGeometry): JstsGeometry {
  const groups = shape.type === 'polygon' ? readRingGroups(shape) : [];
  const given = groups.length && groups.flat().every((ring) => ring.length > 3) && ringGroupsToJsts(groups);
  return given && IsValidOp.isValid(given) ? given : toJsts(readFigure(shape));
}

function prepare(shape: AnyGeometry): JstsGeometry {
  if (!prepared.has(shape)) prepared.set(shape, convert(shape));
  return prepared.get(shape)!;
}

/** The dimensions of a shape's interior and boundary. */
function dimensionsOf(shape: AnyGeometry): (number | 'F')[] {
  if (shape.isEmpty) return ['F', 'F'];
  return [shape.dimension, boundary(shape).isEmpty ? 'F' : shape.dimension - 1];
}

/** The DE-9IM matrix, as nine characters. */
function matrixOf(a: AnyGeometry, b: AnyGeometry): string {
  // Here jsts would give a boundary to lines that close only when taken together.
  if (apart(a, b)) return `FF${dimensionsOf(a).join('FF')}${dimensionsOf(b).join('')}2`;
  const relate = (): string => RelateOp.relate(prepare(a), prepare(b)).toString();
  return inContext('the geometries could not be related', relate, 'invalid-geometry');
}

function matches(matrix: string, pattern: string): boolean {
  return [...pattern].every((cell, i) => cell === '*' || cell === matrix[i] || (cell === 'T' && matrix[i] !== 'F'));
}

function apart(first: AnyGeometry, second: AnyGeometry): boolean {
  const [a, b] = [first.extent, second.extent];
  if (a.isEmpty || b.isEmpty) return true;
  // An envelope may run across 180°, and a collection may hold one.
  const wraps = a.xmin > a.xmax || b.xmin > b.xmax || first.type === 'collection' || second.type === 'collection';
  return a.ymin > b.ymax || b.ymin > a.ymax || (!wraps && (a.xmin > b.xmax || b.xmin > a.xmax));
}

/** Whether two geometries meet, in the manner of any of the `patterns`. */
function meet(a: AnyGeometry, b: AnyGeometry, ...patterns: string[]): boolean {
  if (apart(a, b)) return false;
  const matrix = matrixOf(a, b);
  return patterns.some((pattern) => matches(matrix, pattern));
}

function pair(geometry1: GeometryInput, geometry2: GeometryInput): [AnyGeometry, AnyGeometry] {
  const [a, b] = [Geometry.from(geometry1), Geometry.from(geometry2)];
  checkSameReference(a.spatialReference, b.spatialReference);
  return [a, b];
}

/** The answer for a point that is clearly in or out of a polygon, and otherwise undefined. */
function quickInside(point: GeometryInput, area: GeometryInput): boolean | undefined {
  if (!(point instanceof Point && area instanceof Polygon)) return pointInGeoJSON(point, area);
  checkSameReference(point.spatialReference, area.spatialReference);
  return pointInPolygon(point.x, point.y, area);
}

/** Whether no part of `geometry` lies outside `container`, and their interiors meet. */
export function contains(container: GeometryInput, geometry: GeometryInput): boolean {
  const plain = quickInside(geometry, container);
  if (plain !== undefined) return plain;
  const [a, b] = pair(container, geometry);
  return quickInside(b, a) ?? meet(a, b, 'T*****FF*');
}

/** Whether `container` contains `geometry`. A geometry is within itself. */
export function within(geometry: GeometryInput, container: GeometryInput): boolean {
  return contains(container, geometry);
}

/** Whether the geometries share any point. */
export function intersects(geometry1: GeometryInput, geometry2: GeometryInput): boolean {
  const plain = quickInside(geometry1, geometry2) ?? quickInside(geometry2, geometry1);
  if (plain !== undefined) return plain;
  const [a, b] = pair(geometry1, geometry2);
  if (a.type === 'collection') return members(a).some((member) => intersects(member, b));
  if (b.type === 'collection') return intersects(b, a);
  return quickInside(a, b) ?? quickInside(b, a) ?? meet(a, b, 'T********', '*T*******', '***T*****', '****T****');
}

/** Whether the geometries share no point. */
export function disjoint(geometry1: GeometryInput, geometry2: GeometryInput): boolean {
  return !intersects(geometry1, geometry2);
}

/** Whether the geometries meet, but their interiors do not. */
export function touches(geometry1: GeometryInput, geometry2: GeometryInput): boolean {
  return meet(...pair(geometry1, geometry2), 'FT*******', 'F**T*****', 'F***T****');
}

/** Whether two lines' interiors meet at points only, or the lower geometry lies partly in and partly out of the other. */
export function crosses(geometry1: GeometryInput, geometry2: GeometryInput): boolean {
  const [a, b] = pair(geometry1, geometry2);
  if (a.dimension === b.dimension) return a.dimension === 1 && meet(a, b, '0********');
  return meet(a, b, a.dimension < b.dimension ? 'T*T******' : 'T*****T**');
}

/** Whether geometries of one dimension share a part of that dimension, and each has a part of its own. */
export function overlaps(geometry1: GeometryInput, geometry2: GeometryInput): boolean {
  const [a, b] = pair(geometry1, geometry2);
  return a.dimension === b.dimension && meet(a, b, `${a.dimension}*T***T**`);
}

/** Whether the geometries cover the same points, whatever their vertices. Two empty ones are equal. */
export function equals(geometry1: GeometryInput, geometry2: GeometryInput): boolean {
  const [a, b] = pair(geometry1, geometry2);
  return (a.isEmpty && b.isEmpty) || meet(a, b, 'T*F**FFF*');
}

/** Whether the geometries' DE-9IM matrix fits `relation`, such as `T*****FF*`. */
export function relate(geometry1: GeometryInput, geometry2: GeometryInput, relation: string): boolean {
  if (typeof relation !== 'string' || !/^[TF*012]{9}$/i.test(relation)) {
    throw invalid(relation, 'a DE-9IM pattern (nine of T, F, *, 0, 1 and 2)');
  }
  const [a, b] = readShapes([geometry1, geometry2]);
  return matches(matrixOf(a, b), relation.toUpperCase());
}
