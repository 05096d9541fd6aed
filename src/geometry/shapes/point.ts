import type { SpatialReference } from '../crs/spatial-reference.js';
import { Envelope } from './envelope.js';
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
  withCoords(coords: Float64Array, spatialReference = this.spatialReference, hasZ = this.hasZ): Point {
    if (!coords.length) return new Point(null, spatialReference);
    return new Point(coords[0], coords[1], hasZ ? coords[2] : undefined, this.m, spatialReference);
  }
}
