import type { PartSource } from './collect-vertices.js';
import { type SegmentCurve, traceCurve } from './curve.js';
import type { PointInput } from './point-and-envelope.js';
import { VertexShape } from './vertex-shape.js';
import type { CoordsOptions, Vertices } from './vertices.js';

/** The positions of one part, or of several. */
export type PartsInput = PartSource | readonly PointInput[] | readonly (PartSource | readonly PointInput[])[];

/** What polylines and polygons share: parts made of straight or curved segments. */
export abstract class Multipart extends VertexShape {
  /** @internal Curves, by the index of the vertex at which they end. */
  readonly curves: ReadonlyMap<number, SegmentCurve> | null;
  /** @internal Whether it was read as a MultiLineString or MultiPolygon. */
  readonly multi: boolean;

  protected constructor(vertices: Vertices) {
    super(vertices);
    this.curves = vertices.options.curves?.size ? vertices.options.curves : null;
    this.multi = vertices.options.multi ?? false;
  }

  override get hasCurves(): boolean {
    return !!this.curves;
  }

  /** The number of paths or rings. */
  get partCount(): number {
    return this.partStarts.length;
  }

  /** @internal What goes with its coordinates. */
  get layout(): CoordsOptions {
    const { partStarts, hasZ, measures, curves, multi, spatialReference } = this;
    return { partStarts, hasZ, measures, curves, multi, spatialReference };
  }

  /** @internal */
  partPositions(withM = false): number[][][] {
    return this.partStarts.map((start, part) => this.positions(start, this.partEnd(part), withM));
  }

  /** @internal */
  protected override outermost(): ArrayLike<number> {
    const { coords, curves } = this;
    if (!curves) return coords;
    const reach = Array.from(coords);
    for (const [end, curve] of curves) {
      const at = end * 3;
      const trace = traceCurve([coords[at - 3], coords[at - 2]], [coords[at], coords[at + 1]], curve);
      for (const t of trace.extremes) reach.push(...trace.at(t), coords[at + 2]);
    }
    return reach;
  }
}
