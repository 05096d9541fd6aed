import { WGS84_ELLIPSOID, type Ellipsoid } from '../definition.js';
import { endOf, isVertical, startOf, type Frame, type DirectedStep } from './step-record.js';

type Place = Pick<Frame, 'datum' | 'ellipsoid'>;

export const isUnspecified = ({ datum }: Place): boolean => String(datum)[0] === '?';

export function sameFigure(a: Ellipsoid, b: Ellipsoid): boolean {
  return Math.abs(a.semiMajorAxis - b.semiMajorAxis) < 1.1 && Math.abs(a.flattening - b.flattening) < 2e-8;
}

/** Whether a datum has the ellipsoid of the satellite age, and so is probably within a few metres of WGS 84. */
export const isModern = ({ ellipsoid }: Place): boolean => sameFigure(ellipsoid, WGS84_ELLIPSOID);

/** Whether coordinates on one datum can be fed to a step that expects another. One without a code needs only fit. */
export function fits(a: Place, b: Place): boolean {
  if (a.datum === b.datum) return true;
  return (typeof a.datum === 'string' || typeof b.datum === 'string') && sameFigure(a.ellipsoid, b.ellipsoid);
}

/** The surface that heights are measured from at one end of a vertical step. */
export const surfaceOf = ({ datum }: Place): string => (typeof datum === 'number' ? `e${datum}` : datum);

/** Whether the horizontal steps lead, one after another, from one datum to another. */
export function leads(legs: readonly DirectedStep[], from: Place, to: Place): boolean {
  let here = from;
  for (const leg of legs) {
    if (isVertical(leg)) continue;
    if (!fits(here, startOf(leg))) return false;
    here = endOf(leg);
  }
  return fits(here, to);
}

/**
 * For each step, whether it changes heights on the way from one surface to another. A horizontal step does when it
 * carries an ellipsoidal height toward the ellipsoid that is needed next. Null if the steps do not lead there.
 */
export function heightChanges(legs: readonly DirectedStep[], from: string, to: string): boolean[] | null {
  let surface = from;
  const changes: boolean[] = [];
  for (const [i, leg] of legs.entries()) {
    const next = legs.slice(i).find(isVertical);
    const needed = next ? surfaceOf(startOf(next)) : to;
    const startsHere = surfaceOf(startOf(leg)) === surface;
    if (isVertical(leg) && !startsHere) return null;
    const isSpatial = leg.record.method !== 'grid' && leg.record.method !== 'offset';
    changes.push(isVertical(leg) || (startsHere && isSpatial && surface !== needed));
    if (changes[i]) surface = surfaceOf(endOf(leg));
  }
  return surface === to ? changes : null;
}
