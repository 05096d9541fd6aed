import type { SegmentCurve } from '../curve.js';
import { Point, type PointInput } from '../point-and-envelope.js';
import type { SpatialReferenceLabel } from '../read-spatial-reference.js';
import type { LineSegmentFields } from './line-segment.js';
import { Segment, commonReference, toVertex } from './segment.js';

export interface CubicBezierSegmentFields extends LineSegmentFields {
  controlPoint1: PointInput;
  controlPoint2: PointInput;
}

/** A cubic Bézier curve. Only the x and y of its control points count. */
export class CubicBezierSegment extends Segment {
  /** @internal */
  declare readonly curve: Extract<SegmentCurve, { kind: 'bezier' }>;

  constructor(fields: CubicBezierSegmentFields);
  constructor(
    startPoint: PointInput,
    controlPoint1: PointInput,
    controlPoint2: PointInput,
    endPoint: PointInput,
    spatialReference?: SpatialReferenceLabel,
  );
  constructor(...args: unknown[]) {
    const fields = (args[0] ?? {}) as CubicBezierSegmentFields;
    const values =
      args.length > 1
        ? args
        : [fields.startPoint, fields.controlPoint1, fields.controlPoint2, fields.endPoint, fields.spatialReference];
    const reference = commonReference(values[4], values.slice(0, 4));
    const [start, first, second, end] = [0, 1, 2, 3].map((i) => toVertex(values[i], reference));
    const bare = (point: Point): PointInput => ({ x: point.x, y: point.y, z: point.z, m: point.m });
    super(bare(start), bare(end), reference, {
      kind: 'bezier',
      control1: [first.x, first.y],
      control2: [second.x, second.y],
    });
  }

  get type(): 'cubic-bezier' {
    return 'cubic-bezier';
  }

  get controlPoint1(): Point {
    return new Point(this.curve.control1, this.spatialReference);
  }

  get controlPoint2(): Point {
    return new Point(this.curve.control2, this.spatialReference);
  }
}
