import {
  GeometryCollection,
  Multipoint,
  Point,
  Polygon,
  Polyline,
  type AnyGeometry,
} from '../geometry/shapes/index.js';
import { packed, shapesOf, type FlatGeometry, type FlatShape } from './flat-geometry.js';

/** The immutable shape for a flat geometry in WGS 84. It adopts the coordinates. */
export function toShape(geometry: FlatGeometry): AnyGeometry {
  if (geometry.type === 'GeometryCollection') return new GeometryCollection(geometry.shapes.map(toShape));
  const { type, hasZ, partStarts = [0] } = geometry;
  if (type === 'Point') return Point.fromCoords(geometry.coords, { hasZ });
  const coords = Array.isArray(geometry.coords) ? new Float64Array(geometry.coords) : geometry.coords;
  if (type === 'MultiPoint') return Multipoint.fromCoords(coords, { hasZ });
  const options = { hasZ, partStarts, multi: type.startsWith('Multi') };
  if (type.endsWith('LineString')) return Polyline.fromCoords(coords, options);
  let ring = 0;
  const ringGroups = (geometry.ringCounts ?? [partStarts.length]).map((length) => Array.from({ length }, () => ring++));
  return Polygon.fromCoords(coords, { ...options, ringGroups });
}

/** The flat geometry for a shape, with curves made into lines and each hole after its outer ring. Null if empty. */
export function fromShape(curved: AnyGeometry): FlatGeometry | null {
  const shape = curved.linearized() as AnyGeometry;
  if (shape.isEmpty) return null;
  if (shape.type === 'collection') {
    const members = shape.geometries.map((member) => fromShape(member as AnyGeometry));
    return { type: 'GeometryCollection', shapes: members.flatMap((member) => (member ? shapesOf(member) : [])) };
  }
  const { coords, hasZ } = shape;
  const partStarts = Array.from(shape.partStarts);
  if (shape.type === 'point') return { type: 'Point', coords: Array.from(coords), hasZ };
  if (shape.type === 'multipoint') return { type: 'MultiPoint', coords, hasZ };
  if (shape.type === 'envelope') return { type: 'Polygon', coords, hasZ, partStarts: [0] };
  if (shape.type === 'polyline') {
    const isMulti = shape.multi || partStarts.length > 1;
    return isMulti ? { type: 'MultiLineString', coords, hasZ, partStarts } : { type: 'LineString', coords, hasZ };
  }
  const groups = shape.ringGroups();
  const ordered: number[] = [];
  const starts = groups.flat().map((ring) => {
    const start = ordered.length / 3;
    for (let at = partStarts[ring] * 3; at < shape.partEnd(ring) * 3; at++) ordered.push(coords[at]);
    return start;
  });
  const polygon: FlatShape = { type: 'Polygon', coords: packed(ordered), hasZ, partStarts: starts };
  if (!shape.multi && groups.length === 1) return polygon;
  return { ...polygon, type: 'MultiPolygon', ringCounts: groups.map(({ length }) => length) };
}
