import { isObject } from '../../../core/json-value.js';
import { checkDepth } from '../../../geometry/codecs/collections.js';
import { readGeoJSON } from '../../../geometry/codecs/read-geojson.js';
import { collect } from '../../../geometry/shapes/geometry-collection.js';
import {
  Geometry,
  GeometryCollection,
  Multipoint,
  Point,
  Polygon,
  Polyline,
  type AnyGeometry,
} from '../../../geometry/shapes/index.js';
import { flatPoint, packed, shapesOf, type FlatGeometry, type FlatShape } from './flat-geometry.js';

/** The immutable shape for a flat geometry in WGS 84. It adopts the coordinates. */
export function toShape(geometry: FlatGeometry): AnyGeometry {
  if (geometry.type === 'GeometryCollection') return new GeometryCollection(geometry.shapes.map(toShape));
  const { type, hasZ, measures, partStarts = [0] } = geometry;
  if (type === 'Point') return Point.fromCoords(geometry.coords, { hasZ, measures });
  const coords = Array.isArray(geometry.coords) ? new Float64Array(geometry.coords) : geometry.coords;
  if (type === 'MultiPoint') return Multipoint.fromCoords(coords, { hasZ, measures });
  const options = { hasZ, measures, partStarts, multi: type.startsWith('Multi') };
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
  const { hasZ } = shape;
  if (shape.type === 'point') {
    const point = flatPoint(shape.x, shape.y, shape.z);
    if (shape.m !== undefined) point.measures = Float64Array.of(shape.m);
    return point;
  }
  if (shape.type === 'envelope') return { type: 'Polygon', coords: shape.coords, hasZ, partStarts: [0] };
  const { partStarts, measures } = shape;
  const flat: FlatShape = { type: 'MultiPoint', coords: packed(shape.coords), hasZ };
  if (measures) flat.measures = measures;
  if (shape.type === 'multipoint') return flat;
  if (shape.type === 'polyline' && !shape.multi && partStarts.length === 1) return { ...flat, type: 'LineString' };
  if (shape.type === 'polyline') return { ...flat, type: 'MultiLineString', partStarts };
  const groups = shape.ringGroups();
  const rings = groups.length === 1 ? groups[0] : groups.flat();
  flat.type = shape.multi || groups.length !== 1 ? 'MultiPolygon' : 'Polygon';
  flat.partStarts = partStarts;
  if (flat.type === 'MultiPolygon') flat.ringCounts = groups.map(({ length }) => length);
  if (rings.length === partStarts.length && rings.every((ring, index) => ring === index)) return flat;
  const ordered: number[] = [];
  const starts = rings.map((ring) => {
    const start = ordered.length / 3;
    for (let at = partStarts[ring] * 3; at < shape.partEnd(ring) * 3; at++) ordered.push(shape.coords[at]);
    return start;
  });
  return { ...flat, coords: packed(ordered), partStarts: starts, measures: null };
}

/** GeoJSON as exporters leave it: null coordinates become none, and a height or measure that is no number is absent. */
function tidy(value: unknown, depth = 0): unknown {
  checkDepth(depth);
  if (isObject(value)) {
    const { type, coordinates, geometries } = value;
    const members = Array.isArray(geometries)
      ? geometries.filter(Boolean).map((one) => tidy(one, depth + 1))
      : geometries;
    return { type, coordinates: coordinates === null ? [] : tidy(coordinates, depth), geometries: members };
  }
  if (!Array.isArray(value)) return value;
  if (value.some((item) => item && typeof item === 'object')) return value.map((item) => tidy(item, depth + 1));
  return value.map((item, axis) =>
    axis < 2 || Number.isFinite(String(item).trim() ? Number(item) : NaN) ? item : null,
  );
}

/** The flat geometry for a GeoJSON geometry or a shape, with its coordinates as they are. Null if absent or empty. */
export function flatten(value: unknown): FlatGeometry | null {
  if (value == null) return null;
  if (value instanceof Geometry) return fromShape(value as AnyGeometry);
  try {
    return fromShape(readGeoJSON(value, collect, null));
  } catch {
    return fromShape(readGeoJSON(tidy(value), collect, null));
  }
}
