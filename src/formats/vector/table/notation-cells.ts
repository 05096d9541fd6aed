import { parseCoordinate } from '../../../geometry/notation/index.js';
import { Geometry } from '../../../geometry/shapes/index.js';
import { flatPoint, type FlatGeometry } from '../records/flat-geometry.js';
import { fromShape } from '../records/shape-bridge.js';

export const readWkt = (text: string): FlatGeometry | null => fromShape(Geometry.from(text, null));

/** MGRS, USNG, UTM, or degrees with hemisphere letters. */
export function readNotation(text: string): FlatGeometry {
  const { x, y } = parseCoordinate(text);
  return flatPoint(x, y);
}
