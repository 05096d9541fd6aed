import { RAD } from '../../../core/angles.js';
import type { Vec3 } from '../../../core/ellipsoid.js';
import { J2000_MS, siderealAngle } from '../../../core/frames.js';
import { DAY_MS } from '../../../core/units.js';

const ARCSECOND = RAD / 3600;
const CENTURY_MS = 36_525 * DAY_MS;

/** Turns the axes about axis 0, 1 or 2. */
function turnAxes(vector: Vec3, axis: number, radians: number): void {
  const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
  const [sin, cos, a, b] = [Math.sin(radians), Math.cos(radians), vector[i], vector[j]];
  vector[i] = a * cos + b * sin;
  vector[j] = b * cos - a * sin;
}

/**
 * Turns a vector in place from CZML's inertial frame (ICRF) to Earth-fixed axes, by IAU 1976 precession and the
 * four largest terms of nutation. Taking UT1 as UTC leaves up to 14″, or 420 m on the ground.
 */
export function inertialToFixed(vector: Vec3, time: number): Vec3 {
  const t = (time - J2000_MS) / CENTURY_MS;
  turnAxes(vector, 2, -t * (2306.2181 + t * (0.30188 + t * 0.017998)) * ARCSECOND);
  turnAxes(vector, 1, t * (2004.3109 - t * (0.42665 + t * 0.041833)) * ARCSECOND);
  turnAxes(vector, 2, -t * (2306.2181 + t * (1.09468 + t * 0.018203)) * ARCSECOND);

  const node = (125.04452 - 1934.136261 * t) * RAD;
  const sun = 2 * (280.4665 + 36_000.7698 * t) * RAD;
  const moon = 2 * (218.3165 + 481_267.8813 * t) * RAD;
  const { sin, cos } = Math;
  const inLongitude = (-17.2 * sin(node) - 1.32 * sin(sun) - 0.23 * sin(moon) + 0.21 * sin(2 * node)) * ARCSECOND;
  const inObliquity = (9.2 * cos(node) + 0.57 * cos(sun) + 0.1 * cos(moon) - 0.09 * cos(2 * node)) * ARCSECOND;
  const obliquity = (84_381.448 - 46.815 * t) * ARCSECOND;
  turnAxes(vector, 0, obliquity);
  turnAxes(vector, 2, -inLongitude);
  turnAxes(vector, 0, -obliquity - inObliquity);
  turnAxes(vector, 2, siderealAngle(time) + inLongitude * cos(obliquity));
  return vector;
}
