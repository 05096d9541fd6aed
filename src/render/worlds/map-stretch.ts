import { RAD } from '../../core/angles.js';
import { EQUATORIAL_RADIUS, type Vec3 } from '../../core/ellipsoid.js';
import type { World } from './world.js';

/** World units for each metre on the ground at a place: 1 on the globe, and more where a map stretches. */
export function mapStretch(world: World, lon: number, lat: number): number {
  if (!world.flat) return 1;
  const step = lat > 0 ? -0.001 : 0.001;
  const [a, b] = [lat, lat + step].map((y) => world.place<Vec3>(lon, y, 0, [0, 0, 0]));
  return Math.hypot(a[0] - b[0], a[1] - b[1]) / (0.001 * RAD * EQUATORIAL_RADIUS) || 1;
}
