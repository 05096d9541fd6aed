import { type ShapeOptions, collectVertices } from './collect-vertices.js';
import { linearize } from './linearize.js';
import { Multipart, type PartsInput } from './multipart.js';
import type { SpatialReferenceLabel } from './read-spatial-reference.js';
import { type CoordsOptions, Vertices } from './vertices.js';

/** One or more paths. */
export class Polyline extends Multipart {
  constructor(
    paths?: PartsInput | ({ paths: PartsInput } & ShapeOptions) | Vertices,
    spatialReference?: SpatialReferenceLabel | ShapeOptions,
  ) {
    super(collectVertices(paths, spatialReference, 'paths'));
    Object.freeze(this);
  }

  /** @internal Adopts flat triples, unchecked. */
  static fromCoords(coords: Float64Array, options?: CoordsOptions): Polyline {
    return new Polyline(new Vertices(coords, options));
  }

  get type(): 'polyline' {
    return 'polyline';
  }

  get dimension(): number {
    return 1;
  }

  /** A copy of the vertices of each path, as `[x, y]` with any z and m. */
  get paths(): number[][][] {
    return this.partPositions(true);
  }

  override linearized(maxDeviation?: number): this {
    return this.curves ? (new Polyline(linearize(this, maxDeviation)) as this) : this;
  }

  /** @internal */
  withCoords(coords: Float64Array, changes?: CoordsOptions): Polyline {
    return Polyline.fromCoords(coords, { ...this.layout, ...changes });
  }
}
