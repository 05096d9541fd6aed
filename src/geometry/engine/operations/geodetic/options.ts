import type { GeodeticCurve } from '../../geodetic/curves/course.js';
import type { UnitInput } from '../../units.js';

export interface GeodeticOptions {
  /** The unit of the lengths, or the area, that are given and returned. By default metres. */
  unit?: UnitInput;
  /** The line between two vertices. By default `geodesic`. */
  curve?: GeodeticCurve;
}

export interface AzimuthOptions extends GeodeticOptions {
  /** The unit of the angles. By default degrees. */
  azimuthUnit?: UnitInput;
}
