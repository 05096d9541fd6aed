import type { Extent } from '../../../core/positions.js';
import type { VerticalDefinition } from '../definition.js';
import { heightChanges, leads } from './chain.js';
import { defaultRoute, isUsable, listRoutes, type Terminus } from './horizontal-routes.js';
import { overriddenRoutes } from './overrides.js';
import { rankRoutes } from './rank-routes.js';
import { endOf, isVertical, reversed, type DirectedStep } from './step-record.js';
import { loadedStepTable } from './step-table.js';

/** Steps that take heights onto an ellipsoid, and the datum that they end on. */
interface Landing {
  legs: DirectedStep[];
  on: Terminus;
}

function leaving(vertical: VerticalDefinition): DirectedStep[] {
  return (loadedStepTable()?.leaving(vertical.datum) ?? []).filter(isVertical);
}

/** The ways from a vertical system to ellipsoidal heights. */
export function landings(vertical: VerticalDefinition): Landing[] {
  const own = loadedStepTable()?.frames.get(vertical.ellipsoidOf);
  if (own) return [{ legs: [], on: { ...own, area: null } }];
  return leaving(vertical)
    .filter(({ record }) => record.method === 'geoid')
    .map((leg) => ({ legs: [leg], on: { ...endOf(leg), area: leg.record.area } }));
}

/** The routes between two systems whose heights are measured from different surfaces, the most suitable first. */
export function listVerticalRoutes(
  [from, fromVertical]: [Terminus, VerticalDefinition],
  [to, toVertical]: [Terminus, VerticalDefinition],
  interest: Extent,
): DirectedStep[][] {
  const table = loadedStepTable();
  if (!table) return [];
  const reaches = (legs: DirectedStep[]): boolean => !!heightChanges(legs, fromVertical.datum, toVertical.datum);
  const overridden = overriddenRoutes(table, [from.datum, fromVertical.wkid], [to.datum, toVertical.wkid]);

  const routes: DirectedStep[][] = [];
  const add = (...parts: (DirectedStep[] | null | undefined)[]): void => {
    if (parts.every(Boolean)) routes.push(parts.flatMap((part) => part ?? []));
  };
  for (const leg of leaving(fromVertical)) {
    if (endOf(leg).datum === toVertical.datum) add([leg], defaultRoute(from, to));
  }
  for (const down of landings(fromVertical)) {
    const approach = defaultRoute(from, down.on);
    for (const up of landings(toVertical)) {
      // Between ellipsoids, only a step through Earth-centred coordinates says what happens to a height.
      const across = listRoutes(down.on, up.on, interest).find(
        (legs) => isUsable(legs) && heightChanges(legs, `e${down.on.datum}`, `e${up.on.datum}`),
      );
      add(approach, down.legs, down.on.datum === up.on.datum ? [] : across, reversed(up.legs), defaultRoute(up.on, to));
    }
  }
  return [
    ...overridden.filter((legs) => leads(legs, from, to) && reaches(legs)),
    ...rankRoutes(routes.filter(reaches), interest),
  ];
}
