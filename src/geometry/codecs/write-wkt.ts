import type { AnyGeometry } from '../shapes/geometry.js';
import { nestPositions } from './write-geojson.js';

type Nested = number[] | Nested[];

function writeList(list: Nested): string {
  if (!list.length) return 'EMPTY';
  return typeof list[0] === 'number' ? list.join(' ') : `(${(list as Nested[]).map(writeList).join(', ')})`;
}

function tagged(name: string, shape: AnyGeometry, members: readonly AnyGeometry[], body: string): string {
  // Strict readers refuse a tag that some member lacks.
  const z = shape.hasZ && members.every((member) => member.hasZ) ? 'Z' : '';
  const m = shape.hasM && members.every((member) => member.hasM && member.type !== 'envelope') ? 'M' : '';
  return [name, z + m, body].filter(Boolean).join(' ');
}

export function writeWKT(geometry: AnyGeometry): string {
  const shape = geometry.linearized();
  if (shape.type === 'collection') {
    const members = shape.geometries;
    const body = members.length ? `(${members.map(writeWKT).join(', ')})` : 'EMPTY';
    return tagged('GEOMETRYCOLLECTION', shape, members, body);
  }
  const { type, coordinates } = nestPositions(shape, true);
  // In WKT a point has brackets of its own.
  const bracketed = (position: number[]): Nested => (position.length ? [position] : []);
  const list =
    type === 'Point' ? bracketed(coordinates) : type === 'MultiPoint' ? coordinates.map(bracketed) : coordinates;
  return tagged(type.toUpperCase(), shape, [shape], writeList(list));
}
