import type { Extent } from '../../../core/positions.js';
import { WGS84_ELLIPSOID, type Definition } from '../definition.js';
import { WORLD, overlap } from './areas.js';
import { isModern, isUnspecified, leads, sameFigure } from './chain.js';
import { missingFiles } from './grid-store.js';
import { overriddenRoutes } from './overrides.js';
import { rankRoutes } from './rank-routes.js';
import { startOf, endOf, isVertical, reversed, type DirectedStep } from './step-record.js';
import { loadedStepTable } from './step-table.js';

/** What choosing a route needs to know of a system. */
export type Terminus = Pick<Definition, 'datum' | 'ellipsoid' | 'area' | 'toWgs84'>;

export const WGS84_TERMINUS: Terminus = { datum: 4326, ellipsoid: WGS84_ELLIPSOID, area: null };

export const isUsable = (legs: readonly DirectedStep[]): boolean => !missingFiles(legs).length;

export const isEarthSized = ({ ellipsoid }: Terminus): boolean =>
  Math.abs(ellipsoid.semiMajorAxis / WGS84_ELLIPSOID.semiMajorAxis - 1) < 0.01;

/** The area that matters between two systems. */
export function interestOf(from: Terminus, to: Terminus): Extent {
  return overlap(from.area ?? WORLD, to.area ?? WORLD) ?? from.area ?? WORLD;
}

function leaving(datum: number | string): DirectedStep[] {
  return (loadedStepTable()?.leaving(datum) ?? []).filter((leg) => !isVertical(leg));
}

/** The published routes of one step, of two through WGS 84, and if none of those can be used, through any datum. */
function publishedRoutes(from: Terminus, to: Terminus, interest: Extent): DirectedStep[][] {
  const firsts = leaving(from.datum);
  const lasts = reversed(leaving(to.datum));
  const through = (accepts: (first: DirectedStep) => boolean): DirectedStep[][] =>
    firsts
      .filter(accepts)
      .flatMap((first) =>
        lasts.filter((last) => startOf(last).datum === endOf(first).datum).map((last) => [first, last]),
      );
  const direct = firsts.filter((leg) => endOf(leg).datum === to.datum).map((leg) => [leg]);
  const usual = [...direct, ...through((first) => endOf(first).datum === 4326)];
  if (rankRoutes(usual, interest).some(isUsable)) return rankRoutes(usual, interest);
  // A detour between two modern datums through an old one would add more error than it removes.
  const allowsOld = !isModern(from) || !isModern(to);
  const others = through((first) => endOf(first).datum !== 4326 && (allowsOld || isModern(endOf(first))));
  return rankRoutes([...usual, ...others], interest);
}

/** The routes between two datums, the most suitable first: overrides, then a system's own shift, then the published. */
export function listRoutes(from: Terminus, to: Terminus, interest: Extent): DirectedStep[][] {
  if (from.datum === to.datum) return [];
  const table = loadedStepTable();
  const overridden = table ? overriddenRoutes(table, [from.datum, 0], [to.datum, 0]) : [];
  const stated = (from.toWgs84 || to.toWgs84) && throughWgs84(from, to);
  const routes = [
    ...overridden.filter((legs) => leads(legs, from, to)),
    ...(stated ? [stated] : []),
    ...publishedRoutes(from, to, interest),
  ];
  const spellings = routes.map((legs) => legs.map((leg) => `${leg.record.wkid} ${leg.isInverse}`).join());
  return routes.filter((_, i) => spellings.indexOf(spellings[i]) === i);
}

/** The best way to WGS 84 over a system's own area: no steps for a datum that may be taken for it, null if none. */
function towardWgs84(from: Terminus, extent?: Extent): DirectedStep[] | null {
  if (from.toWgs84) return [{ record: from.toWgs84, isInverse: false }];
  if (from.datum === 4326) return [];
  const best = listRoutes(from, WGS84_TERMINUS, extent ?? from.area ?? WORLD).find(isUsable);
  const isAsGood = isModern(from) || !from.ellipsoid.flattening || isUnspecified(from);
  return best ?? (isAsGood && isEarthSized(from) ? [] : null);
}

function throughWgs84(from: Terminus, to: Terminus, extent?: Extent): DirectedStep[] | null {
  const [out, back] = [towardWgs84(from, extent), towardWgs84(to, extent)];
  return out && back && [...out, ...reversed(back)];
}

/** The default steps between two datums. None if none are needed; null if there is no usable way. */
export function defaultRoute(from: Terminus, to: Terminus, extent?: Extent): DirectedStep[] | null {
  if (from.datum === to.datum) return isEarthSized(from) === isEarthSized(to) ? [] : null;
  const isVague = isUnspecified(from) || isUnspecified(to);
  if (isVague && sameFigure(from.ellipsoid, to.ellipsoid)) return [];
  const best = listRoutes(from, to, extent ?? interestOf(from, to)).find(isUsable) ?? throughWgs84(from, to, extent);
  return best && isUsable(best) ? best : null;
}
