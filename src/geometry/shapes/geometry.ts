import { readGeometry } from '../codecs/read-geometry.js';
import { collect, type GeometryCollection } from './geometry-collection.js';
import type { Multipoint } from './multipoint.js';
import type { Envelope, Point } from './point-and-envelope.js';
import type { Polygon } from './polygon.js';
import type { Polyline } from './polyline.js';
import type { SpatialReferenceLabel } from './read-spatial-reference.js';
import { Shape } from './shape.js';

/** Any of the six kinds, told apart by `type`. */
export type AnyGeometry = Point | Multipoint | Polyline | Polygon | Envelope | GeometryCollection;
/** A geometry, GeoJSON or Esri JSON (as an object or as text), or WKT. */
export type GeometryInput = Shape | object | string;

/** The common type of all shapes. They are immutable. */
export abstract class Geometry extends Shape {
  /**
   * Reads GeoJSON, Esri JSON or WKT. `spatialReference` labels the coordinates and does not project them; null is a
   * local plane. Without it, the label is the one in the value, or else WGS 84.
   */
  static from(value: GeometryInput, spatialReference?: SpatialReferenceLabel): AnyGeometry {
    return readGeometry(value, collect, spatialReference);
  }

  static override [Symbol.hasInstance](value: unknown): value is Geometry {
    return value instanceof Shape;
  }
}
