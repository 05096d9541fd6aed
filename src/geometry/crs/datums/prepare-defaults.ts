import type { Definition, VerticalDefinition } from '../definition.js';
import { WORLD } from './areas.js';
import { fetchGrids, hasGridLocation } from './grid-store.js';
import { WGS84_TERMINUS, isUsable, listRoutes } from './horizontal-routes.js';
import { overriddenLegs } from './overrides.js';
import { rankRoutes } from './rank-routes.js';
import type { DirectedStep } from './step-record.js';
import { loadStepTable } from './step-table.js';
import { landings } from './vertical-routes.js';

/** Fetches the grids of one route after another, until one can be used. */
async function fetchBest(routes: DirectedStep[][]): Promise<void> {
  for (const legs of routes) {
    await fetchGrids(legs);
    if (isUsable(legs)) return;
  }
}

/** Loads what a system's default transformations need: the catalogue, the geoid, and grids from the grid location. */
export async function prepareDefaults(definition: Definition, vertical: VerticalDefinition | undefined): Promise<void> {
  const table = await loadStepTable();
  const area = definition.area ?? WORLD;
  if (vertical) {
    const routes = landings(vertical).map(({ legs }) => legs);
    await fetchGrids(routes.filter(isUsable).flat());
    await fetchBest(rankRoutes(routes, area));
  }
  if (!hasGridLocation()) return;
  await fetchGrids(overriddenLegs(table, definition.datum));
  await fetchBest(listRoutes(definition, WGS84_TERMINUS, area));
}
