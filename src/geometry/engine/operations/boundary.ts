import { Geometry, type GeometryInput, type Multipoint, Polyline } from '../../shapes/index.js';
import type { Vertex } from '../figure.js';
import { readFigure, storedPaths } from '../read-paths.js';
import { writeMultipoint, writePolyline } from '../write-shapes.js';

/**
 * The rings of an area as a polyline, or the ends of a line as a multipoint. A place where an even number of ends meet
 * is no end. Points have an empty boundary.
 */
export function boundary(geometry: GeometryInput): Multipoint | Polyline {
  const shape = Geometry.from(geometry);
  if (shape.type === 'polygon') return Polyline.fromCoords(shape.coords, { ...shape.layout, multi: false });
  const paths = shape.type === 'collection' ? readFigure(shape).paths : storedPaths(shape);
  if (shape.dimension === 2) return writePolyline(paths, shape);
  const ends = new Map<string, Vertex>();
  for (const end of paths.flatMap((path) => [path[0], path.at(-1)!])) {
    const key = `${end.x} ${end.y}`;
    if (!ends.delete(key)) ends.set(key, end);
  }
  return writeMultipoint([...ends.values()], shape);
}
