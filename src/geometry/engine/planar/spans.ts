import { clamp } from '../../../core/angles.js';
import { type Trace, traceCurve } from '../../shapes/curve.js';
import { type Vertex, type XY, between } from '../figure.js';
import { storedPaths } from '../read-paths.js';
import type { SingleGeometry } from '../read-shapes.js';
import { cross, distance, shareAlong } from './plane.js';

/** A segment as it is stored, straight or curved. A lone vertex is one of no length. */
export interface StoredSegment {
  from: Vertex;
  to: Vertex;
  trace?: Trace;
  partIndex: number;
  /** The index of `from` in its part, or in its multipoint. */
  pointIndex: number;
}

const CHORDS = 512;

export function storedSegments(shape: SingleGeometry): StoredSegment[] {
  const curves = 'curves' in shape ? shape.curves : null;
  return storedPaths(shape).flatMap((path, part) => {
    if (!shape.dimension) return [{ from: path[0], to: path[0], partIndex: 0, pointIndex: part }];
    return (path.length > 1 ? path.slice(1) : path).map((to, pointIndex): StoredSegment => {
      const from = path[pointIndex];
      const curve = curves?.get(shape.partStarts[part] + pointIndex + 1);
      const trace = curve && traceCurve([from.x, from.y], [to.x, to.y], curve);
      return { from, to, trace, partIndex: part, pointIndex };
    });
  });
}

export function spanPoint({ from, to, trace }: StoredSegment, t: number): Vertex {
  if (!trace || t === 0 || t === 1) return between(from, to, t);
  const [x, y] = trace.at(t);
  return between(from, to, t, { x, y });
}

/** The limit of a sum over ever finer chords of a curve up to `end`, by Richardson extrapolation. */
export function sumOverChords(span: StoredSegment, term: (a: XY, b: XY) => number, end = 1): number {
  const points = Array.from({ length: CHORDS + 1 }, (_, i) => spanPoint(span, (end * i) / CHORDS));
  let [fine, coarse] = [0, 0];
  for (let i = 2; i <= CHORDS; i += 2) {
    fine += term(points[i - 2], points[i - 1]) + term(points[i - 1], points[i]);
    coarse += term(points[i - 2], points[i]);
  }
  return fine + (fine - coarse) / 3;
}

export function spanLength(span: StoredSegment, end = 1): number {
  return span.trace ? sumOverChords(span, distance, end) : end * distance(span.from, span.to);
}

/** The signed area that the span sweeps as seen from `origin`. */
export function spanArea(span: StoredSegment, origin: XY): number {
  const triangle = (a: XY, b: XY): number => cross(origin, a, b) / 2;
  return span.trace ? sumOverChords(span, triangle) : triangle(span.from, span.to);
}

/** The parameter at `length` from the span's start. */
export function parameterAt(span: StoredSegment, length: number): number {
  if (!span.trace) return length / spanLength(span);
  let [low, high] = [0, 1];
  for (let i = 0; i < 45; i++) {
    const middle = (low + high) / 2;
    if (spanLength(span, middle) < length) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The parameter of the span's closest place to `point`. */
export function nearestParameter(span: StoredSegment, point: XY): number {
  if (!span.trace) return clamp(shareAlong(point, span.from, span.to), 0, 1);
  let best = 0;
  let least = distance(point, span.from);
  // A fine scan finds the right bend, and narrower scans the place on it.
  for (let [low, high, samples] = [0, 1, 256]; high - low > 1e-10; samples = 8) {
    const step = (high - low) / samples;
    for (let i = 0; i <= samples; i++) {
      const gap = distance(point, spanPoint(span, low + i * step));
      if (gap < least) [best, least] = [low + i * step, gap];
    }
    [low, high] = [Math.max(0, best - step), Math.min(1, best + step)];
  }
  return best;
}
