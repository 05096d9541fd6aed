import type { PointInput } from '../point-and-envelope.js';
import type { SpatialReferenceLabel } from '../read-spatial-reference.js';
import { Segment } from './segment.js';

export interface LineSegmentFields {
  startPoint: PointInput;
  endPoint: PointInput;
  spatialReference?: SpatialReferenceLabel;
}

function fieldsOf(args: unknown[]): LineSegmentFields {
  if (args.length === 1) return (args[0] ?? {}) as LineSegmentFields;
  const [startPoint, endPoint, spatialReference] =
    typeof args[0] === 'number' ? [args.slice(0, 2), args.slice(2, 4), args[4]] : args;
  return { startPoint, endPoint, spatialReference } as LineSegmentFields;
}

/** A straight segment. */
export class LineSegment extends Segment {
  constructor(fields: LineSegmentFields);
  constructor(startPoint: PointInput, endPoint: PointInput, spatialReference?: SpatialReferenceLabel);
  constructor(x1: number, y1: number, x2: number, y2: number, spatialReference?: SpatialReferenceLabel);
  constructor(...args: unknown[]) {
    const { startPoint, endPoint, spatialReference } = fieldsOf(args);
    super(startPoint, endPoint, spatialReference);
  }

  get type(): 'line' {
    return 'line';
  }
}
