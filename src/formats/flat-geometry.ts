import type { Geometry as GeoJsonGeometry } from 'geojson';
import { SceneError, quote } from '../core/scene-error.js';

export type ShapeType = 'Point' | 'MultiPoint' | 'LineString' | 'MultiLineString' | 'Polygon' | 'MultiPolygon';

/** A GeoJSON geometry whose positions lie in one array, where they can be checked, projected and moved in bulk. */
export interface FlatShape {
  type: ShapeType;
  /** x, y, z triples. Short ones stay plain arrays, which are much cheaper to make. */
  coords: Float64Array | number[];
  hasZ: boolean;
  /** The first vertex of each line or ring, where there may be several. */
  partStarts?: number[];
  /** The number of rings in each member of a MultiPolygon. */
  ringCounts?: number[];
}

export type FlatGeometry = FlatShape | { type: 'GeometryCollection'; shapes: FlatShape[] };

const TYPES: ShapeType[] = ['Point', 'MultiPoint', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon'];
const MAX_PLAIN_LENGTH = 30;

export const shapesOf = (geometry: FlatGeometry): FlatShape[] =>
  geometry.type === 'GeometryCollection' ? geometry.shapes : [geometry];

export const vertexCount = (geometry: FlatGeometry): number =>
  shapesOf(geometry).reduce((sum, shape) => sum + shape.coords.length / 3, 0);

export const badGeometry = (message: string): SceneError => new SceneError('invalid-geometry', message);

export const packed = (coords: number[]): FlatShape['coords'] =>
  coords.length > MAX_PLAIN_LENGTH ? new Float64Array(coords) : coords;

/** A point. A `z` of NaN means that it has no height. */
export function flatPoint(x: number, y: number, z = NaN): FlatShape {
  return { type: 'Point', coords: [x, y, z || 0], hasZ: !Number.isNaN(z) };
}

/** Gives each missing (NaN) height the value between its neighbours. False if there is no height at all. */
export function fillHeights(coords: FlatShape['coords']): boolean {
  let known = -1;
  for (let at = 2; at < coords.length; at += 3) {
    if (Number.isNaN(coords[at])) continue;
    for (let gap = known < 0 ? 2 : known + 3; gap < at; gap += 3) {
      coords[gap] =
        known < 0 ? coords[at] : coords[known] + ((coords[at] - coords[known]) * (gap - known)) / (at - known);
    }
    known = at;
  }
  for (let at = known < 0 ? 2 : known + 3; at < coords.length; at += 3) coords[at] = known < 0 ? 0 : coords[known];
  return known >= 0;
}

function list(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw badGeometry(`${quote(value)} is not a list of coordinates`);
  return value;
}

const ordinate = (value: unknown): number =>
  typeof value === 'number' ? value : typeof value === 'string' && value.trim() ? Number(value) : NaN;

function flattenShape(type: ShapeType, coordinates: unknown[]): FlatShape {
  const coords: number[] = [];
  const partStarts: number[] = [];
  const addPosition = (position: unknown): void => {
    const [x, y, z] = list(position);
    if (!Number.isFinite(ordinate(x) + ordinate(y))) throw badGeometry(`${quote(position)} is not a position`);
    coords.push(ordinate(x), ordinate(y), Number.isFinite(ordinate(z)) ? ordinate(z) : NaN);
  };
  const addPart = (part: unknown): boolean => {
    const first = coords.length;
    list(part).forEach(addPosition);
    if (coords.length === first) return false;
    partStarts.push(first / 3);
    const isOpen = coords[first] !== coords.at(-3) || coords[first + 1] !== coords.at(-2);
    if (isOpen && type.endsWith('Polygon')) coords.push(...coords.slice(first, first + 3));
    return true;
  };
  const addParts = (parts: unknown): number => list(parts).filter(addPart).length;

  const shape: FlatShape = { type, coords, hasZ: false };
  if (type === 'Point') addPosition(coordinates);
  else if (type === 'MultiPoint' || type === 'LineString') addPart(coordinates);
  else {
    if (type === 'MultiPolygon') shape.ringCounts = coordinates.map(addParts).filter(Boolean);
    else addParts(coordinates);
    shape.partStarts = partStarts;
  }
  shape.hasZ = fillHeights(coords);
  shape.coords = packed(coords);
  return shape;
}

/** Checks and flattens a GeoJSON geometry, closing open rings. Null for one that is absent or empty. */
export function flatten(value: unknown): FlatGeometry | null {
  if (value == null) return null;
  const { type: given, coordinates, geometries } = value as Record<string, unknown>;
  const name = typeof given === 'string' ? given.trim().toLowerCase() : '';
  if (name === 'geometrycollection') {
    const members = list(geometries).map(flatten);
    const shapes = members.flatMap((member) => (member ? shapesOf(member) : []));
    return shapes.length ? { type: 'GeometryCollection', shapes } : null;
  }
  const type = TYPES.find((known) => known.toLowerCase() === name);
  if (!type) throw badGeometry(`${quote(given ?? value)} is not a GeoJSON geometry type`);
  if (coordinates === null || !list(coordinates).length) return null;
  const shape = flattenShape(type, coordinates as unknown[]);
  return shape.coords.length ? shape : null;
}

/** The GeoJSON that `flatten` would turn into this. */
export function unflatten(geometry: FlatGeometry): GeoJsonGeometry {
  if (geometry.type === 'GeometryCollection')
    return { type: geometry.type, geometries: geometry.shapes.map(unflatten) };
  const { type, coords, hasZ, partStarts = [0], ringCounts = [] } = geometry;
  const parts = partStarts.map((start, part) => {
    const positions = [];
    for (let at = start * 3, end = (partStarts[part + 1] ?? coords.length / 3) * 3; at < end; at += 3) {
      positions.push(hasZ ? [coords[at], coords[at + 1], coords[at + 2]] : [coords[at], coords[at + 1]]);
    }
    return positions;
  });
  if (type === 'Point') return { type, coordinates: parts[0][0] };
  if (type === 'MultiPoint' || type === 'LineString') return { type, coordinates: parts[0] };
  if (type !== 'MultiPolygon') return { type, coordinates: parts };
  let next = 0;
  return { type, coordinates: ringCounts.map((count) => parts.slice(next, (next += count))) };
}
