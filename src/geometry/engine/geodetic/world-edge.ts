import { wrap180 } from '../../../core/angles.js';
import type { SpatialReference } from '../../crs/spatial-reference.js';
import type { XY } from '../figure.js';
import { distance } from '../planar/plane.js';
import { type Globe, globeOf } from './globe.js';

const edges = /* @__PURE__ */ new WeakMap<Globe, number | null>();

function findEdge(globe: Globe): number | null {
  const area = globe.definition?.area;
  const y = area ? (area[1] + area[3]) / 2 : 30;
  const at = (x: number): XY | null => globe.tryFromLonLat({ x: wrap180(x), y });
  const gap = (west: number, east: number): number => {
    const [a, b] = [at(west), at(east)];
    return a && b ? distance(a, b) : NaN;
  };
  const starts = Array.from({ length: 72 }, (_, i) => -177.7 + 5 * i);
  const gaps = starts.map((x) => gap(x, x + 5));
  const widest = Math.max(...gaps);
  if (Number.isNaN(widest)) return null;
  let west = starts[gaps.indexOf(widest)];
  let east = west + 5;
  while (east - west > 1e-10) {
    const middle = (west + east) / 2;
    if (gap(west, middle) > gap(middle, east)) east = middle;
    else west = middle;
  }
  if (!(gap(west, east) > widest / 100)) return null;
  const edge = wrap180(Math.round(west * 1e8) / 1e8);
  return edge === -180 ? 180 : edge;
}

/** The longitude at which the projection tears the globe open, found by search. Null if it has no such meridian. */
export function edgeMeridian(globe: Globe): number | null {
  if (!globe.definition?.projection) return 180;
  if (!edges.has(globe)) edges.set(globe, findEdge(globe));
  return edges.get(globe)!;
}

/** The x at the world's west and east edges, if the map is a rectangle that repeats sideways. */
export function pannableRange(reference: SpatialReference): [west: number, east: number] | null {
  if (reference.unit.type === 'angular') return [-180 / reference.unit.factor, 180 / reference.unit.factor];
  const globe = globeOf(reference);
  const edge = edgeMeridian(globe);
  if (edge === null) return null;
  const at = (fromCentre: number, y: number): XY | null =>
    globe.tryFromLonLat({ x: wrap180(edge - 180 + fromCentre), y });
  const [centre, east, north] = [at(0, 10), at(90, 10), at(150, 60)];
  if (!centre || !east || !north) return null;
  const half = 2 * (east.x - centre.x);
  const misfit = Math.abs(east.y - centre.y) + Math.abs(north.x - centre.x - (half * 150) / 180);
  return misfit < half * 1e-8 ? [centre.x - half, centre.x + half] : null;
}
