import { RAD } from './angles.js';
import type { Numbers } from './ellipsoid.js';
import { DAY_MS } from './units.js';

/** Radians a second. */
export const EARTH_ROTATION_RATE = 7.2921158553e-5;
export const J2000_MS = 946_728_000_000;

/** Greenwich mean sidereal time in radians (IAU 1982, UT1 taken as UTC): the turn from TEME to Earth-fixed axes. */
export function siderealAngle(time: number): number {
  const seconds = (time - J2000_MS) / 1000;
  const centuries = seconds / (86_400 * 36_525);
  const drift = centuries * (8_640_184.812866 + centuries * (0.093104 - 6.2e-6 * centuries));
  const turns = (67_310.54841 + (seconds % 86_400) + drift) / 86_400;
  return (turns - Math.floor(turns)) * 2 * Math.PI;
}

/** Turns a vector anticlockwise about the z axis. Use minus the sidereal angle for TEME to Earth-fixed. */
export function turnAboutZ<T extends Numbers>(vector: ArrayLike<number>, radians: number, out: T): T {
  const x = vector[0];
  const y = vector[1];
  const sin = Math.sin(radians);
  const cos = Math.cos(radians);
  out[0] = x * cos - y * sin;
  out[1] = x * sin + y * cos;
  out[2] = vector[2];
  return out;
}

/** The Earth-fixed unit vector toward the Sun, by the Astronomical Almanac's short formula (about 0.01°). */
export function sunDirection<T extends Numbers>(time: number, out: T): T {
  const days = (time - J2000_MS) / DAY_MS;
  const anomaly = (357.528 + 0.9856003 * days) * RAD;
  const longitude = (280.46 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * RAD;
  const obliquity = (23.439 - 4e-7 * days) * RAD;
  const sin = Math.sin(longitude);
  return turnAboutZ(
    [Math.cos(longitude), Math.cos(obliquity) * sin, Math.sin(obliquity) * sin],
    -siderealAngle(time),
    out,
  );
}
