import { SceneError, invalid } from '../../../core/scene-error.js';
import type { SpatialReference } from '../../crs/spatial-reference.js';
import { sharedReference } from '../collect-vertices.js';
import { type SegmentCurve, traceCurve } from '../curve.js';
import { Point, type PointInput } from '../point-and-envelope.js';
import { type SpatialReferenceLabel, readSpatialReference, statedReference } from '../read-spatial-reference.js';

/** The spatial reference that a label and some points share; undefined if none of them states one. */
export function commonReference(label: unknown, points: readonly unknown[]): SpatialReference | null | undefined {
  let shared = label === undefined ? undefined : readSpatialReference(label);
  for (const point of points) shared = sharedReference(shared, statedReference(point));
  return shared;
}

/** A position as a point with that spatial reference. It may not be empty. */
export function toVertex(input: unknown, label: SpatialReference | null | undefined): Point {
  const spatialReference = readSpatialReference(label);
  if (typeof input !== 'object' || !input) throw invalid(input, 'a point');
  const point =
    input instanceof Point && input.spatialReference === spatialReference
      ? input
      : new Point(input as PointInput, spatialReference);
  if (point.isEmpty) throw new SceneError('invalid-geometry', 'an empty point cannot be a vertex');
  return point;
}

/** The immutable piece of a part between two vertices. */
export abstract class Segment {
  abstract readonly type: 'line' | 'cubic-bezier' | 'elliptic-arc';
  readonly startPoint: Point;
  readonly endPoint: Point;
  /** @internal Undefined if it was made of bare numbers, and so fits any part. */
  readonly statedReference: SpatialReference | null | undefined;
  /** @internal */
  readonly curve: SegmentCurve | undefined;

  protected constructor(start: PointInput, end: PointInput, label?: SpatialReferenceLabel, curve?: SegmentCurve) {
    this.statedReference = commonReference(label, [start, end]);
    this.startPoint = toVertex(start, this.statedReference);
    this.endPoint = toVertex(end, this.statedReference);
    this.curve = curve;
    Object.freeze(this);
  }

  get spatialReference(): SpatialReference | null {
    return this.startPoint.spatialReference;
  }

  get isCurve(): boolean {
    return !!this.curve;
  }

  /** Whether it ends at the x and y where it starts. */
  get isClosed(): boolean {
    return this.startPoint.x === this.endPoint.x && this.startPoint.y === this.endPoint.y;
  }

  /** The point at a parameter from 0 (the start) to 1 (the end). */
  pointAt(t: number): Point {
    if (!(t >= 0 && t <= 1)) throw invalid(t, 'a parameter from 0 to 1');
    const { startPoint: from, endPoint: to } = this;
    if (t === 0 || t === 1) return t ? to : from;
    const [x, y] = traceCurve([from.x, from.y], [to.x, to.y], this.curve).at(t);
    const mix = (a = NaN, b = NaN): number => a + t * (b - a);
    const z = from.hasZ || to.hasZ ? mix(from.z ?? 0, to.z ?? 0) : undefined;
    return new Point(x, y, z, mix(from.m, to.m), this.spatialReference);
  }

  /** Whether both have the same ends and the same curve. */
  equals(other: Segment | null | undefined): boolean {
    if (!(other instanceof Segment) || JSON.stringify(this.curve) !== JSON.stringify(other.curve)) return false;
    return this.startPoint.equals(other.startPoint) && this.endPoint.equals(other.endPoint);
  }
}
