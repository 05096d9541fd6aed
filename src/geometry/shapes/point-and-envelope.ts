// A point's extent is an envelope, and an envelope's centre is a point, so the two share a module.
import type { SpatialReference } from '../crs/spatial-reference.js';
import { type EnvelopeFields, fieldsOf, range } from './envelope-fields.js';
import { type SpatialReferenceLabel, readSpatialReference } from './read-spatial-reference.js';
import { Shape } from './shape.js';
import { type CoordsOptions, namedOrdinates, readOptional, readOrdinate } from './vertices.js';

type Reference = Exclude<SpatialReferenceLabel, number>;

/** One position: `[x, y, z?, m?]`, a `Point`, or named fields. */
export type PointInput =
  | ArrayLike<number>
  | { x: number; y: number; z?: number; m?: number; spatialReference?: SpatialReferenceLabel }
  | { lon: number; lat: number; height?: number }
  | { lng: number; lat: number; height?: number }
  | { longitude: number; latitude: number; height?: number };

function isLabel(value: unknown): boolean {
  return typeof value === 'object' || (typeof value === 'string' && /[:=[(]/.test(value));
}

/** One place. In a geographic spatial reference, x is the longitude. `new Point()` is empty. */
export class Point extends Shape {
  /** NaN in an empty point, as is `y`. */
  readonly x: number;
  readonly y: number;
  readonly z: number | undefined;
  /** A measure, such as a distance along a route or a time. */
  readonly m: number | undefined;
  readonly spatialReference: SpatialReference | null;

  constructor(position?: PointInput | null, spatialReference?: SpatialReferenceLabel);
  constructor(x: number, y: number, spatialReference?: Reference);
  constructor(x: number, y: number, z?: number, spatialReference?: Reference);
  constructor(x: number, y: number, z?: number, m?: number, spatialReference?: SpatialReferenceLabel);
  constructor(x?: unknown, y?: unknown, z?: unknown, m?: unknown, label?: unknown) {
    super();
    let source = x;
    if (x == null ? typeof y !== 'number' : typeof x === 'object') {
      label = y === undefined ? (x as Partial<Point> | null)?.spatialReference : y;
      const values = Array.isArray(x) ? x : x ? namedOrdinates(x) : [];
      if (!values.length || (x as Partial<Point>).isEmpty) source = undefined;
      x = values[0];
      y = values[1];
      z = values[2];
      m = values[3];
    } else {
      if (label === undefined && isLabel(m)) [label, m] = [m, undefined];
      else if (label === undefined && m === undefined && isLabel(z)) [label, z] = [z, undefined];
      // What an error will show is put together only if one is likely.
      if (!Number.isFinite(x) || !Number.isFinite(y) || (z !== undefined && !Number.isFinite(z)))
        source = [x, y, z].join(' ').trim();
    }
    this.x = source === undefined ? NaN : readOrdinate(x, source);
    this.y = source === undefined ? NaN : readOrdinate(y, source);
    this.z = readOptional(z, source);
    this.m = readOptional(m, source);
    this.spatialReference = readSpatialReference(label);
    Object.freeze(this);
  }

  /** @internal */
  static fromCoords(coords: ArrayLike<number>, { hasZ, measures, spatialReference }: CoordsOptions = {}): Point {
    if (!coords.length) return new Point(null, spatialReference);
    return new Point(coords[0], coords[1], hasZ ? coords[2] : undefined, measures?.[0], spatialReference);
  }

  get type(): 'point' {
    return 'point';
  }

  get dimension(): number {
    return 0;
  }

  get isEmpty(): boolean {
    return Number.isNaN(this.x);
  }

  get hasZ(): boolean {
    return this.z !== undefined;
  }

  get hasM(): boolean {
    return this.m !== undefined;
  }

  get extent(): Envelope {
    return Envelope.around(this.coords, this.hasZ, this.hasM ? [this.m!] : null, this.spatialReference);
  }

  /** @internal Made on each call, since a typed array would be most of a point's memory. */
  get coords(): Float64Array {
    if (this.isEmpty) return new Float64Array(0);
    const coords = new Float64Array(3);
    coords[0] = this.x;
    coords[1] = this.y;
    coords[2] = this.z ?? 0;
    return coords;
  }

  /** @internal */
  get partStarts(): readonly number[] {
    return this.isEmpty ? [] : [0];
  }

  /** @internal */
  withCoords(
    coords: Float64Array,
    { spatialReference = this.spatialReference, hasZ = this.hasZ }: CoordsOptions = {},
  ): Point {
    if (!coords.length) return new Point(null, spatialReference);
    return new Point(coords[0], coords[1], hasZ ? coords[2] : undefined, this.m, spatialReference);
  }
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
  withCoords(coords: Float64Array, changes: CoordsOptions = {}): Envelope {
    const { spatialReference = this.spatialReference, hasZ = this.hasZ } = changes;
    const box = Envelope.around(coords, hasZ, [this.mmin ?? NaN, this.mmax ?? NaN], spatialReference);
    return hasZ && this.hasZ ? new Envelope({ ...box, zmax: this.zmax! + (box.zmax! - this.zmin!) }) : box;
  }
}
