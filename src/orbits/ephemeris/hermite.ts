import type { Numbers } from '../../core/ellipsoid.js';

/**
 * The weights of the first position, the first velocity, the second position and the second velocity
 * in the cubic that joins two states `seconds` apart, at a `fraction` of the way.
 */
export function hermiteWeights<T extends Numbers>(fraction: number, seconds: number, out: T): T {
  const rest = 1 - fraction;
  out[2] = fraction * fraction * (3 - 2 * fraction);
  out[0] = 1 - out[2];
  out[1] = fraction * rest * rest * seconds;
  out[3] = -fraction * fraction * rest * seconds;
  return out;
}
