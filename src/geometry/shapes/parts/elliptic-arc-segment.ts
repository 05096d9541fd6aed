import { RAD } from '../../../core/angles.js';
import { SceneError, invalid } from '../../../core/scene-error.js';
import { type Arc, type SegmentCurve, type Vec2, arcOf, arcPoint } from '../curve.js';
import { Point, type PointInput } from '../point-and-envelope.js';
import type { SpatialReferenceLabel } from '../read-spatial-reference.js';
import { fitArc } from './fit-arc.js';
import type { LineSegmentFields } from './line-segment.js';
import { Segment, commonReference, toVertex } from './segment.js';

interface EllipseFields {
  semiMajorAxis: number;
  /** The minor axis over the major, above 0 and up to 1. The default, 1, is a circle. */
  minorMajorRatio?: number;
  /** Degrees counter-clockwise from the x axis to the major axis. */
  rotationAngle?: number;
  spatialReference?: SpatialReferenceLabel;
}

/** An arc around a centre, between two ends, or through three points. */
export type EllipticArcSegmentFields =
  | (EllipseFields & { centerPoint: PointInput; startAngle?: number; centralAngle?: number })
  | (EllipseFields & LineSegmentFields & { isMinor?: boolean; isCounterClockwise?: boolean })
  | (LineSegmentFields & { interiorPoint: PointInput });

type Fields = Record<string, unknown>;

function readAngle(value: unknown, name: string): number {
  if (Number.isFinite(value)) return (value as number) * RAD;
  throw invalid(value, `a ${name} in degrees`);
}

function readEllipse({ rotationAngle = 0, semiMajorAxis, minorMajorRatio = 1 }: Fields): [number, number, number] {
  const [axis, ratio] = [semiMajorAxis as number, minorMajorRatio as number];
  if (!(Number.isFinite(axis) && axis > 0)) throw invalid(axis, 'a semiMajorAxis above 0');
  if (!(Number.isFinite(ratio) && ratio > 0 && ratio <= 1))
    throw invalid(ratio, 'a minorMajorRatio above 0 and up to 1');
  return [readAngle(rotationAngle, 'rotationAngle'), axis, ratio];
}

function aroundCenter(fields: Fields): Fields {
  const spatialReference = commonReference(fields.spatialReference, [fields.centerPoint]);
  const { x, y, z, m } = toVertex(fields.centerPoint, spatialReference);
  const ellipse = readEllipse(fields);
  const [rotation, major, ratio] = ellipse;
  const start = readAngle(fields.startAngle ?? 0, 'startAngle');
  const sweep = readAngle(fields.centralAngle ?? 360, 'centralAngle');
  if (Math.abs(sweep) > 360 * RAD) throw invalid(fields.centralAngle, 'a centralAngle from -360 to 360');
  // Dropping the noise of sine and cosine lets an end at a round position connect to its neighbour.
  const decimals = Math.min(100, Math.max(0, 14 - Math.ceil(Math.log10(Math.abs(x) + Math.abs(y) + major))));
  const at = (angle: number): unknown[] => [
    ...arcPoint({ center: [x, y], major, ratio, rotation }, angle).map((value) => Number(value.toFixed(decimals)) + 0),
    z,
    m,
  ];
  const curve: SegmentCurve = {
    kind: 'arc',
    center: [x, y],
    minor: Math.abs(sweep) <= Math.PI,
    clockwise: sweep < 0,
    ellipse,
  };
  return { startPoint: at(start), endPoint: at(start + (sweep % (360 * RAD))), curve, spatialReference };
}

/** The ends, curve and spatial reference that any form of the constructor's fields describes. */
function resolve(fields: Fields): Fields {
  if (fields.curve) return fields;
  if (fields.centerPoint) return aroundCenter(fields);
  if (!fields.startPoint) {
    throw new SceneError('invalid-value', 'an EllipticArcSegment takes one object, with a centerPoint or a startPoint');
  }
  const { startPoint, endPoint, interiorPoint, isMinor = true, isCounterClockwise = true } = fields;
  const spatialReference = commonReference(fields.spatialReference, [startPoint, endPoint, interiorPoint]);
  const xy = (input: unknown): Vec2 => {
    const { x, y } = toVertex(input, spatialReference);
    return [x, y];
  };
  const [from, to] = [xy(startPoint), xy(endPoint)];
  if (!interiorPoint && String(from) === String(to)) {
    throw new SceneError('invalid-geometry', 'ends that coincide do not place an ellipse: give a centerPoint instead');
  }
  const curve: SegmentCurve = interiorPoint
    ? { kind: 'through', interior: xy(interiorPoint) }
    : fitArc(from, to, !!isMinor, !isCounterClockwise, readEllipse(fields));
  if (interiorPoint && !arcOf(from, to, curve))
    throw new SceneError('invalid-geometry', 'no arc passes through three points on one line');
  return { startPoint, endPoint, curve, spatialReference };
}

/** Part of an ellipse or circle. Its angles are degrees, counter-clockwise. */
export class EllipticArcSegment extends Segment {
  constructor(fields: EllipticArcSegmentFields) {
    const { startPoint, endPoint, spatialReference, curve } = resolve({ ...fields });
    super(
      startPoint as PointInput,
      endPoint as PointInput,
      spatialReference as SpatialReferenceLabel,
      curve as SegmentCurve,
    );
  }

  /** An arc of a circle. A negative `centralAngle` runs clockwise. */
  static createCircularEllipticArc(
    centerPoint: PointInput,
    radius: number,
    startAngle: number,
    centralAngle: number,
    spatialReference?: SpatialReferenceLabel,
  ): EllipticArcSegment {
    return new EllipticArcSegment({ centerPoint, semiMajorAxis: radius, startAngle, centralAngle, spatialReference });
  }

  /** @internal */
  static fromCurve(startPoint: Point, endPoint: Point, curve: SegmentCurve): EllipticArcSegment {
    return new EllipticArcSegment({ startPoint, endPoint, curve } as unknown as EllipticArcSegmentFields);
  }

  get type(): 'elliptic-arc' {
    return 'elliptic-arc';
  }

  get centerPoint(): Point {
    return new Point(this.#arc.center, this.spatialReference);
  }

  get semiMajorAxis(): number {
    return this.#arc.major;
  }

  get semiMinorAxis(): number {
    return this.#arc.major * this.#arc.ratio;
  }

  get minorMajorRatio(): number {
    return this.#arc.ratio;
  }

  get rotationAngle(): number {
    return this.#arc.rotation / RAD;
  }

  /** The parametric angle of the start, from the major axis, from -180 to 180. */
  get startAngle(): number {
    return this.#arc.start / RAD;
  }

  /** How far it turns; negative is clockwise. */
  get centralAngle(): number {
    return this.#arc.sweep / RAD;
  }

  get endAngle(): number {
    return this.startAngle + this.centralAngle;
  }

  get isCircular(): boolean {
    return this.#arc.ratio === 1;
  }

  get isCounterClockwise(): boolean {
    return this.#arc.sweep > 0;
  }

  /** An arc that has collapsed to a straight line has no size and does not turn. */
  get #arc(): Arc {
    const { startPoint: from, endPoint: to } = this;
    const arc = arcOf([from.x, from.y], [to.x, to.y], this.curve!);
    return (
      arc ?? { center: [(from.x + to.x) / 2, (from.y + to.y) / 2], major: 0, ratio: 1, rotation: 0, start: 0, sweep: 0 }
    );
  }
}
