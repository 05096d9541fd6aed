import { RAD, wrap180 } from '../../../core/angles.js';
import { SceneError } from '../../../core/scene-error.js';
import type { Reversible } from '../definition.js';
import type { SystemSpec } from '../system-spec.js';
import { refineInverse, walkInverse, type Kernel, type Pair } from './kernel.js';
import { makeKernel } from './make-kernel.js';
import { trustedRegion } from './trusted-region.js';

/** These repeat east and west, so an x beyond the edge still names a place. */
const CYLINDERS = ['merc', 'eqc', 'cea', 'mill'];
/** Far from their centre these hide places, or fold them back onto the map. */
const BOUNDED = 'cass col_urban geos gnom krovak labrd nsper nzmg omerc ortho somerc sterea'.split(' ');
/** Metres by which a point may lie off the map, as a rounded edge does. Robinson's table has steps of its own. */
const slackOf = (method: string): number => (method === 'robin' ? 3 : 0.05);

/** Whether a place that the kernel put at x and y is the one that is seen there. */
function isVisible(kernel: Kernel, lon: number, lat: number, x: number, y: number): boolean {
  const back = kernel.inverse({ x, y });
  const turn = back ? wrap180((back.x - lon) / RAD) * RAD : NaN;
  return !!back && Math.abs(back.y - lat) + Math.abs(turn * Math.cos(lat)) < 1e-4;
}

/** A system's projection, with its false origin, axes, unit and domain. */
export function makeProjection(spec: SystemSpec): Reversible {
  const kernel = makeKernel(spec);
  const { method, axes } = spec;
  const { lon_0: centralMeridian = 0, lat_0: originLatitude = 0, x_0: east = 0, y_0: north = 0 } = spec.parameters;
  const centre = centralMeridian + spec.meridian;
  const swapped = 'ns'.includes(axes[0]) ? 1 : 0;
  const eastUnit = spec.unit.factor * (axes.includes('w') ? -1 : 1);
  const northUnit = spec.unit.factor * (axes.includes('s') ? -1 : 1);
  const repeats = CYLINDERS.includes(method);
  const isBounded = BOUNDED.includes(method);
  const isFar = (lon: number, lat: number): boolean =>
    isBounded && Math.abs(lon) + Math.abs(lat - originLatitude * RAD) > 0.25;
  const isTrusted = trustedRegion(spec, kernel);
  const slack = slackOf(method);
  const point: Pair = { x: 0, y: 0 };
  const found: Pair = { x: 0, y: 0 };

  /** Sharpens `found`, and tells whether it really is the place at x and y. */
  function confirm(x: number, y: number): boolean {
    if (!refineInverse(kernel, x, y, found, slack)) return method === 'poly' && walkInverse(kernel, x, y, found, slack);
    return !isFar(found.x, found.y) || isVisible(kernel, found.x, found.y, x, y);
  }

  const projection: Reversible = {
    forward(coords, at) {
      const lon = (point.x = wrap180(coords[at] - centre) * RAD);
      const lat = (point.y = coords[at + 1] * RAD);
      const out = kernel.forward(point);
      let x = out ? out.x : NaN;
      const y = out ? out.y : NaN;
      // Where a pole or an antipode lies at infinity, rounding leaves a huge number instead.
      if (!(Math.abs(x) + Math.abs(y) < 1e14) || (isFar(lon, lat) && !isVisible(kernel, lon, lat, x, y))) x = NaN;
      coords[at + swapped] = (x + east) / eastUnit;
      coords[at + 1 - swapped] = (y + north) / northUnit;
    },
    inverse(coords, at) {
      const x = (point.x = coords[at + swapped] * eastUnit - east);
      const y = (point.y = coords[at + 1 - swapped] * northUnit - north);
      const out = kernel.inverse(point);
      found.x = out ? out.x : NaN;
      found.y = out ? out.y : NaN;
      if (Math.abs(found.y) > Math.PI / 2) found.y = Math.sign(found.y) * (Math.PI / 2);
      const isExact = isTrusted(x, y, found.x) || confirm(x, y);
      let lon = found.x / RAD;
      if (Math.abs(lon) > 180) lon = Math.abs(lon) < 180 + slack / 50_000 ? Math.sign(lon) * 180 : repeats ? lon : NaN;
      coords[at] = isExact ? wrap180(lon + centre) : NaN;
      coords[at + 1] = found.y / RAD;
    },
  };

  const { lat_1: first = 0, lat_2: second = 0 } = spec.parameters;
  const sample = Float64Array.of(centre + 0.1, 0.99 * (originLatitude || (first + second) / 2), 0);
  projection.forward(sample, 0);
  if (!Number.isFinite(sample[0] + sample[1])) {
    throw new SceneError('invalid-value', `the parameters make no valid ${method} projection`);
  }
  return projection;
}
