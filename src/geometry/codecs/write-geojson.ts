import type { Geometry as GeoJSONGeometry } from 'geojson';
import type { AnyGeometry } from '../shapes/geometry.js';
import type { Envelope } from '../shapes/point-and-envelope.js';

export interface GeoJSONOptions {
  /** Write each m as a fourth number, after a z of 0 if there is none. RFC 7946 advises against it. */
  measures?: boolean;
}

/** An envelope's outline, counter-clockwise: one ring, or one on each side of 180°. */
export function envelopeRings({ xmin, ymin, xmax, ymax, zmin, isEmpty }: Envelope): number[][][] {
  const z = zmin === undefined ? [] : [zmin];
  const ring = (west: number, east: number): number[][] =>
    [west, east, east, west, west].map((x, i) => [x, i & 2 ? ymax : ymin, ...z]);
  return isEmpty ? [] : xmin > xmax ? [ring(xmin, 180), ring(-180, xmax)] : [ring(xmin, xmax)];
}

type Positions = number[][];

/** A shape's positions, nested as in both GeoJSON and WKT, with outer rings counter-clockwise. It must have no curves. */
export function nestPositions(
  shape: Exclude<AnyGeometry, { type: 'collection' }>,
  withM: boolean,
  place = (list: Positions): Positions => list,
): Exclude<GeoJSONGeometry, { type: 'GeometryCollection' }> {
  const polygons = (list: Positions[][], multi = false): ReturnType<typeof nestPositions> =>
    multi || list.length > 1
      ? { type: 'MultiPolygon', coordinates: list }
      : { type: 'Polygon', coordinates: list[0] ?? [] };
  switch (shape.type) {
    case 'point': {
      const position = [shape.x, shape.y, shape.z, withM ? shape.m : undefined].filter((value) => value !== undefined);
      return { type: 'Point', coordinates: shape.isEmpty ? [] : place([position])[0] };
    }
    case 'multipoint':
      return { type: 'MultiPoint', coordinates: place(shape.positions(0, shape.pointCount, withM)) };
    case 'polyline': {
      const paths = shape.partPositions(withM).map(place);
      if (shape.multi || paths.length > 1) return { type: 'MultiLineString', coordinates: paths };
      return { type: 'LineString', coordinates: paths[0] ?? [] };
    }
    case 'polygon': {
      const turn = shape.misWound(false);
      const rings = shape.partPositions(withM).map((ring, part) => place(turn[part] ? ring.reverse() : ring));
      const groups = shape.ringGroups().map((group) => group.map((part) => rings[part]));
      return polygons(groups, shape.multi);
    }
    case 'envelope':
      return polygons(envelopeRings(shape).map((ring) => [ring]));
  }
}

export function writeGeoJSON(geometry: AnyGeometry, options: GeoJSONOptions = {}): GeoJSONGeometry {
  const shape = geometry.linearized();
  if (shape.type === 'collection') {
    return { type: 'GeometryCollection', geometries: shape.geometries.map((member) => writeGeoJSON(member, options)) };
  }
  if (!options.measures || !shape.hasM) return nestPositions(shape, false);
  return nestPositions(shape, true, (list) =>
    list.map((p) => (Number.isNaN(p.at(-1)) ? p.slice(0, -1) : shape.hasZ ? p : [p[0], p[1], 0, p[2]])),
  );
}
