import type { Path, XY } from '../figure.js';
import { turnAt } from './plane.js';

const MAX_SEGMENTS = 256;
const MAX_TURNING = 12 * Math.PI;

/**
 * Divides a line into stretches to buffer one by one. The raw outline of a whole track that circles or wanders would
 * cross itself a quadratic number of times. The `lengthOf` a stretch's segments add up to little over 1.
 */
export function stretchesOf(path: Path, lengthOf: (a: XY, b: XY) => number = () => 0): Path[] {
  const stretches = [[path[0]]];
  for (let i = 1, length = 0, turning = 0; i < path.length; i++) {
    if (length > 1 || turning > MAX_TURNING || stretches.at(-1)!.length > MAX_SEGMENTS) {
      stretches.push([path[i - 1]]);
      length = turning = 0;
    }
    stretches.at(-1)!.push(path[i]);
    length += lengthOf(path[i - 1], path[i]);
    if (i > 1) turning += Math.abs(turnAt(path[i - 2], path[i - 1], path[i]));
  }
  return stretches;
}
