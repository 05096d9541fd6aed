import { Polygon } from '../polygon.js';
import { MultipartBuilder } from './multipart-builder.js';

/** Builds a polygon from parts that can be edited. Each part is closed into a ring, and one inside another is a hole. */
export class PolygonBuilder extends MultipartBuilder<Polygon> {
  toGeometry(): Polygon {
    return new Polygon(this.parts, this.spatialReference);
  }

  get isSketchValid(): boolean {
    return !this.isEmpty && this.parts.every((part) => part.hasCurves || part.pointCount >= 3);
  }

  /** @internal */
  protected get keepsClosingPoint(): boolean {
    return false;
  }
}
