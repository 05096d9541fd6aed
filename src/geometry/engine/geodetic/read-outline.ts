import { type Path, vertex } from '../figure.js';
import { readPaths, readRingGroups } from '../read-paths.js';
import type { SingleGeometry } from '../read-shapes.js';

/** Chords this close to a shape's curves leave its length and area right to about a millionth. */
export function chordDeviation(shape: SingleGeometry): number | undefined {
  return (shape.hasCurves && 2e-7 * Math.max(shape.extent.width, shape.extent.height)) || undefined;
}

/**
 * The paths of a shape, as `[outer, ...holes][]` for an area and one to a group otherwise. An envelope is one ring,
 * even across 180°, with more vertices if an edge would otherwise take the wrong way round the globe.
 */
export function readOutline(shape: SingleGeometry): Path[][] {
  const deviation = chordDeviation(shape);
  if (shape.type === 'polygon') return readRingGroups(shape, deviation);
  if (shape.type !== 'envelope') return readPaths(shape, deviation).map((path) => [path]);
  if (shape.isEmpty) return [];
  const { xmin, xmax, ymin, ymax, width, zmin, mmin, spatialReference } = shape;
  const { unit, ellipsoid } = spatialReference!;
  const halfTurn = (unit.type === 'angular' ? 180 : Math.PI * ellipsoid.semiMajorAxis) / unit.factor;
  const steps = width < halfTurn ? 1 : 4;
  const xs = Array.from({ length: steps + 1 }, (_, i) =>
    i === steps && xmin <= xmax ? xmax : xmin + (width * i) / steps,
  );
  const ring = [...xs.map((x) => [x, ymax]), ...xs.reverse().map((x) => [x, ymin]), [xmin, ymax]];
  return [[ring.map(([x, y]) => vertex(x, y, zmin, mmin))]];
}
