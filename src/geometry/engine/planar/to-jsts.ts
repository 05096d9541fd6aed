import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
import GeometryFactory, { type JstsGeometry } from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import type { Figure } from '../figure.js';
import { groupRings } from './group-rings.js';

export function toJsts({ dimension, paths }: Pick<Figure, 'dimension' | 'paths'>): JstsGeometry {
  const factory = new GeometryFactory();
  const lists = paths.map((path) => path.map(({ x, y }) => new Coordinate(x, y)));
  if (dimension === 0) return factory.createMultiPoint(lists.map(([point]) => factory.createPoint(point)));
  if (dimension === 1) {
    const lines = lists.map((list) => factory.createLineString(list.length > 1 ? list : [list[0], list[0]]));
    return factory.createMultiLineString(lines);
  }
  const polygons = groupRings(paths).map((group) => {
    const [outer, ...holes] = group.map((ring) => factory.createLinearRing(lists[ring]));
    return factory.createPolygon(outer, holes);
  });
  return factory.createMultiPolygon(polygons);
}
