import { Multipoint, Point, Polygon, Polyline } from '../shapes/index.js';
import { Vertices } from '../shapes/vertices.js';
import { checkFinite, checkVertexCount } from './checks.js';
import { type Figure, type Path, type Traits, type Vertex, reversed } from './figure.js';
import { groupRings } from './planar/clipping/group-rings.js';

function pack(paths: Path[], { hasZ, hasM, spatialReference }: Traits, ringGroups?: number[][]): Vertices {
  const count = paths.reduce((sum, path) => sum + path.length, 0);
  checkVertexCount(count);
  const coords = new Float64Array(count * 3);
  const measures = hasM ? new Float64Array(count) : null;
  const partStarts: number[] = [];
  let i = 0;
  for (const path of paths) {
    partStarts.push(i);
    for (const { x, y, z, m } of path) {
      checkFinite(x + y, 'a coordinate of the result');
      coords[i * 3] = x;
      coords[i * 3 + 1] = y;
      if (hasZ) coords[i * 3 + 2] = z || 0;
      if (measures) measures[i] = m;
      i++;
    }
  }
  return new Vertices(coords, { partStarts, hasZ, measures, spatialReference, ringGroups });
}

export function writePoint(point: Vertex | undefined, { hasZ, hasM, spatialReference }: Traits): Point {
  if (!point) return new Point(null, spatialReference);
  return new Point(point.x, point.y, hasZ ? point.z || 0 : undefined, hasM ? point.m : undefined, spatialReference);
}

export function writeMultipoint(points: Path, traits: Traits): Multipoint {
  return new Multipoint(pack([points], traits));
}

export function writePolyline(paths: Path[], traits: Traits): Polyline {
  return new Polyline(pack(paths, traits));
}

/** A polygon of `[outer, ...holes][]`, each ring just as it is. */
export function writeRingGroups(groups: Path[][], traits: Traits): Polygon {
  let part = 0;
  const indexes = groups.map((group) => group.map(() => part++));
  return new Polygon(pack(groups.flat(), traits, indexes));
}

/** A polygon with clockwise outer rings, from rings that have the inside on their left. */
export function writePolygon(rings: Path[], traits: Traits): Polygon {
  const groups = groupRings(rings).map((group) => group.map((ring) => reversed(rings[ring])));
  return writeRingGroups(groups, traits);
}

/** With `asPoint`, a figure of at most one point becomes a `Point`. */
export function writeFigure(figure: Figure, asPoint = false): Point | Multipoint | Polyline | Polygon {
  const { dimension, paths } = figure;
  if (dimension) return dimension === 2 ? writePolygon(paths, figure) : writePolyline(paths, figure);
  return asPoint && paths.length < 2 ? writePoint(paths[0]?.[0], figure) : writeMultipoint(paths.flat(), figure);
}
