import type { AnyGeometry } from '../shapes/geometry.js';
import { envelopeRings } from './write-geojson.js';

type Nested = number[] | Nested[];

function writeList(list: Nested): string {
  if (!list.length) return 'EMPTY';
  return typeof list[0] === 'number' ? list.join(' ') : `(${(list as Nested[]).map(writeList).join(', ')})`;
}

export function writeWKT(geometry: AnyGeometry): string {
  const shape = geometry.linearized();
  const tagged = (name: string, body: string, { hasZ, hasM }: { hasZ: boolean; hasM: boolean } = shape): string =>
    [name, (hasZ ? 'Z' : '') + (hasM ? 'M' : ''), body].filter(Boolean).join(' ');
  const several = (
    name: string,
    members: Nested[],
    multi: boolean,
    flags?: { hasZ: boolean; hasM: boolean },
  ): string =>
    multi || members.length > 1
      ? tagged(`MULTI${name}`, writeList(members), flags)
      : tagged(name, writeList(members[0] ?? []), flags);
  switch (shape.type) {
    case 'point': {
      const position = [shape.x, shape.y, shape.z, shape.m].filter((value) => value !== undefined);
      return tagged('POINT', writeList(shape.isEmpty ? [] : [position]));
    }
    case 'multipoint':
      return several(
        'POINT',
        shape.positions(0, shape.pointCount, true).map((position) => [position]),
        true,
      );
    case 'polyline':
      return several('LINESTRING', shape.paths, shape.multi);
    case 'polygon': {
      const turn = shape.misWound(false);
      const rings = shape.rings.map((ring, part) => (turn[part] ? ring.reverse() : ring));
      return several(
        'POLYGON',
        shape.ringGroups().map((group) => group.map((part) => rings[part])),
        shape.multi,
      );
    }
    case 'envelope':
      return several(
        'POLYGON',
        envelopeRings(shape).map((ring) => [ring]),
        false,
        { hasZ: shape.hasZ, hasM: false },
      );
    case 'collection': {
      const members = shape.geometries;
      // Strict readers refuse a tag that some member lacks.
      const flags = {
        hasZ: shape.hasZ && members.every((member) => member.hasZ),
        hasM: shape.hasM && members.every((member) => member.hasM && member.type !== 'envelope'),
      };
      return tagged('GEOMETRYCOLLECTION', members.length ? `(${members.map(writeWKT).join(', ')})` : 'EMPTY', flags);
    }
  }
}
