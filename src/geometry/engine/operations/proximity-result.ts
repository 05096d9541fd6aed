import type { Point } from '../../shapes/point-and-envelope.js';

/** The closest place on a geometry. */
export interface ProximityResult {
  coordinate: Point;
  distance: number;
  /** The path or ring, counted through all members of a collection. -1 for a place inside an area. */
  partIndex: number;
  /** The vertex in that part, or the one where the segment begins. -1 for a place inside an area. */
  pointIndex: number;
}
