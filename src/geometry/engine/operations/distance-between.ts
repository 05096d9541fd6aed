import IndexedFacetDistance from 'jsts/org/locationtech/jts/operation/distance/IndexedFacetDistance.js';
import type { GeometryInput } from '../../shapes/index.js';
import type { Figure } from '../figure.js';
import { selectPoints } from '../planar/overlay.js';
import { toJsts } from '../planar/to-jsts.js';
import { readFigure } from '../read-figure.js';
import { members, readShapes } from '../read-shapes.js';

/** Whether any path of `other` begins in the area. One that only enters it later meets its boundary. */
function holdsPart(area: Figure, other: Figure): boolean {
  return area.dimension === 2 && selectPoints(other.paths, area, true).length > 0;
}

/** The shortest distance in the plane, in coordinate units: 0 if the geometries meet, NaN if either is empty. */
export function distanceBetween(geometry1: GeometryInput, geometry2: GeometryInput): number {
  const [first, second] = readShapes([geometry1, geometry2]).map((shape) =>
    members(shape)
      .map(readFigure)
      .filter((figure) => figure.paths.length),
  );
  if (!first.length || !second.length) return NaN;
  if (first.some((a) => second.some((b) => holdsPart(a, b) || holdsPart(b, a)))) return 0;
  const [a, b] = [first, second].map((figures) =>
    toJsts({ dimension: 1, paths: figures.flatMap(({ paths }) => paths) }),
  );
  return IndexedFacetDistance.distance(a, b);
}
