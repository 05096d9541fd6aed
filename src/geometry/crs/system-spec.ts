import { wrap180 } from '../../core/angles.js';
import type { Extent } from '../../core/positions.js';
import type { Ellipsoid, Unit } from './definition.js';

/** A projection's parameters under PROJ's names: degrees, metres, and 1 for a flag. */
export type Parameters = Record<string, number>;

/** A horizontal system as a table or a text describes it, before anything is computed. */
export interface SystemSpec {
  name: string;
  /** PROJ's name for the projection, or `longlat`. */
  method: string;
  parameters: Parameters;
  /** Where x and y point, such as `en` or `ws`. */
  axes: string;
  ellipsoid: Ellipsoid;
  /** The prime meridian, in degrees east of Greenwich. */
  meridian: number;
  unit: Unit;
  datum: number | string;
  area: Extent | null;
  verticalWkid?: number;
  /** A shift to WGS 84 that the text states: Helmert values, or the names of grids. */
  toWgs84?: { values: number[] } | { files: string[] };
}

/** One spelling for each projection, so that equal systems compare equal. */
export function normalize(method: string, given: Parameters): Pick<SystemSpec, 'method' | 'parameters'> {
  const parameters = { ...given };
  if (method === 'lcc' && !('lat_2' in parameters)) {
    parameters.lat_2 = parameters.lat_1 ??= parameters.lat_0 ?? 0;
    parameters.lat_0 ??= parameters.lat_1;
  }
  if (['lcc', 'aea', 'eqdc'].includes(method)) {
    const { lat_1: first = 0, lat_2: second = 0 } = parameters;
    [parameters.lat_1, parameters.lat_2] = [Math.min(first, second), Math.max(first, second)];
  }
  for (const name of ['alpha', 'gamma']) if (name in parameters) parameters[name] = wrap180(parameters[name]);
  for (const [name, value] of Object.entries(parameters)) {
    // These mean one thing when zero and another when absent.
    const isKept = ['alpha', 'gamma'].includes(name) || (name === 'lat_ts' && method === 'stere');
    if (value === (name === 'k_0' ? 1 : 0) && !isKept && !(method === 'lcc' && name === 'lat_2'))
      delete parameters[name];
  }
  return { method, parameters };
}

/** A text that is the same for systems whose numbers agree, whatever they are called. */
export function identityOf({ method, parameters, axes, ellipsoid, meridian, unit, datum }: SystemSpec): string {
  const rounded = Object.keys(parameters)
    .sort()
    .map((name) => `${name}=${+parameters[name].toFixed(/^[xy]_0|^[hR]/.test(name) ? 3 : 9)}`);
  const figure = [ellipsoid.semiMajorAxis.toFixed(3), ellipsoid.flattening.toFixed(10), meridian.toFixed(8)];
  return [datum, ...figure, method, ...rounded, axes, unit.factor.toPrecision(10)].join(' ');
}

export function makeEllipsoid(semiMajorAxis: number, inverseFlattening: number): Ellipsoid {
  return Object.freeze({ semiMajorAxis, flattening: inverseFlattening ? 1 / inverseFlattening : 0 });
}
