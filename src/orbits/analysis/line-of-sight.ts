import { RAD, clamp } from '../../core/angles.js';
import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS, ecefToGeodetic, type Position } from '../../core/ellipsoid.js';
import type { PositionInput } from '../../core/positions.js';
import { parseLength } from '../../core/units.js';
import { fromEcef, toEcef } from './ecef.js';

const STRETCH = 1 / (1 - ECCENTRICITY_SQUARED);
/** A station on the ellipsoid must not be lost to rounding. */
const ROUNDING = 1e-3;
const place: Position = [0, 0, 0];

/**
 * @internal Whether a segment stays `clearance` above the ellipsoid. Its ends are `a[i…]` and `b[j…]`, in any frame
 * whose z is the Earth's axis.
 */
export function isClear(a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number, clearance: number): boolean {
  const x = a[i];
  const y = a[i + 1];
  const z = a[i + 2];
  const dx = b[j] - x;
  const dy = b[j + 1] - y;
  const dz = b[j + 2] - z;
  // Stretched along its axis the Earth is a sphere, and heights change by under 0.4%: that decides most cases.
  const squared = dx * dx + dy * dy + dz * dz * STRETCH || 1;
  let t = clamp(-(x * dx + y * dy + z * dz * STRETCH) / squared, 0, 1);
  const rough = Math.sqrt((x + t * dx) ** 2 + (y + t * dy) ** 2 + (z + t * dz) ** 2 * STRETCH) - EQUATORIAL_RADIUS;
  if (Math.abs(rough - clearance) > 0.004 * Math.abs(rough) + 1) return rough > clearance;
  // Newton's method: the lowest point is where the segment is level.
  for (let step = 0; step < 3; step++) {
    const [lon, lat, height] = ecefToGeodetic(x + t * dx, y + t * dy, z + t * dz, place);
    const climb =
      Math.cos(lat * RAD) * (dx * Math.cos(lon * RAD) + dy * Math.sin(lon * RAD)) + dz * Math.sin(lat * RAD);
    t = clamp(t - (climb * (EQUATORIAL_RADIUS + height)) / squared, 0, 1);
  }
  return place[2] >= clearance - ROUNDING;
}

export interface SightOptions {
  /** The height that the whole line, with its ends, must keep. By default the surface, or an end that lies below it. */
  clearance?: number | string | null;
}

/** Whether the straight line between two positions clears the WGS 84 ellipsoid. Terrain and refraction are left out. */
export function lineOfSight(a: PositionInput, b: PositionInput, { clearance }: SightOptions = {}): boolean {
  const ends = [toEcef(a), toEcef(b)];
  const lowest = parseLength(clearance ?? 0) || Math.min(0, ...ends.map((end) => fromEcef(end)[2]));
  return isClear(ends[0], 0, ends[1], 0, lowest);
}
