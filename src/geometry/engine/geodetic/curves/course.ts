import type { XY } from '../../figure.js';
import type { Globe, Leg } from '../globe.js';

/** A line between two points on the globe. */
export interface Course extends Leg {
  /** The place a share of the way along. */
  at(share: number): XY;
}

/** A kind of line. Its functions take coordinates of the globe's spatial reference, and give places. */
export interface CurveKind {
  between(globe: Globe, from: XY, to: XY): Course;
  travel(globe: Globe, from: XY, azimuth: number, distance: number): XY;
}

/** The line that a geodetic operation takes between two vertices. `rhumb` is another name for `loxodrome`. */
export type GeodeticCurve =
  'geodesic' | 'loxodrome' | 'rhumb' | 'great-elliptic' | 'normal-section' | 'shape-preserving';

export function geodesicCourse(globe: Globe, from: XY, to: XY): Course {
  const { distance, azimuth1, azimuth2 } = globe.inverse(from, to);
  const line = globe.line(from, azimuth1);
  return { distance, azimuth1, azimuth2, at: (share) => line(share * distance) };
}

export const GEODESIC: CurveKind = {
  between: (globe, from, to) => geodesicCourse(globe, globe.toLonLat(from), globe.toLonLat(to)),
  travel: (globe, from, azimuth, distance) => globe.direct(globe.toLonLat(from), azimuth, distance),
};
