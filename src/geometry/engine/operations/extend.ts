import { SceneError } from '../../../core/scene-error.js';
import type { GeometryInput, Polyline } from '../../shapes/index.js';
import { checkOptions } from '../checks.js';
import { type Path, type Vertex, between, reversed, samePlace, vertex } from '../figure.js';
import { cross, distance, distanceToSegment, meetLines, shareAlong, toleranceOf } from '../planar/plane.js';
import { readPaths } from '../read-paths.js';
import { expectType, readShapes } from '../read-shapes.js';
import { writePolyline } from '../write-shapes.js';

export interface ExtendOptions {
  /** Move each end, instead of adding a vertex beyond it. */
  relocateEnds?: boolean;
  /** The new end has the z and m of the old one. By default they go on changing as along the last segment. */
  keepEndAttributes?: boolean;
  /** The new end has a z of 0 and no m. */
  noEndAttributes?: boolean;
  doNotExtendFromStart?: boolean;
  doNotExtendFromEnd?: boolean;
}

/** Where the segment a→b, continued beyond `b`, first meets the `targets`. Null if never, or if `b` is on them. */
function firstHit(a: Vertex, b: Vertex, targets: Path[], tolerance: number): Vertex | null {
  let hit: Vertex | null = null;
  const offer = (place: { x: number; y: number }): void => {
    const t = shareAlong(place, a, b);
    if (t > 1 && (!hit || distance(b, place) < distance(b, hit))) hit = between(a, b, t, place);
  };
  const aside = (point: Vertex): number => cross(a, b, point) / distance(a, b);
  for (const target of targets) {
    for (let i = 0; i < target.length; i++) {
      const [c, d] = [target[i && i - 1], target[i]];
      if (distanceToSegment(b, c, d) <= tolerance) return null;
      if (Math.abs(aside(d)) <= tolerance) offer(d);
      else if (Math.abs(aside(c)) > tolerance && aside(c) * aside(d) < 0) offer(meetLines(a, b, c, d));
    }
  }
  return hit;
}

/**
 * Continues the first and last segment of each path until it meets `extender`. Ends that paths share stay as they
 * are. Null if no end can be extended.
 */
export function extend(polyline: GeometryInput, extender: GeometryInput, options?: ExtendOptions): Polyline | null {
  const { relocateEnds, keepEndAttributes, noEndAttributes, doNotExtendFromStart, doNotExtendFromEnd } =
    checkOptions(options);
  if (keepEndAttributes && noEndAttributes) {
    throw new SceneError('invalid-value', 'keepEndAttributes and noEndAttributes cannot both be set');
  }
  const [line, target] = readShapes([polyline, extender]);
  const paths = readPaths(expectType(line, 'the line to extend', 'polyline'));
  const targets = readPaths(expectType(target, 'the extender', 'polyline'));
  const tolerance = toleranceOf([...paths, ...targets]);
  const key = ({ x, y }: Vertex): string => `${x} ${y}`;
  const ends = new Map<string, number>();
  for (const end of paths.flatMap((path) => [path[0], path.at(-1)!])) ends.set(key(end), (ends.get(key(end)) ?? 0) + 1);
  let extended = false;

  function extendEnd(path: Path): Path {
    const end = path.at(-1)!;
    const before = path.findLast((point) => !samePlace(point, end));
    const hit = before && (ends.get(key(end)) ?? 1) === 1 && firstHit(before, end, targets, tolerance);
    if (!hit) return path;
    extended = true;
    const values = noEndAttributes ? vertex(0, 0) : keepEndAttributes ? end : hit;
    return [...(relocateEnds ? path.slice(0, -1) : path), vertex(hit.x, hit.y, values.z, values.m)];
  }

  const result = paths
    .map((path) => (doNotExtendFromEnd ? path : extendEnd(path)))
    .map((path) => (doNotExtendFromStart ? path : reversed(extendEnd(reversed(path)))));
  return extended ? writePolyline(result, line) : null;
}
