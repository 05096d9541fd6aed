import { Geometry, type GeometryInput, type Point } from '../../shapes/index.js';
import { checkFinite, checkNotNegative } from '../checks.js';
import type { XY } from '../figure.js';
import { globeOf } from '../geodetic/globe.js';
import { distance as planeDistance, shareAlong, toleranceOf } from '../planar/plane.js';
import {
  type StoredSegment,
  nearestParameter,
  parameterAt,
  spanLength,
  spanPoint,
  storedSegments,
  sumOverChords,
} from '../planar/spans.js';
import { expectType, readShapes } from '../read-shapes.js';
import { writePoint } from '../write-shapes.js';

/** The point `distance` coordinate units along a line, or its nearer end. Gaps between parts do not count. */
export function createPointAlong(polyline: GeometryInput, distance: number): Point {
  const line = expectType(Geometry.from(polyline), 'the line', 'polyline');
  const spans = storedSegments(line);
  let left = checkFinite(distance, 'distance');
  if (left <= 0) return writePoint(spans[0]?.from, line);
  for (const span of spans) {
    const length = spanLength(span);
    if (left < length) return writePoint(spanPoint(span, parameterAt(span, left)), line);
    left -= length;
    if (!left) return writePoint(span.to, line);
  }
  return writePoint(spans.at(-1)?.to, line);
}

/** Whether the place lies beyond the start (`end` 0) or the end (1) of a span, by more than rounding. */
function overshoots(span: StoredSegment, end: number, place: XY): boolean {
  const [inner, outer] = [spanPoint(span, span.trace ? Math.abs(end - 1e-7) : 1 - end), spanPoint(span, end)];
  const beyond = (shareAlong(place, inner, outer) - 1) * planeDistance(inner, outer);
  return beyond > toleranceOf([[inner, outer, place]]) + (span.trace ? 1e-6 * planeDistance(place, outer) : 0);
}

/**
 * How far along a line its closest place to `point` is, as a share of its geodesic length (of its plane length, where
 * it is not on the Earth). NaN if the point is more than `tolerance` coordinate units away or, with the default of
 * -1, if it lies beyond either end.
 */
export function fractionAlong(
  polyline: GeometryInput,
  point: GeometryInput,
  tolerance: number | { tolerance?: number } = -1,
): number {
  const limit = typeof tolerance === 'object' ? (tolerance?.tolerance ?? -1) : tolerance;
  if (limit !== -1) checkNotNegative(limit, 'a tolerance other than -1');
  const [line, given] = readShapes([polyline, point]);
  const spans = storedSegments(expectType(line, 'the line', 'polyline')).filter(
    (span, _, all) => all.length === 1 || span.trace || spanLength(span),
  );
  const place = expectType(given, 'the place to locate', 'point');
  if (!spans.length || place.isEmpty) return NaN;

  let [index, t, least] = [0, 0, Infinity];
  spans.forEach((span, i) => {
    const parameter = nearestParameter(span, place);
    const gap = planeDistance(spanPoint(span, parameter), place);
    if (gap < least) [index, t, least] = [i, parameter, gap];
  });
  const span = spans[index];
  const isOpen = planeDistance(spans[0].from, spans.at(-1)!.to) > 0;
  const atEnd = isOpen && ((index === 0 && t === 0) || (index === spans.length - 1 && t === 1));
  if (limit < 0 ? atEnd && overshoots(span, t, place) : least > limit + toleranceOf([[span.from, span.to]])) return NaN;

  const { spatialReference: reference, extent } = line;
  const beyondPoles = reference?.isGeographic && Math.max(-extent.ymin, extent.ymax) * reference.unit.factor > 90;
  const globe = reference && !beyondPoles ? globeOf(reference) : null;
  const chord = globe ? (a: XY, b: XY) => globe.inverse(globe.toLonLat(a), globe.toLonLat(b)).distance : planeDistance;
  const lengths = spans.map((each) => (each.trace ? sumOverChords(each, chord) : chord(each.from, each.to)));
  const found = spanPoint(span, t);
  const done = span.trace ? sumOverChords(span, chord, t) : chord(span.from, found);
  const whole = span.trace ? lengths[index] : done + chord(found, span.to);
  const sum = (list: number[]): number => list.reduce((total, length) => total + length, 0);
  return Math.min(1, (sum(lengths.slice(0, index)) + (done / whole || 0) * lengths[index]) / sum(lengths) || 0);
}
