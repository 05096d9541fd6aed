import { closeRings } from './close-rings.js';
import { type ShapeOptions, collectVertices } from './collect-vertices.js';
import { linearize } from './linearize.js';
import { Multipart, type PartsInput } from './multipart.js';
import { nestRings, ringArea } from './nest-rings.js';
import type { SpatialReferenceLabel } from './read-spatial-reference.js';
import { type CoordsOptions, Vertices } from './vertices.js';

/** One or more areas, with any holes. Open rings are closed, and a ring inside another is its hole. */
export class Polygon extends Multipart {
  /** @internal Whether its holes were stated, as in GeoJSON and WKT, and not found by nesting. */
  readonly statesGroups: boolean;
  #groups: CoordsOptions['ringGroups'];

  constructor(
    rings?: PartsInput | ({ rings: PartsInput } & ShapeOptions) | Vertices,
    spatialReference?: SpatialReferenceLabel | ShapeOptions,
  ) {
    const vertices = closeRings(collectVertices(rings, spatialReference, 'rings'));
    super(vertices);
    this.#groups = vertices.options.ringGroups;
    this.statesGroups = vertices.options.statesGroups ?? !!this.#groups;
    Object.freeze(this);
  }

  /** @internal Adopts flat triples, unchecked. They are copied only if a ring has to be closed. */
  static fromCoords(coords: Float64Array, options?: CoordsOptions): Polygon {
    return new Polygon(new Vertices(coords, options));
  }

  get type(): 'polygon' {
    return 'polygon';
  }

  get dimension(): number {
    return 2;
  }

  /** A copy of the vertices of each closed ring, as `[x, y]` with any z and m, wound as they were given. */
  get rings(): number[][][] {
    return this.partPositions(true);
  }

  /** @internal Part indexes as `[outer, ...holes][]`. Rings may wind either way. */
  ringGroups(): readonly (readonly number[])[] {
    return (this.#groups ??= nestRings(this.linearized()));
  }

  /** @internal For each ring, whether it must be turned for outer rings to wind as asked and holes the other way. */
  misWound(outerClockwise: boolean): boolean[] {
    const flat = this.linearized();
    const turn: boolean[] = [];
    for (const group of this.ringGroups()) {
      group.forEach((part, i) => {
        const area = ringArea(flat.coords, flat.partStarts[part], flat.partEnd(part));
        turn[part] = outerClockwise === (i === 0) ? area > 0 : area < 0;
      });
    }
    return turn;
  }

  override linearized(maxDeviation?: number): this {
    if (!this.curves) return this;
    const { coords, options } = linearize(this, maxDeviation);
    return Polygon.fromCoords(coords, {
      ...options,
      ringGroups: this.#groups,
      statesGroups: this.statesGroups,
    }) as this;
  }

  /** @internal */
  withCoords(coords: Float64Array, changes?: CoordsOptions): Polygon {
    const groups = { ringGroups: this.ringGroups(), statesGroups: this.statesGroups };
    return Polygon.fromCoords(coords, { ...this.layout, ...groups, ...changes });
  }
}
