import type { SpatialReference } from '../crs/spatial-reference.js';
import { sharedReference } from './collect-vertices.js';
import { Point } from './point.js';
import { type SpatialReferenceLabel, readSpatialReference } from './read-spatial-reference.js';
import { Shape } from './shape.js';
import { invalidGeometry, readOptional, readOrdinate } from './vertices.js';

export interface EnvelopeFields {
  xmin: number;
  ymin: number;
  xmax: number;
  ymax: number;
  zmin?: number;
  zmax?: number;
  mmin?: number;
  mmax?: number;
  spatialReference?: SpatialReferenceLabel;
}

function range(values: ArrayLike<number>, first: number, stride: number): [min: number, max: number] | [] {
  let [min, max] = [Infinity, -Infinity];
  for (let i = first; i < values.length; i += stride) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return min <= max ? [min, max] : [];
}

function fieldsOf(args: unknown[]): Record<string, unknown> {
  const [first, label] = args;
  if (args.length > 3 || typeof first === 'number') return fieldsOf([args.slice(0, 4), args[4]]);
  if (first instanceof Point && label instanceof Point) {
    const [xmin, xmax] = range([first.x, label.x], 0, 1);
    const [ymin, ymax] = range([first.y, label.y], 0, 1);
    const spatialReference = sharedReference(first.spatialReference, label.spatialReference);
    return { xmin, ymin, xmax, ymax, zmin: first.z, zmax: label.z, mmin: first.m, mmax: label.m, spatialReference };
  }
  let fields = { ...(first as object) } as Record<string, unknown>;
  if (Array.isArray(first)) {
    if (first.length !== 4 && first.length !== 6) throw invalidGeometry(first, 'a box of four or six numbers');
    const half = first.length / 2;
    const [[xmin, ymin, zmin], [xmax, ymax, zmax]] = [first.slice(0, half), first.slice(half)];
    fields = { xmin, ymin, zmin, xmax, ymax, zmax };
  } else if (first != null && !('xmin' in fields)) {
    throw invalidGeometry(first, 'an envelope: it needs xmin, ymin, xmax and ymax');
  }
  return label === undefined ? fields : { ...fields, spatialReference: label };
}

/**
 * An upright box. In a geographic spatial reference it runs eastward, so one from 170 to -170 is 20° wide.
 * `new Envelope()` is empty, with NaN for its sides.
 */
export class Envelope extends Shape {
  readonly xmin: number = NaN;
  readonly ymin: number = NaN;
  readonly xmax: number = NaN;
  readonly ymax: number = NaN;
  readonly zmin: number | undefined;
  readonly zmax: number | undefined;
  readonly mmin: number | undefined;
  readonly mmax: number | undefined;
  readonly spatialReference: SpatialReference | null;

  constructor(box?: EnvelopeFields | readonly number[] | null, spatialReference?: SpatialReferenceLabel);
  constructor(xmin: number, ymin: number, xmax: number, ymax: number, spatialReference?: SpatialReferenceLabel);
  constructor(corner: Point, opposite: Point);
  constructor(...args: unknown[]) {
    super();
    const box = fieldsOf(args);
    this.spatialReference = readSpatialReference(box.spatialReference);
    const sides = [box.xmin, box.ymin, box.xmax, box.ymax];
    if (sides.some((side) => readOptional(side, sides) !== undefined)) {
      const [x1, y1, x2, y2] = sides.map((side) => readOrdinate(side, sides));
      const eastward = y1 <= y2 && x1 <= 180 && x2 >= -180 && this.spatialReference?.isGeographic;
      [this.xmin, this.xmax] = x1 <= x2 || eastward ? [x1, x2] : [x2, x1];
      [this.ymin, this.ymax] = y1 <= y2 ? [y1, y2] : [y2, y1];
    }
    const span = (...ends: unknown[]): number[] =>
      range(
        ends.map((end) => readOptional(end, ends) ?? NaN),
        0,
        1,
      );
    [this.zmin, this.zmax] = span(box.zmin, box.zmax);
    [this.mmin, this.mmax] = span(box.mmin, box.mmax);
    Object.freeze(this);
  }

  /** @internal The box around flat triples. */
  static around(
    coords: ArrayLike<number>,
    hasZ: boolean,
    measures: ArrayLike<number> | null,
    spatialReference: SpatialReference | null,
  ): Envelope {
    const [[xmin = NaN, xmax = NaN], [ymin = NaN, ymax = NaN]] = [range(coords, 0, 3), range(coords, 1, 3)];
    const [[zmin, zmax], [mmin, mmax]] = [range(hasZ ? coords : [], 2, 3), range(measures ?? [], 0, 1)];
    return new Envelope({ xmin, ymin, xmax, ymax, zmin, zmax, mmin, mmax, spatialReference });
  }

  get type(): 'envelope' {
    return 'envelope';
  }

  get dimension(): number {
    return 2;
  }

  get isEmpty(): boolean {
    return Number.isNaN(this.xmin);
  }

  get hasZ(): boolean {
    return this.zmin !== undefined;
  }

  get hasM(): boolean {
    return this.mmin !== undefined;
  }

  get extent(): Envelope {
    return this;
  }

  get width(): number {
    return this.#east - this.xmin;
  }

  get height(): number {
    return this.ymax - this.ymin;
  }

  get center(): Point {
    if (this.isEmpty) return new Point(null, this.spatialReference);
    const x = (this.xmin + this.#east) / 2;
    const z = this.hasZ ? (this.zmin! + this.zmax!) / 2 : undefined;
    return new Point(
      [this.xmin > this.xmax && x > 180 ? x - 360 : x, (this.ymin + this.ymax) / 2, z!],
      this.spatialReference,
    );
  }

  get #east(): number {
    return this.xmin > this.xmax ? this.xmax + 360 : this.xmax;
  }

  /** @internal A closed counter-clockwise ring at `zmin`. Across 180° its east side lies beyond 180. */
  get coords(): Float64Array {
    const { xmin, ymin, ymax, zmin: z = 0 } = this;
    const east = this.#east;
    return new Float64Array(
      this.isEmpty ? [] : [xmin, ymin, z, east, ymin, z, east, ymax, z, xmin, ymax, z, xmin, ymin, z],
    );
  }

  /** @internal */
  get partStarts(): readonly number[] {
    return this.isEmpty ? [] : [0];
  }

  /** @internal The box around the given coordinates, as deep as this one. */
  withCoords(coords: Float64Array, spatialReference = this.spatialReference, hasZ = this.hasZ): Envelope {
    const box = Envelope.around(coords, hasZ, [this.mmin ?? NaN, this.mmax ?? NaN], spatialReference);
    return hasZ && this.hasZ ? new Envelope({ ...box, zmax: this.zmax! + (box.zmax! - this.zmin!) }) : box;
  }
}
