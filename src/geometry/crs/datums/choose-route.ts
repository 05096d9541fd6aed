import type { Extent } from '../../../core/positions.js';
import { SceneError } from '../../../core/scene-error.js';
import type { SpatialReference } from '../spatial-reference.js';
import { heightChanges, leads } from './chain.js';
import { HorizontalVerticalTransformation, type DatumTransformation } from './datum-transformation.js';
import { describeMissing } from './grid-store.js';
import { defaultRoute, interestOf, isEarthSized, isUsable, listRoutes } from './horizontal-routes.js';
import { reversed, type DirectedStep } from './step-record.js';
import { listVerticalRoutes } from './vertical-routes.js';

/** Steps to run, and for each whether it changes heights. */
export interface Route {
  legs: DirectedStep[];
  movesHeight: boolean[];
}

/** The surfaces that two systems measure heights from, if both have one and they differ. */
export function surfacesOf(from: SpatialReference, to: SpatialReference): [string, string] | null {
  const [start, end] = [from.vertical?.datum, to.vertical?.datum];
  return start && end && start !== end ? [start, end] : null;
}

/** The routes between two systems, usable or not, the most suitable first. */
export function candidateRoutes(
  from: SpatialReference,
  to: SpatialReference,
  heights: boolean,
  extent?: Extent,
): DirectedStep[][] {
  const interest = extent ?? interestOf(from.definition, to.definition);
  return heights && from.vertical && to.vertical
    ? listVerticalRoutes([from.definition, from.vertical], [to.definition, to.vertical], interest)
    : listRoutes(from.definition, to.definition, interest);
}

/** The default steps: none if none are needed, null if there is no usable way. */
export function defaultLegs(
  from: SpatialReference,
  to: SpatialReference,
  heights: boolean,
  extent?: Extent,
): DirectedStep[] | null {
  if (heights) return candidateRoutes(from, to, true, extent).find(isUsable) ?? null;
  return defaultRoute(from.definition, to.definition, extent);
}

/** A reference's code and name, for messages. */
export const label = (system: SpatialReference): string => (system.wkid ? `${system} (${system.name})` : `${system}`);
const describe = (from: SpatialReference, to: SpatialReference): string => `${label(from)} to ${label(to)}`;

function noRoute(from: SpatialReference, to: SpatialReference, heights: boolean): SceneError {
  const [best] = candidateRoutes(from, to, heights);
  const what = `${heights ? 'converting heights' : 'projecting'} from ${describe(from, to)}`;
  let cause = 'has no known datum transformation: pass one, or "none" to ignore the difference of datums';
  if (best) cause = `needs ${describeMissing(best)}`;
  else if (!isEarthSized(from.definition) || !isEarthSized(to.definition)) cause = 'would go from one body to another';
  return new SceneError('spatial-reference', `${what} ${cause}`);
}

function withHeights(legs: DirectedStep[], surfaces: [string, string] | null): Route | null {
  if (surfaces) {
    const movesHeight = heightChanges(legs, ...surfaces);
    return movesHeight && { legs, movesHeight };
  }
  const horizontal = legs.filter(({ record }) => record.method !== 'geoid' && record.method !== 'vertical-offset');
  return { legs: horizontal, movesHeight: [] };
}

/** The route for a projection: the given transformation, whichever way it fits, or else the default. */
export function chooseRoute(
  from: SpatialReference,
  to: SpatialReference,
  given: DatumTransformation | null,
  hasHeights: boolean,
): Route {
  const convertsHeights = hasHeights && (!given || given instanceof HorizontalVerticalTransformation);
  const surfaces = convertsHeights ? surfacesOf(from, to) : null;
  if (!given) {
    const legs = defaultLegs(from, to, !!surfaces);
    const route = legs && withHeights(legs, surfaces);
    if (!route) throw noRoute(from, to, !!surfaces);
    return route;
  }
  // A default may leave out a datum that is taken for WGS 84, and must be accepted when it is passed back.
  const isDefault = (legs: DirectedStep[]): boolean => {
    const usual = defaultLegs(from, to, !!surfacesOf(from, to));
    return (
      usual?.length === legs.length &&
      usual.every(({ record, isInverse }, i) => record === legs[i].record && isInverse === legs[i].isInverse)
    );
  };
  for (const legs of [given.legs, reversed(given.legs)]) {
    const route = (leads(legs, from.definition, to.definition) || isDefault(legs)) && withHeights(legs, surfaces);
    if (!route) continue;
    if (isUsable(route.legs)) return route;
    throw new SceneError('spatial-reference', `the transformation ${given.name} needs ${describeMissing(route.legs)}`);
  }
  throw new SceneError(
    'spatial-reference',
    `the transformation ${given.name} does not lead from ${describe(from, to)}`,
  );
}
