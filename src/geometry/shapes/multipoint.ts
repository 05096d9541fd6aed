import { type ShapeOptions, collectVertices } from './collect-vertices.js';
import type { Point, PointInput } from './point-and-envelope.js';
import type { SpatialReferenceLabel } from './read-spatial-reference.js';
import { VertexShape } from './vertex-shape.js';
import { type CoordsOptions, Vertices } from './vertices.js';

/** Several places as one geometry. */
export class Multipoint extends VertexShape {
  constructor(
    points?: readonly PointInput[] | ({ points: readonly PointInput[] } & ShapeOptions) | Vertices,
    spatialReference?: SpatialReferenceLabel | ShapeOptions,
  ) {
    super(collectVertices(points, spatialReference, 'points'));
    Object.freeze(this);
  }

  /** @internal Adopts flat triples, unchecked. */
  static fromCoords(coords: Float64Array, options?: CoordsOptions): Multipoint {
    return new Multipoint(new Vertices(coords, options));
  }

  get type(): 'multipoint' {
    return 'multipoint';
  }

  get dimension(): number {
    return 0;
  }

  /** A new array of the points. */
  get points(): Point[] {
    return Array.from({ length: this.pointCount }, (_, i) => this.point(i));
  }

  /** @internal */
  withCoords(coords: Float64Array, changes?: CoordsOptions): Multipoint {
    const { measures, spatialReference, hasZ } = this;
    return Multipoint.fromCoords(coords, { measures, spatialReference, hasZ, ...changes });
  }
}
