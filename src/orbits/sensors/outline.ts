import { TURN } from '../../core/angles.js';
import type { Vec3 } from '../../core/ellipsoid.js';
import { combine, cross, dot, length, offsetFromSegment, subtract, unit } from '../../core/vec3.js';
import type { SensorView } from './sensor-view.js';

/** The edge of a footprint: Earth-fixed points, anticlockwise from above, the first not repeated. */
export interface Outline {
  points: Vec3[];
  /** From 0 up to 1. Like keys mark like places on two outlines of the same `form`. */
  keys: number[];
  /** The edges that bound it, in order. */
  form: string;
  /** A point of the ground inside it. */
  inner: Vec3;
}

const SCAN = 32;
const MAX_DEPTH = 16;

/** The angles at which one bounding edge gives way to another, each with the edge that follows. */
function findCorners(view: SensorView): [angle: number, bound: number][] {
  const boundAt = (angle: number): number => (view.edgeAt(angle), view.bound);
  const corners: [number, number][] = [];
  const search = (from: number, first: number, to: number, last: number): void => {
    if (first === last) return;
    if (to - from < 1e-13) {
      corners.push([to, last]);
      return;
    }
    const middle = (from + to) / 2;
    const bound = boundAt(middle);
    search(from, first, middle, bound);
    search(middle, bound, to, last);
  };
  const bounds = Array.from({ length: SCAN }, (_, i) => boundAt((i * TURN) / SCAN));
  bounds.forEach((bound, i) => search((i * TURN) / SCAN, bound, ((i + 1) * TURN) / SCAN, bounds[(i + 1) % SCAN]));
  return corners.length ? corners : [[0, bounds[0]]];
}

/** How far `middle` lies to one side of the way from `a` to `b`, along the ground. */
export function sideways(middle: Vec3, a: Vec3, b: Vec3): number {
  const offset = offsetFromSegment(middle, a, b);
  return length(combine(offset, 1, middle, -dot(offset, middle) / dot(middle, middle)));
}

/**
 * Traces a footprint so that arcs between its points, none longer than `maxLength`, stay within `tolerance` metres of
 * the true edge. Null if the sensor misses the Earth.
 */
export function traceOutline(view: SensorView, tolerance: number, maxLength = 500_000): Outline | null {
  if (!view.inner) return null;
  const corners = findCorners(view);
  const points: Vec3[] = [];
  const keys: number[] = [];
  corners.forEach(([start], piece) => {
    const span = (corners[piece + 1]?.[0] ?? corners[0][0] + TURN) - start;
    // Toward the limb the ground runs away as a square root, which cosine spacing undoes.
    const pointAt = (f: number): Vec3 =>
      view.edgeAt(start + span * (corners.length > 1 ? (1 - Math.cos(f * Math.PI)) / 2 : f));
    const trace = (from: number, a: Vec3, to: number, b: Vec3, depth: number): void => {
      const half = (from + to) / 2;
      const middle = pointAt(half);
      const isCoarse = depth < (corners.length > 2 ? 2 : 4) || length(subtract(a, b)) > maxLength;
      if (depth < MAX_DEPTH && (isCoarse || sideways(middle, a, b) > tolerance)) {
        trace(from, a, half, middle, depth + 1);
        trace(half, middle, to, b, depth + 1);
      } else {
        points.push(a);
        keys.push((piece + from) / corners.length);
      }
    };
    trace(0, pointAt(0), 1, pointAt(1), 0);
  });
  return { points, keys, form: corners.map(([, bound]) => bound).join(''), inner: view.reach(view.ray(...view.inner)) };
}

/** The outline with every edge moved outward by about `margin` metres. */
export function widen(outline: Outline, margin: number): Outline {
  const { points } = outline;
  const normals = points.map((point, i) => unit(cross(subtract(points[(i + 1) % points.length], point), point)));
  const widened = points.map((point, i) => {
    const before = normals[(i || points.length) - 1];
    const mitre = margin / Math.max(0.25, 1 + dot(before, normals[i]));
    return combine(point, 1, combine(before, 1, normals[i], 1), mitre);
  });
  return { ...outline, points: widened };
}
