import { RAD, wrap180 } from '../../../core/angles.js';
import type { Operation } from '../definition.js';
import { endOf, startOf, type DirectedStep } from './step-record.js';

const ARC_SECOND = RAD / 3600;

/** A longitude after a small shift. One that was given beyond ±180° stays out there. */
export const shifted = (lon: number, by: number): number => (Math.abs(lon) > 180 ? lon + by : wrap180(lon + by));

/** The rows of the 3 × 4 matrix that a step applies to Earth-centred metres, for small rotations as EPSG defines. */
function matrixOf({ record: { values, method }, isInverse }: DirectedStep): number[] {
  const ten = Array.from({ length: 10 }, (_, i) => values[i] ?? 0);
  const sense = (method === 'coordinate-frame' ? -1 : 1) * (isInverse ? -1 : 1);
  const [rx, ry, rz] = ten.slice(3, 6).map((seconds) => sense * seconds * ARC_SECOND);
  const scale = (1 + ten[6] * 1e-6) ** (isInverse ? -1 : 1);
  const pivot = ten.slice(7);
  const moved = pivot.map((value, i) => value + ten[i]);
  const [before, after] = isInverse ? [moved, pivot] : [pivot, moved];
  return [
    [1, -rz, ry],
    [rz, 1, -rx],
    [-ry, rx, 1],
  ].flatMap((turn, i) => {
    const row = turn.map((value) => value * scale);
    return [...row, after[i] - row[0] * before[0] - row[1] * before[1] - row[2] * before[2]];
  });
}

/**
 * A geocentric translation, or a seven- or ten-parameter step. With `movesHeight`, z is an ellipsoidal height and is
 * changed too; without, the point is taken on the ellipsoid and z is left alone.
 */
export function helmert(leg: DirectedStep, movesHeight: boolean): Operation {
  const m = Float64Array.from(matrixOf(leg));
  const { semiMajorAxis: a1, flattening: f1 } = startOf(leg).ellipsoid;
  const { semiMajorAxis: a2, flattening: f2 } = endOf(leg).ellipsoid;
  const [es1, es2] = [f1 * (2 - f1), f2 * (2 - f2)];
  return (coords, at) => {
    const lon = coords[at] * RAD;
    const lat = coords[at + 1] * RAD;
    const height = movesHeight ? coords[at + 2] : 0;
    const sinLat = Math.sin(lat);
    const cosLon = Math.cos(lon);
    const sinLon = Math.sin(lon);
    const normal = a1 / Math.sqrt(1 - es1 * sinLat * sinLat);
    const radius = (normal + height) * Math.cos(lat);
    const x1 = radius * cosLon;
    const y1 = radius * sinLon;
    const z1 = (normal * (1 - es1) + height) * sinLat;
    const x = m[0] * x1 + m[1] * y1 + m[2] * z1 + m[3];
    const y = m[4] * x1 + m[5] * y1 + m[6] * z1 + m[7];
    const z = m[8] * x1 + m[9] * y1 + m[10] * z1 + m[11];

    // Bowring's iteration: one round is exact near the ellipsoid.
    const fromAxis = Math.sqrt(x * x + y * y);
    let north = z;
    let outward = fromAxis * (1 - es2);
    for (let round = movesHeight ? 3 : 1; round; round--) {
      const reduced = north * (1 - f2);
      const length = Math.sqrt(reduced * reduced + outward * outward);
      const sin = reduced / length;
      const cos = outward / length;
      north = z + ((es2 * a2) / (1 - f2)) * sin * sin * sin;
      outward = Math.max(0, fromAxis - es2 * a2 * cos * cos * cos);
    }
    const turn = Math.atan2(y * cosLon - x * sinLon, x * cosLon + y * sinLon);
    coords[at] = shifted(coords[at], Math.abs(turn) < 1e-15 ? 0 : turn / RAD);
    coords[at + 1] = Math.atan2(north, outward) / RAD;
    if (!movesHeight) return;
    const length = Math.hypot(north, outward);
    coords[at + 2] = (fromAxis * outward + z * north) / length - a2 * Math.sqrt(1 - es2 * (north / length) ** 2);
  };
}
