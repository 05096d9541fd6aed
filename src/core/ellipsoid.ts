import { RAD } from './angles.js';

export type Vec3 = [x: number, y: number, z: number];
/** Longitude and latitude in degrees, and metres above the WGS 84 ellipsoid. */
export type Position = [longitude: number, latitude: number, height: number];
/** An array or a typed array that a function fills. */
export type Numbers = { [index: number]: number };

export const EQUATORIAL_RADIUS = 6_378_137;
export const FLATTENING = 1 / 298.257223563;
export const POLAR_RADIUS = EQUATORIAL_RADIUS * (1 - FLATTENING);
export const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

/** Writes a place's Earth-fixed metres to `out`, from index `at`. */
export function geodeticToEcef<T extends Numbers>(lon: number, lat: number, height: number, out: T, at = 0): T {
  const sin = Math.sin(lat * RAD);
  const normalRadius = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  const fromAxis = (normalRadius + height) * Math.cos(lat * RAD);
  out[at] = fromAxis * Math.cos(lon * RAD);
  out[at + 1] = fromAxis * Math.sin(lon * RAD);
  out[at + 2] = (normalRadius * (1 - ECCENTRICITY_SQUARED) + height) * sin;
  return out;
}

/** Writes longitude, latitude and height to `out`, from index `at`, by Bowring's iteration. */
export function ecefToGeodetic<T extends Numbers>(x: number, y: number, z: number, out: T, at = 0): T {
  const fromAxis = Math.sqrt(x * x + y * y);
  let north = z;
  let outward = fromAxis * (1 - ECCENTRICITY_SQUARED);
  for (let i = 0; i < 3; i++) {
    const reduced = north * (1 - FLATTENING);
    const length = Math.sqrt(reduced * reduced + outward * outward) || 1;
    const sin = reduced / length;
    const cos = outward / length;
    north = z + (ECCENTRICITY_SQUARED / (1 - ECCENTRICITY_SQUARED)) * POLAR_RADIUS * sin * sin * sin;
    outward = Math.max(0, fromAxis - ECCENTRICITY_SQUARED * EQUATORIAL_RADIUS * cos * cos * cos);
  }
  const lat = Math.atan2(north, outward);
  const sin = Math.sin(lat);
  out[at] = Math.atan2(y, x) / RAD;
  out[at + 1] = lat / RAD;
  out[at + 2] =
    fromAxis * Math.cos(lat) + z * sin - EQUATORIAL_RADIUS * Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  return out;
}

/** A place's Earth-fixed metres, in a new array. */
export const ecefOf = (place: ArrayLike<number>): Vec3 => geodeticToEcef<Vec3>(place[0], place[1], place[2], [0, 0, 0]);
/** The longitude, latitude and height of Earth-fixed metres, in a new array. */
export const geodeticOf = (point: ArrayLike<number>): Position =>
  ecefToGeodetic<Position>(point[0], point[1], point[2], [0, 0, 0]);

/** The unit vectors of the local horizon, in Earth-fixed axes. */
export function localAxes(lon: number, lat: number): { east: Vec3; north: Vec3; up: Vec3 } {
  const [sinLon, cosLon] = [Math.sin(lon * RAD), Math.cos(lon * RAD)];
  const [sinLat, cosLat] = [Math.sin(lat * RAD), Math.cos(lat * RAD)];
  return {
    east: [-sinLon, cosLon, 0],
    north: [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    up: [cosLat * cosLon, cosLat * sinLon, sinLat],
  };
}

/**
 * How many lengths of `direction` a ray travels before it enters the ellipsoid, grown by `height`.
 * Null if it misses, points away or starts inside.
 */
export function rayToEllipsoid(origin: ArrayLike<number>, direction: ArrayLike<number>, height = 0): number | null {
  const wide = (EQUATORIAL_RADIUS + height) ** -2;
  const tall = (POLAR_RADIUS + height) ** -2;
  const a = (direction[0] ** 2 + direction[1] ** 2) * wide + direction[2] ** 2 * tall;
  const b = (origin[0] * direction[0] + origin[1] * direction[1]) * wide + origin[2] * direction[2] * tall;
  const c = (origin[0] ** 2 + origin[1] ** 2) * wide + origin[2] ** 2 * tall - 1;
  const discriminant = b * b - a * c;
  return b >= 0 || c < 0 || discriminant < 0 ? null : c / (Math.sqrt(discriminant) - b);
}

/** Whether the Earth hides `target` from `eye`. A target below the ellipsoid counts as lying on it. */
export function behindEarth(eye: ArrayLike<number>, x: number, y: number, z: number): boolean {
  const ex = eye[0] / EQUATORIAL_RADIUS;
  const ey = eye[1] / EQUATORIAL_RADIUS;
  const ez = eye[2] / POLAR_RADIUS;
  const dx = x / EQUATORIAL_RADIUS - ex;
  const dy = y / EQUATORIAL_RADIUS - ey;
  const dz = z / POLAR_RADIUS - ez;
  const toHorizon = ex * ex + ey * ey + ez * ez - 1;
  const inward = -(ex * dx + ey * dy + ez * dz);
  // Beyond the plane of the horizon, and inside its cone.
  return inward > Math.max(0, toHorizon) && inward * inward > toHorizon * (dx * dx + dy * dy + dz * dz);
}
