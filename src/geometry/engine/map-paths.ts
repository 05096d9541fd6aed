import { type AnyGeometry, GeometryCollection } from '../shapes/index.js';
import { checkVertexCount } from './checks.js';
import type { Vertex, Path } from './figure.js';
import { readPaths, readRingGroups } from './read-paths.js';
import { members } from './read-shapes.js';
import { writePolyline, writeRingGroups } from './write-shapes.js';

/**
 * Rebuilds lines and areas path by path, and leaves points alone. `change` may give null to drop a path; an outer ring
 * takes its holes with it. `maxDeviation` is for the chords that stand for curves.
 */
export function mapPaths(
  shape: AnyGeometry,
  change: (path: Path, isRing: boolean) => Path | null,
  maxDeviation?: number,
): AnyGeometry {
  if (shape.type === 'collection') {
    const changed = shape.geometries.map((member) => mapPaths(member, change, maxDeviation));
    return new GeometryCollection(changed, shape.spatialReference);
  }
  if (!shape.dimension) return shape;
  if (shape.dimension === 1) {
    const paths = readPaths(shape, maxDeviation).map((path) => change(path, false));
    return writePolyline(
      paths.filter((path) => !!path),
      shape,
    );
  }
  const groups = readRingGroups(shape, maxDeviation)
    .map((group) => group.map((ring) => change(ring, true)))
    .filter(([outer]) => outer)
    .map((group) => group.filter((ring) => !!ring));
  return writeRingGroups(groups, shape);
}

/** Adds the vertices that `divide` appends for each segment, unless their `stepsOf` add up to too many. */
export function divideSegments(
  shape: AnyGeometry,
  stepsOf: (a: Vertex, b: Vertex) => number,
  divide: (a: Vertex, b: Vertex, dense: Path) => void,
): AnyGeometry {
  let count = 0;
  for (const path of members(shape).flatMap((member) => readPaths(member))) {
    for (let i = 1; i < path.length; i++) count += stepsOf(path[i - 1], path[i]);
  }
  checkVertexCount(count);
  return mapPaths(shape, (path) => {
    const dense = [path[0]];
    for (let i = 1; i < path.length; i++) divide(path[i - 1], path[i], dense);
    return dense;
  });
}
