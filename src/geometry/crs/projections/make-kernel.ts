import proj4 from 'proj4';
import { SceneError, quote } from '../../../core/scene-error.js';
import type { SystemSpec } from '../system-spec.js';
import type { Kernel } from './kernel.js';
import { mended } from './mended.js';
import { isWorldMethod, worldKernel } from './world-kernels.js';

/** The projections taken from proj4, each with the parameters that it honours beside the common ones. */
const PROJ4_METHODS: Record<string, string> = {
  aea: 'lat_1 lat_2',
  aeqd: '',
  bonne: 'lat_1',
  cass: 'hyperbolic',
  cea: 'lat_ts',
  col_urban: 'h_0',
  eck6: '',
  eqc: 'lat_ts',
  eqdc: 'lat_1 lat_2',
  eqearth: '',
  geos: 'h sweep_x',
  gnom: '',
  krovak: 'k_0',
  labrd: 'k_0 azi',
  laea: '',
  lcc: 'k_0 lat_1 lat_2',
  merc: 'k_0 lat_ts',
  mill: '',
  nsper: 'h',
  nzmg: '',
  omerc: 'k_0 alpha gamma no_uoff no_rot lat_1 lat_2 lon_1 lon_2',
  ortho: '',
  poly: '',
  robin: '',
  sinu: '',
  somerc: 'k_0',
  stere: 'k_0 lat_ts',
  sterea: 'k_0',
  tmerc: 'k_0',
  vandg: '',
};
const WORLD_PARAMETERS: Record<string, string> = { wink1: 'lat_ts', wintri: 'lat_1' };
const COMMON = 'lon_0 lat_0 x_0 y_0 R';
/** PROJ has only formulas for the sphere for these, and gives it the semi-major axis. */
const SPHERICAL = ['eck6', 'eqc', 'gnom', 'mill', 'nsper', 'robin', 'vandg'];
const FLAGS = ['hyperbolic', 'no_uoff', 'no_rot'];
/** proj4 takes a parameter of zero for one that was left out. */
const ALMOST_ZERO = 1e-13;

function check({ method, parameters }: SystemSpec): void {
  if (!isWorldMethod(method) && !Object.hasOwn(PROJ4_METHODS, method)) {
    throw new SceneError('unsupported', `the projection ${quote(method)} is not supported`);
  }
  const known = `${COMMON} ${PROJ4_METHODS[method] ?? WORLD_PARAMETERS[method]}`.split(' ');
  for (const [name, value] of Object.entries(parameters)) {
    if (!known.includes(name)) {
      throw new SceneError('unsupported', `the parameter ${quote(name)} of the projection ${method} is not supported`);
    }
    if ((name.startsWith('lat') && Math.abs(value) > 90 + 1e-9) || (/^(k_0|R|h)$/.test(name) && value <= 0)) {
      throw new SceneError('invalid-value', `the parameter ${name} cannot be ${value}`);
    }
  }
}

/** The formulas of a system's projection, about longitude 0 and with no false origin. */
export function makeKernel(spec: SystemSpec): Kernel {
  check(spec);
  const { method, ellipsoid } = spec;
  const { R: radius, x_0: _east, y_0: _north, lon_0: _centre, sweep_x: sweepsX, ...parameters } = spec.parameters;
  const a = radius ?? ellipsoid.semiMajorAxis;
  if (isWorldMethod(method)) return worldKernel(method, parameters, a);

  if (['aea', 'eqdc', 'lcc'].includes(method)) {
    parameters.lat_1 ||= ALMOST_ZERO;
    parameters.lat_2 ||= ALMOST_ZERO;
  }
  if (method === 'krovak') parameters.lon_0 = ALMOST_ZERO;
  if (method === 'omerc') parameters.lonc = 0;
  if (method === 'cea') parameters.lat_ts ??= 0;
  if (method === 'stere' && Math.abs(parameters.lat_0) !== 90) delete parameters.lat_ts;
  const flattening = radius || SPHERICAL.includes(method) ? 0 : ellipsoid.flattening;
  // Some of proj4's projections read only the inverse flattening, even of a sphere.
  const figure = { a, rf: flattening ? 1 / flattening : 1e18 };
  const words = Object.entries({ k_0: 1, ...parameters, ...figure }).map(([name, value]) =>
    FLAGS.includes(name) ? `+${name}` : `+${name}=${value}`,
  );
  if (sweepsX) words.push('+sweep=x');
  try {
    // With +over, a place beyond the map's edge comes back beyond 180°, where it can be seen and refused.
    const kernel = new proj4.Proj(`+proj=${method === 'nsper' ? 'tpers' : method} +over ${words.join(' ')}`) as Kernel;
    return mended(method, kernel, a);
  } catch (cause) {
    throw new SceneError('invalid-value', `the parameters make no valid ${method} projection`, { cause });
  }
}
