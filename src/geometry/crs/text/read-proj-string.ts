import { RAD } from '../../../core/angles.js';
import { SceneError, invalid, quote } from '../../../core/scene-error.js';
import { DEGREE, METRE, WGS84_ELLIPSOID, type Ellipsoid, type Unit } from '../definition.js';
import { makeEllipsoid, normalize, type Parameters, type SystemSpec } from '../system-spec.js';
import { namedConstant, sameEllipsoid } from './known-names.js';

/** The datums that proj strings name: each one's geographic system and ellipsoid. */
const DATUMS = new Map<string, [number, string]>([
  ['wgs84', [4326, 'WGS84']],
  ['nad83', [4269, 'GRS80']],
  ['nad27', [4267, 'clrk66']],
  ['ggrs87', [4121, 'GRS80']],
  ['potsdam', [4314, 'bessel']],
  ['carthage', [4223, 'clrk80ign']],
  ['hermannskogel', [4312, 'bessel']],
  ['ire65', [4299, 'mod_airy']],
  ['nzgd49', [4272, 'intl']],
  ['osgb36', [4277, 'airy']],
]);
const WITHOUT_EFFECT = ['no_defs', 'wktext', 'type', 'title', 'vunits', 'vto_meter', 'approx', 'algo', 'over'];
const UNIT_NAMES: Record<string, string> = { m: 'metre', km: 'kilometre', ft: 'foot', 'us-ft': 'US survey foot' };
const SEXAGESIMAL = /^([+-]?)([\d.]+)(?:[d°](?:([\d.]+)'(?:([\d.]+)")?|([\d.]+))?)?([nsew]?)$/i;
const KROVAK = { lat_0: 49.5, lon_0: 24 + 5 / 6, k_0: 0.9999 };

/** The words of a proj string. Reading one removes it, so that whatever is left over can be refused. */
class Words extends Map<string, string> {
  take(name: string): string | undefined {
    const value = this.get(name);
    this.delete(name);
    return value;
  }

  number(name: string): number | undefined {
    const text = this.take(name);
    if (text === undefined) return undefined;
    const [, sign, degrees, minutes, seconds = 0, bareMinutes = 0, side] = SEXAGESIMAL.exec(text) ?? [];
    const [above, below = 1] = text.split('/');
    let value = text ? Number(above) / Number(below) : NaN;
    if (degrees && Number.isNaN(value)) {
      value = +degrees + +(minutes ?? bareMinutes) / 60 + +seconds / 3600;
      if ((sign === '-') !== /[sw]/i.test(side)) value = -value;
    } else if (/^[+-]?[\d.]+r$/.test(text)) value = parseFloat(text) / RAD;
    if (!Number.isFinite(value)) throw invalid(text, `a number, as +${name} needs`);
    return value;
  }

  constant(kind: string, name = this.take(kind)): number[] | undefined {
    const values = name === undefined ? undefined : namedConstant(kind, name);
    if (name !== undefined && !values) throw invalid(name, `a known value of +${kind}`);
    return values;
  }
}

function readEllipsoid(words: Words, fallback: string): Ellipsoid {
  const [namedA, namedInverse] = words.constant('ellps', words.take('ellps') ?? fallback) ?? [];
  const [radius, given, b, rf, f, es] = ['R', 'a', 'b', 'rf', 'f', 'es'].map((name) => words.number(name));
  const a = radius ?? given ?? namedA;
  const stated = b === undefined ? (f ?? (es === undefined ? undefined : 1 - Math.sqrt(1 - es))) : 1 - b / a;
  const inverse = rf ?? (stated === undefined ? (given ? 0 : namedInverse) : stated && 1 / stated);
  if (!(a > 0) || !(inverse === 0 || inverse > 1))
    throw invalid(`${a}, ${inverse}`, 'an axis and an inverse flattening');
  return makeEllipsoid(a, radius ? 0 : inverse);
}

function readUnit(words: Words): Unit {
  const name = words.get('units');
  const [named] = words.constant('units') ?? [];
  const factor = words.number('to_meter') ?? named ?? 1;
  if (factor <= 0) throw invalid(factor, 'the length of a unit');
  if (factor === 1) return METRE;
  return Object.freeze({
    name: factor === named && name ? (UNIT_NAMES[name] ?? name) : 'unknown',
    type: 'linear',
    factor,
  });
}

/** The radius of the sphere with an ellipsoid's area. */
export function authalicRadius({ semiMajorAxis, flattening }: Ellipsoid): number {
  const e = Math.sqrt(flattening * (2 - flattening));
  return e ? semiMajorAxis * Math.sqrt((1 + ((1 - e * e) * Math.atanh(e)) / e) / 2) : semiMajorAxis;
}

/** Seven Helmert values, from three or seven. */
export function helmertValues(values: string[]): number[] {
  const numbers = values.map((value) => Number(value || NaN));
  if (![3, 7].includes(numbers.length) || !numbers.every(Number.isFinite)) {
    throw invalid(values.join(), 'a shift to WGS 84 (three or seven numbers)');
  }
  return [...numbers, 0, 0, 0, 0].slice(0, 7);
}

function readParameters(named: string, words: Words, meridian: number): Pick<SystemSpec, 'method' | 'parameters'> {
  let method = named.replace(/^(lonlat|latlon|latlong)$/, 'longlat').replace('etmerc', 'tmerc');
  let parameters: Parameters = {};
  const isSouth = ['utm', 'ups'].includes(method) && words.take('south') !== undefined;
  if (method === 'utm') {
    const zone = words.number('zone') ?? NaN;
    if (!Number.isInteger(zone) || zone < 1 || zone > 60) throw invalid(zone, 'a UTM zone from 1 to 60');
    method = 'tmerc';
    parameters = { lon_0: zone * 6 - 183, k_0: 0.9996, x_0: 5e5, y_0: isSouth ? 1e7 : 0 };
  } else if (method === 'ups') {
    method = 'stere';
    parameters = { lat_0: isSouth ? -90 : 90, k_0: 0.994, x_0: 2e6, y_0: 2e6 };
  } else if (method === 'krovak') {
    parameters = { ...KROVAK, lon_0: KROVAK.lon_0 - meridian };
    words.delete('alpha');
  } else if (method === 'nzmg') {
    parameters = { lat_0: -41, lon_0: 173, x_0: 2_510_000, y_0: 6_023_150 };
  }
  if (words.take('sweep') === 'x') parameters.sweep_x = 1;
  const renamed: Record<string, string> = { k: 'k_0', lonc: 'lon_0', no_off: 'no_uoff' };
  if (words.has('lonc')) words.delete('lon_0');
  for (const [name, value] of [...words]) {
    const isFlag = !value && !/^(lat|lon|[xyk]_0|k$)/.test(name);
    parameters[Object.hasOwn(renamed, name) ? renamed[name] : name] = isFlag ? 1 : (words.number(name) ?? 0);
  }
  return normalize(method, parameters);
}

/** Reads a proj string. It gives the code instead for `+init=epsg:n`. */
export function readProjString(text: string): SystemSpec | number {
  const words = new Words();
  for (const word of text
    .replace(/\s+/g, ' ')
    .replace(/ ?([=,]) ?/g, '$1')
    .split(' ')) {
    const [name, value = ''] = word.replace(/^\+/, '').split('=');
    const key = /^R(_A)?$/.test(name) ? name : name.toLowerCase();
    if (name && !words.has(key) && !WITHOUT_EFFECT.includes(key)) words.set(key, value);
  }
  const init = words.take('init');
  if (init !== undefined) {
    const code = Number(/^(?:epsg|esri):(\d+)$/i.exec(init)?.[1]);
    if (code && !words.size) return code;
    throw new SceneError('unsupported', '+init is supported only alone, with an EPSG or Esri code');
  }

  const datumName = words.take('datum');
  const named = datumName === undefined ? undefined : DATUMS.get(datumName.toLowerCase());
  if (datumName !== undefined && !named) throw invalid(datumName, 'a known value of +datum');
  let ellipsoid = readEllipsoid(words, named?.[1] ?? 'WGS84');
  const meridian = /^[a-z]/i.test(words.get('pm') ?? '') ? (words.constant('pm')?.[0] ?? 0) : (words.number('pm') ?? 0);
  const unit = readUnit(words);
  const [shift, grids, geoid] = ['towgs84', 'nadgrids', 'geoidgrids'].map((name) => words.take(name));
  if (geoid !== undefined && !/egm96/i.test(geoid)) {
    throw new SceneError('unsupported', `+geoidgrids=${quote(geoid)} is not supported: pass the option "vertical"`);
  }
  const axis = words.take('axis') ?? 'enu';
  if (!/^([ew][ns]|[ns][ew])u$/.test(axis)) throw invalid(axis, 'a value of +axis, such as enu or wsu');
  const axes = words.take('czech') === undefined ? axis.slice(0, 2) : 'ws';
  if (words.take('R_A') !== undefined) words.set('R', String(authalicRadius(ellipsoid)));

  let method = (words.take('proj') ?? '').toLowerCase();
  // Web maps put the latitudes of WGS 84 through the formulas of a sphere.
  const isOnSphere = method === 'webmerc' || (!ellipsoid.flattening && (grids === '@null' || named?.[0] === 4326));
  if (isOnSphere && !/^l(on|at)/.test(method)) words.set('R', String(ellipsoid.semiMajorAxis));
  if (isOnSphere && !ellipsoid.flattening) ellipsoid = WGS84_ELLIPSOID;
  if (method === 'webmerc') method = 'merc';

  const files = grids?.split(',').filter((file) => file !== '@null');
  const values = shift === undefined ? undefined : helmertValues(shift.split(','));
  let toWgs84: SystemSpec['toWgs84'] = files?.length ? { files } : values && { values };
  const isUnshifted = !files?.length && !values?.some(Boolean);
  const isWgs84 = grids === '@null' || (isUnshifted && !named && sameEllipsoid(ellipsoid, WGS84_ELLIPSOID, 1e-5));
  if (isWgs84 || (isUnshifted && named?.[0] === 4326)) toWgs84 = undefined;
  const unnamed = toWgs84 ? `${ellipsoid.semiMajorAxis} ${files?.length ? files : values}` : '?';
  const projection = readParameters(method, words, meridian);
  const isGeographic = projection.method === 'longlat';
  const stray = isGeographic && Object.keys(projection.parameters).find((name) => name !== 'lon_wrap');
  if (stray) throw new SceneError('unsupported', `the parameter ${quote(stray)} of longlat is not supported`);
  return {
    ...projection,
    name: text,
    axes: isGeographic ? 'en' : axes,
    ellipsoid,
    meridian,
    unit: isGeographic ? DEGREE : unit,
    datum: isWgs84 ? 4326 : named && !(toWgs84 && named[0] === 4326) ? named[0] : unnamed,
    area: null,
    verticalWkid: geoid ? 5773 : undefined,
    toWgs84,
  };
}
