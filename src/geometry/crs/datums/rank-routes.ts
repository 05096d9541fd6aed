import type { Extent } from '../../../core/positions.js';
import { WORLD, overlap, sizeOf } from './areas.js';
import type { DirectedStep } from './step-record.js';

/** A route serves an area as well as the best one does if it covers this share of what that one covers. */
const NEARLY_ALL = 0.8;
const UNKNOWN_ACCURACY = 999;

/** Where all of a route's steps apply. Null if nowhere. */
export function areaOf(legs: readonly DirectedStep[]): Extent | null {
  return legs.reduce<Extent | null>((area, { record }) => overlap(area, record.area ?? WORLD), WORLD);
}

/** The sum of the steps' accuracies, or null if one is unknown. */
export function accuracyOf(legs: readonly DirectedStep[]): number | null {
  const sum = legs.reduce((total, { record }) => total + (record.accuracy ?? NaN), 0);
  return Number.isNaN(sum) ? null : +sum.toFixed(6);
}

/** The routes that reach into an area, the most suitable first. */
export function rankRoutes(routes: DirectedStep[][], interest: Extent): DirectedStep[][] {
  const measured = routes
    .map((legs) => ({ legs, covered: sizeOf(overlap(areaOf(legs), interest)) }))
    .filter(({ covered }) => covered > 0)
    .sort((a, b) => b.covered - a.covered);
  let tierSize = Infinity;
  const keyed = measured.map(({ legs, covered }) => {
    if (covered < tierSize * NEARLY_ALL) tierSize = covered;
    const flagged = (flag: string): number =>
      legs.filter(({ record }) => record.flags.includes(flag) && !record.files.length).length;
    const key = [
      -tierSize,
      // Other software knows only EPSG's equations, and data should land where it lands there.
      +(flagged('e') > 0),
      accuracyOf(legs) ?? UNKNOWN_ACCURACY,
      legs.length,
      flagged('s'),
      // Of two equally good routes, the one that moves nothing surprises least.
      +legs.some(({ record }) => record.values.some(Boolean)),
      -covered.toPrecision(3),
      sizeOf(areaOf(legs)),
      -legs.reduce((sum, { record }) => sum + record.wkid, 0),
    ];
    return { legs, key };
  });
  keyed.sort((a, b) => a.key.map((value, i) => value - b.key[i]).find(Boolean) ?? 0);
  return keyed.map(({ legs }) => legs);
}
