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
    if (x == null || typeof x === 'object') {
      label = y === undefined ? (x as Partial<Point> | null)?.spatialReference : y;
      const values = Array.isArray(x) ? x : x ? namedOrdinates(x) : [];
      if (values.length && !(x as Partial<Point>).isEmpty) [x, y, z, m] = values;
      else source = z = m = undefined;
    } else if (label === undefined) {
      if (typeof m === 'object' || typeof m === 'string') [label, m] = [m, undefined];
      else if (m === undefined && (typeof z === 'object' || typeof z === 'string')) [label, z] = [z, undefined];
    }
    if (typeof source === 'number' && !(Number.isFinite(x) && Number.isFinite(y))) source = `${x} ${y}`;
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
    return this.isEmpty ? new Float64Array(0) : Float64Array.of(this.x, this.y, this.z ?? 0);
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
