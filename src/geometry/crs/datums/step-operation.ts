import { SceneError } from '../../../core/scene-error.js';
import type { Operation } from '../definition.js';
import { loadedGeoid } from '../geoid.js';
import { findGrid } from './grid-store.js';
import type { Grid } from './grid.js';
import { helmert, shifted } from './helmert.js';
import type { DirectedStep } from './step-record.js';

function gridsOf({ record }: DirectedStep, bands: number): { grid: Grid; isOpposite: boolean }[] {
  const found = record.files.flatMap((file) => findGrid(file) ?? []);
  if (found.every(({ grid }) => grid.bands === bands)) return found;
  const kind = bands > 1 ? 'horizontal shifts' : 'geoid heights';
  throw new SceneError('invalid-data', `the grid added for ${record.name} does not hold ${kind}`);
}

/** Writes the shift, in arc-seconds, that takes a place back to the one that a grid moves onto it. */
function sampleBackward(grid: Grid, lon: number, lat: number, shift: Float64Array): boolean {
  // A place near the edge may have been shifted off the grid.
  if (!grid.sample(lon, lat, shift) && !grid.sample(lon, lat, shift, 1)) return false;
  for (let round = 0; round < 10; round++) {
    const [east, north] = [shift[0], shift[1]];
    if (!grid.sample(lon - east / 3600, lat - north / 3600, shift, 1e-3)) return false;
    if (Math.abs(shift[0] - east) + Math.abs(shift[1] - north) < 1e-7) break;
  }
  return true;
}

function gridShift(leg: DirectedStep): Operation {
  const grids = gridsOf(leg, 2);
  const shift = new Float64Array(2);
  return (coords, at) => {
    const lon = coords[at];
    const lat = coords[at + 1];
    for (const { grid, isOpposite } of grids) {
      const isBackward = leg.isInverse !== isOpposite;
      if (!(isBackward ? sampleBackward(grid, lon, lat, shift) : grid.sample(lon, lat, shift))) continue;
      const perSecond = (isBackward ? -1 : 1) / 3600;
      coords[at] = shifted(lon, shift[0] * perSecond);
      coords[at + 1] = lat + shift[1] * perSecond;
      return;
    }
    coords[at] = NaN;
  };
}

function geoidShift(leg: DirectedStep): Operation {
  const [file] = gridsOf(leg, 1);
  const out = new Float64Array(1);
  const geoid = file
    ? (lon: number, lat: number): number => (file.grid.sample(lon, lat, out) ? out[0] : NaN)
    : loadedGeoid();
  if (!geoid) throw new SceneError('spatial-reference', 'the EGM96 geoid is not loaded');
  const sense = leg.isInverse ? 1 : -1;
  return (coords, at) => {
    const height = geoid(coords[at], coords[at + 1]);
    if (Number.isNaN(height)) coords[at] = NaN;
    else coords[at + 2] += sense * height;
  };
}

/** What a step does to degrees from Greenwich and metres up. Null if it changes nothing. Its grids must be there. */
export function stepOperation(leg: DirectedStep, movesHeight: boolean): Operation | null {
  const { method, values, source, target } = leg.record;
  const sense = leg.isInverse ? -1 : 1;
  if (method === 'grid') return gridShift(leg);
  if (method === 'geoid') return geoidShift(leg);
  if (method === 'vertical-offset') return (coords, at) => void (coords[at + 2] += sense * values[0]);
  if (method === 'offset') {
    return (coords, at) => {
      coords[at] = shifted(coords[at], (sense * values[0]) / 3600);
      coords[at + 1] += (sense * values[1]) / 3600;
    };
  }
  // GRS 80 and WGS 84 differ by a tenth of a millimetre.
  const isSameFigure =
    source.ellipsoid.semiMajorAxis === target.ellipsoid.semiMajorAxis &&
    Math.abs(source.ellipsoid.flattening - target.ellipsoid.flattening) < 2e-11;
  return isSameFigure && !values.some(Boolean) ? null : helmert(leg, movesHeight);
}
