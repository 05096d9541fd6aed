import { type AnyGeometry, GeometryCollection } from '../shapes/index.js';
import type { Path } from './figure.js';
import { readPaths, readRingGroups } from './read-paths.js';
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
