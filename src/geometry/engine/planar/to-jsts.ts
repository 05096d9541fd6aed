import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
import GeometryFactory, { type JstsGeometry } from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import type { Figure, Path } from '../figure.js';
import { groupRings } from './clipping/group-rings.js';

const coordinatesOf = (path: Path): Coordinate[] => path.map(({ x, y }) => new Coordinate(x, y));

/** A multipolygon of `[outer, ...holes][]`. Each ring needs four vertices. */
export function ringGroupsToJsts(groups: Path[][]): JstsGeometry {
  const factory = new GeometryFactory();
  const polygons = groups.map((group) => {
    const [outer, ...holes] = group.map((ring) => factory.createLinearRing(coordinatesOf(ring)));
    return factory.createPolygon(outer, holes);
  });
  return factory.createMultiPolygon(polygons);
}

export function toJsts({ dimension, paths }: Pick<Figure, 'dimension' | 'paths'>): JstsGeometry {
  if (dimension === 2) return ringGroupsToJsts(groupRings(paths).map((group) => group.map((ring) => paths[ring])));
  const factory = new GeometryFactory();
  const lists = paths.map(coordinatesOf);
  if (dimension === 0) return factory.createMultiPoint(lists.map(([point]) => factory.createPoint(point)));
  const lines = lists.map((list) => factory.createLineString(list.length > 1 ? list : [list[0], list[0]]));
  return factory.createMultiLineString(lines);
}
