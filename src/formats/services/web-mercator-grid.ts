import { RAD, clamp } from '../../core/angles.js';
import type { Extent } from '../../core/positions.js';
import type { Rectangle } from '../raster/raster.js';

// The square of web map tiles: u runs east from 180° W and v south from 85.05° N, both from 0 to 1.

export const lonToU = (lon: number): number => lon / 360 + 0.5;
export const uToLon = (u: number): number => (u - 0.5) * 360;
/** Beyond 85.05° it passes 0 or 1. */
export const latToV = (lat: number): number => 0.5 - Math.asinh(Math.tan(lat * RAD)) / (2 * Math.PI);
export const vToLat = (v: number): number => Math.atan(Math.sinh((0.5 - v) * 2 * Math.PI)) / RAD;

/** The part of the square that holds an extent: its whole width, for one across 180°. */
export function extentToBounds([west, south, east, north]: Extent): Rectangle {
  const wraps = west > east || west < -180 || east > 180;
  // Archives of the whole world state their bounds as a round 85°.
  const v = (lat: number): number => clamp(latToV(Math.abs(lat) >= 85 ? Math.sign(lat) * 86 : lat), 0, 1);
  return [wraps ? 0 : lonToU(west), v(north), wraps ? 1 : lonToU(east), v(south)];
}
