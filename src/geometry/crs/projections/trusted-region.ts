import type { SystemSpec } from '../system-spec.js';
import type { Kernel } from './kernel.js';
import { hasStraightParallels } from './world-kernels.js';

/** Whether an inverse, which gave the longitude `lon` for x and y, is known to be right to two millimetres. */
type Trust = (x: number, y: number, lon: number) => boolean;

/** How far from its origin each inverse is known to be good, in Earth radii. */
const REACH: Record<string, number> = {
  aea: 0.4,
  aeqd: 1.4,
  bonne: 0.25,
  cass: 0.25,
  eqdc: 0.4,
  geos: 0.25,
  gnom: 1.4,
  krovak: 0.25,
  laea: 1.4,
  nzmg: 0.06,
  omerc: 0.25,
  ortho: 0.9,
  poly: 0.25,
  somerc: 0.25,
  sterea: 0.25,
};
/** Near a pole, the origin of these lies close to a hole in the map. */
const CONES = ['aea', 'bonne', 'cass', 'eqdc', 'poly'];
const STRAIGHT = ['cea', 'eck6', 'eqc', 'eqearth', 'mill', 'robin', 'sinu'];

/** Where checking a kernel's inverse against its forward formulas would only cost time. */
export function trustedRegion({ method, ellipsoid, parameters }: SystemSpec, kernel: Kernel): Trust {
  const a = parameters.R ?? ellipsoid.semiMajorAxis;
  if (method === 'tmerc') return (x, y) => Math.abs(x) < a / 2 && Math.abs(y) < 1.5 * a;
  if (['lcc', 'merc', 'stere'].includes(method)) return () => true;
  if (STRAIGHT.includes(method) || hasStraightParallels(method)) {
    const [south = NaN, north = NaN] = [-1.4, 1.4].map((lat) => kernel.forward({ x: 0, y: lat })?.y);
    return (_x, y, lon) => y > south && y < north && Math.abs(lon) < 3.14;
  }
  const isPolarCone = CONES.includes(method) && Math.abs(parameters.lat_0 ?? parameters.lat_1 ?? 0) > 60;
  const reach = isPolarCone ? 0 : (REACH[method] ?? 0) * a;
  return (x, y) => x * x + y * y < reach * reach;
}
