import { SceneError } from '../../core/scene-error.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import { Envelope, Point } from './point-and-envelope.js';
import { readSpatialReference } from './read-spatial-reference.js';
import { Shape } from './shape.js';
import type { Vertices } from './vertices.js';

const ONE_PART: readonly number[] = [0];

/** A shape that keeps its vertices in flat arrays. */
export abstract class VertexShape extends Shape {
  readonly spatialReference: SpatialReference | null;
  readonly hasZ: boolean;
  /** @internal */
  readonly coords: Float64Array;
  /** @internal */
  readonly partStarts: readonly number[];
  /** @internal One for each vertex, NaN where it has none. */
  readonly measures: Float64Array | null;
  #extent?: Envelope;

  protected constructor({ coords, options }: Vertices) {
    super();
    const { partStarts = ONE_PART } = options;
    this.spatialReference = readSpatialReference(options.spatialReference);
    this.hasZ = options.hasZ ?? false;
    this.coords = coords;
    this.partStarts = !coords.length ? [] : Array.isArray(partStarts) ? partStarts : Array.from(partStarts);
    this.measures = options.measures ?? null;
  }

  get isEmpty(): boolean {
    return !this.coords.length;
  }

  get hasM(): boolean {
    return !!this.measures;
  }

  get extent(): Envelope {
    return (this.#extent ??= Envelope.around(this.outermost(), this.hasZ, this.measures, this.spatialReference));
  }

  /** The number of vertices in all parts. A ring's first vertex counts again at its end. */
  get pointCount(): number {
    return this.coords.length / 3;
  }

  /** The vertex at `index`, counted through all parts. */
  point(index: number): Point {
    if (!(Number.isInteger(index) && index >= 0 && index < this.pointCount)) {
      throw new SceneError('out-of-range', `there is no point ${index} in a ${this.type} of ${this.pointCount}`);
    }
    const [x, y, z] = this.coords.subarray(index * 3, index * 3 + 3);
    return new Point(x, y, this.hasZ ? z : undefined, this.measures?.[index], this.spatialReference);
  }

  /** @internal The index after a part's last vertex. */
  partEnd(part: number): number {
    return this.partStarts[part + 1] ?? this.pointCount;
  }

  /** @internal The vertices from `start` up to `end`, as arrays of x, y and any z, and any m if asked. */
  positions(start: number, end: number, withM = false): number[][] {
    const { coords, hasZ, measures } = this;
    const list: number[][] = [];
    for (let i = start; i < end; i++) {
      const at = i * 3;
      const position = hasZ ? [coords[at], coords[at + 1], coords[at + 2]] : [coords[at], coords[at + 1]];
      if (withM && measures) position.push(measures[i]);
      list.push(position);
    }
    return list;
  }

  /** @internal Triples that reach as far as the shape does. */
  protected outermost(): ArrayLike<number> {
    return this.coords;
  }
}
