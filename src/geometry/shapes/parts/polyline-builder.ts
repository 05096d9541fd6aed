import { Polyline } from '../polyline.js';
import { MultipartBuilder } from './multipart-builder.js';

/** Builds a polyline from parts that can be edited. */
export class PolylineBuilder extends MultipartBuilder<Polyline> {
  toGeometry(): Polyline {
    return new Polyline(this.parts, this.spatialReference);
  }

  get isSketchValid(): boolean {
    return !this.isEmpty && this.parts.every((part) => part.hasCurves || part.pointCount >= 2);
  }

  /** @internal */
  protected get keepsClosingPoint(): boolean {
    return true;
  }
}
