import { ecefToGeodetic } from '../../../core/ellipsoid.js';
import { siderealAngle, turnAboutZ } from '../../../core/frames.js';
import { narrowestExtent, type Extent } from '../../../core/positions.js';
import { DAY_MS } from '../../../core/units.js';
import type { Catalogue } from '../../../orbits/catalogue.js';
import { EPOCH, SET_LENGTH } from '../../../orbits/element-table.js';
import type { CatalogueLayer } from './catalogue-layer.js';

export interface SatelliteBounds {
  extent: Extent;
  minHeight: number;
  maxHeight: number;
  start: number;
  end: number;
}

const MAX_SAMPLES = 500;
/** Elements are taken to be good from the first epoch until this long after the last. */
const GOOD_FOR_MS = 3 * DAY_MS;

/** When a layer's elements are good, and where a sample of its satellites is at the nearest such time. */
export function boundsOf(layer: CatalogueLayer, { table, propagator }: Catalogue, now: number): SatelliteBounds | null {
  const shown = Array.from({ length: table.count }, (_, index) => index).filter((index) => layer.isShown(index));
  const sample = shown.filter((_, i) => i % Math.ceil(shown.length / MAX_SAMPLES) === 0);
  // Medians, since a catalogue always holds a few stale sets.
  const median = (setOf: (index: number) => number): number =>
    Float64Array.from(sample, (index) => table.numbers[setOf(index) * SET_LENGTH + EPOCH]).sort()[sample.length >> 1];
  const start = median((index) => table.firstSets[index]);
  const end = median((index) => table.firstSets[index + 1] - 1) + GOOD_FOR_MS;
  const time = now >= start && now <= end ? now : start;
  const coords: number[] = [];
  const state = [0, 0, 0, 0, 0, 0];
  for (const index of sample) {
    if (!propagator.locate(index, time, state)) continue;
    turnAboutZ(state, -siderealAngle(time), state);
    ecefToGeodetic(state[0], state[1], state[2], coords, coords.length);
  }
  const extent = narrowestExtent([coords]);
  const heights = coords.filter((_, i) => i % 3 === 2);
  return extent && { extent, minHeight: Math.min(...heights), maxHeight: Math.max(...heights), start, end };
}
