import type { AnyGeometry, GeometryInput, Polygon } from '../../shapes/index.js';
import { checkFinite, checkOptions, checkPositive, checkOutlineSize } from '../checks.js';
import { type Path, flatTraits, reversed } from '../figure.js';
import { uniteRegions } from '../planar/clipping/clip-rings.js';
import { groupRings } from '../planar/clipping/group-rings.js';
import { repairRings } from '../planar/clipping/repair-rings.js';
import { growRegion } from '../planar/offsets/grow-region.js';
import { type OffsetStyle, arcStep, circle } from '../planar/offsets/offset-curve.js';
import { stretchesOf } from '../planar/stretches-of.js';
import { readPaths, readRingGroups } from '../read-paths.js';
import { isList, members, readDistances, readShapes } from '../read-shapes.js';
import { writePolygon } from '../write-shapes.js';

export interface BufferOptions {
  /** How far the outline may stray from the true one, in coordinate units. By default 0.1% of the distance. */
  maxDeviation?: number;
  /** For many geometries: one polygon for all, instead of one for each. */
  unionResult?: boolean;
}

function regionsAround(shape: AnyGeometry, distance: number, maxDeviation?: number): Path[][] {
  const reach = Math.abs(distance);
  const deviation = Math.min(reach / 10, maxDeviation ?? reach / 1000);
  const step = arcStep(reach, deviation / 2);
  const style: OffsetStyle = { distance, join: 'rounded', bevelRatio: 1, arcStep: step, retreat: 0.98 };
  const chords = maxDeviation && maxDeviation / 4;
  return members(shape).flatMap((member) => {
    if (member.dimension === 2) {
      const rings = repairRings(readRingGroups(member, chords));
      if (!distance) return [rings];
      checkOutlineSize((rings.length * 2 * Math.PI) / step);
      const parts = distance > 0 ? groupRings(rings).map((group) => group.map((ring) => rings[ring])) : [rings];
      return parts.map((part) => growRegion(part, style, deviation / 2));
    }
    if (distance <= 0) return [];
    const paths = readPaths(member, chords);
    checkOutlineSize((paths.length * 2 * Math.PI) / step);
    return paths.flatMap((path) => {
      if (path.length === 1) return [[circle(path[0], reach, step)]];
      return stretchesOf(path).map((line) => growRegion([line.concat(reversed(line).slice(1))], style, deviation / 2));
    });
  });
}

/**
 * All that lies within `distance` of a geometry, in the plane and in its coordinate units. A negative distance shrinks
 * an area. For many geometries, the last distance stands for any that are missing.
 */
export function buffer(
  geometries: readonly GeometryInput[] | Set<GeometryInput>,
  distances: number | Iterable<number>,
  options?: BufferOptions,
): Polygon[];
export function buffer(geometry: GeometryInput, distance: number, options?: BufferOptions): Polygon;
export function buffer(
  input: GeometryInput,
  distance: number | Iterable<number>,
  options?: BufferOptions,
): Polygon | Polygon[] {
  const { maxDeviation, unionResult } = checkOptions(options);
  if (maxDeviation !== undefined) checkPositive(maxDeviation, 'maxDeviation');
  const many = isList(input);
  const shapes = readShapes(many ? input : [input]);
  const distances = readDistances(many ? distance : checkFinite(distance, 'distance'), shapes.length);
  const regions = shapes.map((shape, i) => regionsAround(shape, distances[i], maxDeviation));
  const results = (unionResult && shapes.length ? [regions.flat()] : regions).map((list) =>
    writePolygon(uniteRegions(list), flatTraits(shapes[0].spatialReference)),
  );
  return many ? results : results[0];
}
