import type { Geometry as GeoJsonGeometry } from 'geojson';
import { SceneError } from '../../../core/scene-error.js';

export type ShapeType = 'Point' | 'MultiPoint' | 'LineString' | 'MultiLineString' | 'Polygon' | 'MultiPolygon';

/** A GeoJSON geometry whose positions lie in one array, where they can be checked, projected and moved in bulk. */
export interface FlatShape {
  type: ShapeType;
  /** x, y, z triples. Short ones stay plain arrays, which are much cheaper to make. */
  coords: Float64Array | number[];
  hasZ: boolean;
  /** The first vertex of each line or ring, where there may be several. */
  partStarts?: readonly number[];
  /** A fourth coordinate for each vertex. */
  measures?: Float64Array | null;
  /** The number of rings in each member of a MultiPolygon. */
  ringCounts?: number[];
}

export type FlatGeometry = FlatShape | { type: 'GeometryCollection'; shapes: FlatShape[] };

const MAX_PLAIN_LENGTH = 30;

export const shapesOf = (geometry: FlatGeometry): FlatShape[] =>
  geometry.type === 'GeometryCollection' ? geometry.shapes : [geometry];

export const vertexCount = (geometry: FlatGeometry): number =>
  shapesOf(geometry).reduce((sum, shape) => sum + shape.coords.length / 3, 0);

export const badGeometry = (message: string): SceneError => new SceneError('invalid-geometry', message);

export function packed(coords: FlatShape['coords']): FlatShape['coords'] {
  if (coords.length > MAX_PLAIN_LENGTH) return Array.isArray(coords) ? new Float64Array(coords) : coords;
  const plain = [];
  for (let at = 0; at < coords.length; at++) plain.push(coords[at]);
  return plain;
}

/** A point. A `z` of NaN means that it has no height. */
export function flatPoint(x: number, y: number, z = NaN): FlatShape {
  return { type: 'Point', coords: [x, y, z || 0], hasZ: !Number.isNaN(z) };
}

export function swapAxes(geometry: FlatGeometry): void {
  for (const { coords } of shapesOf(geometry)) {
    for (let at = 0; at < coords.length; at += 3) [coords[at], coords[at + 1]] = [coords[at + 1], coords[at]];
  }
}

/** Puts every vertex at the height `z`, in metres. If that is NaN, their own heights are turned to metres. */
export function setHeights(geometry: FlatGeometry, z: number, metresPerZ?: number): void {
  const isGiven = !Number.isNaN(z);
  if (!isGiven && !metresPerZ) return;
  for (const shape of shapesOf(geometry)) {
    const { coords } = shape;
    for (let at = 2; at < coords.length; at += 3) coords[at] = isGiven ? z : coords[at] * metresPerZ!;
    shape.hasZ ||= isGiven;
  }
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
