import { RAD } from '../../../core/angles.js';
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
export function enclosedArea(globe: Globe, ring: readonly XY[]): number {
  const smaller = globe.ringArea(ring);
  if (!isCutOpen(ring)) return smaller;
  return smaller + globe.area * Math.round(drawnArea(ring) / (4 * Math.PI) - smaller / globe.area);
}
