import { wrap180 } from '../../../core/angles.js';
import type { Extent } from '../../../core/positions.js';
import { SceneError } from '../../../core/scene-error.js';
import type { Georeference } from './georeference.js';

const STEPS = 32;

/** The longitudes and latitudes that a picture covers, found from a grid of its points. It may hold a pole. */
export function georeferencedExtent({ toLonLat, bounds: [left, top, right, bottom] }: Georeference): Extent {
  const side = STEPS + 1;
  const points = new Float64Array(side * side * 3);
  for (let i = 0; i < side * side; i++) {
    points[i * 3] = left + ((right - left) * (i % side)) / STEPS;
    points[i * 3 + 1] = top + ((bottom - top) * Math.floor(i / side)) / STEPS;
  }
  toLonLat(points);
  const start = points.findIndex((value, at) => at % 3 === 0 && !Number.isNaN(value)) / 3;
  if (start < 0)
    throw new SceneError('out-of-range', 'no part of the image lies on the Earth: check its spatial reference');

  // Longitudes are made continuous from neighbour to neighbour. Round a pole, that cannot be done.
  const lons = new Map([[start, points[start * 3]]]);
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  let holdsPole = false;
  for (const [i, lon] of lons) {
    [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    [south, north] = [Math.min(south, points[i * 3 + 1]), Math.max(north, points[i * 3 + 1])];
    for (const next of [i % side ? i - 1 : -1, (i + 1) % side ? i + 1 : -1, i - side, i + side]) {
      const reached = lon + wrap180(points[next * 3] - lon);
      if (Number.isNaN(reached)) continue;
      if (!lons.has(next)) lons.set(next, reached);
      else holdsPole ||= Math.abs(lons.get(next)! - reached) > 180;
    }
  }
  if (holdsPole) return north > -south ? [-180, south, 180, 90] : [-180, -90, 180, north];
  return east - west > 359.999 ? [-180, south, 180, north] : [wrap180(west), south, wrap180(east), north];
}
