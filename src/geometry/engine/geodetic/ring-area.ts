import { RAD, wrap180 } from '../../../core/angles.js';
import type { XY } from '../figure.js';
import type { Globe } from './globe.js';

/** The signed area, in steradians, of a ring drawn with straight edges on a map of longitude and latitude. */
export function drawnArea(ring: readonly XY[]): number {
  let sum = 0;
  for (let i = 1; i < ring.length; i++) {
    const [a, b] = [ring[i - 1], ring[i]];
    sum -= (b.x - a.x) * RAD * (1 + (Math.sin(a.y * RAD) + Math.sin(b.y * RAD)) / 2);
  }
  return sum;
}

/** As `globe.ringArea`, but on a sphere, which is far quicker, unless the ring is so thin that the sign is in doubt. */
export function roughRingArea(globe: Globe, ring: readonly XY[]): number {
  let [sum, doubt] = [0, 1e-13];
  for (let i = 1; i < ring.length; i++) {
    const east = wrap180(ring[i].x - ring[i - 1].x) * RAD;
    const from = Math.tan((ring[i - 1].y * RAD) / 2);
    const to = Math.tan((ring[i].y * RAD) / 2);
    sum += east - 2 * Math.atan2(Math.sin(east / 2) * (from + to), Math.cos(east / 2) * (1 + from * to));
    doubt += globe.flattening * (Math.abs(east) + 2 * Math.abs(to - from)) ** 3;
  }
  const share = sum / (4 * Math.PI) - Math.round(sum / (4 * Math.PI));
  const isClear = Math.abs(share) * 4 * Math.PI > doubt && Math.abs(share) < 0.45;
  return isClear ? share * globe.area : globe.ringArea(ring);
}

/** Whether a ring is cut open along both edges of the map. It then shows which side it means, however large. */
function isCutOpen(ring: readonly XY[]): boolean {
  let [west, east] = [false, false];
  for (let i = 1; i < ring.length; i++) {
    const [a, b] = [ring[i - 1], ring[i]];
    if (Math.abs(a.x - b.x) > 180 && (Math.abs(a.y) < 90 || a.y !== b.y)) return false;
    west ||= a.x === -180 && b.x === -180;
    east ||= a.x === 180 && b.x === 180;
  }
  return west && east;
}

/** The area that a closed ring of geodesics encloses, in square metres: positive if it lies on the ring's left. */
export function enclosedArea(globe: Globe, ring: readonly XY[], smaller = globe.ringArea(ring)): number {
  if (!isCutOpen(ring)) return smaller;
  return smaller + globe.area * Math.round(drawnArea(ring) / (4 * Math.PI) - smaller / globe.area);
}
