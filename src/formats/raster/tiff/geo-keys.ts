import { SceneError } from '../../../core/scene-error.js';
import type { ReferenceText } from '../raster.js';

/** A GeoTIFF's keys, by their names in the standard. */
export type GeoKeys = Record<string, unknown>;

const USER_DEFINED = 32_767;
const METRES_PER_UNIT: Readonly<Record<number, number>> = {
  9001: 1,
  9002: 0.3048,
  9003: 1200 / 3937,
  9005: 0.3047972654,
  9014: 1.8288,
  9030: 1852,
  9036: 1000,
};
/** Semi-major axis and inverse flattening, by EPSG code. */
const ELLIPSOIDS: Readonly<Record<number, [number, number]>> = {
  7001: [6_377_563.396, 299.3249646],
  7004: [6_377_397.155, 299.1528128],
  7008: [6_378_206.4, 294.9786982],
  7019: [6_378_137, 298.257222101],
  7022: [6_378_388, 297],
  7024: [6_378_245, 298.3],
  7030: [6_378_137, 298.257223563],
  7043: [6_378_135, 298.26],
};
/** PROJ's names for the values of ProjCoordTransGeoKey. */
const METHODS: Readonly<Record<number, string>> = {
  1: 'tmerc',
  3: 'omerc +no_uoff',
  7: 'merc',
  8: 'lcc',
  9: 'lcc',
  10: 'laea',
  11: 'aea',
  12: 'aeqd',
  13: 'eqdc',
  14: 'stere',
  15: 'stere',
  16: 'sterea',
  17: 'eqc',
  18: 'cass',
  19: 'gnom',
  20: 'mill',
  21: 'ortho',
  22: 'poly',
  23: 'robin',
  24: 'sinu',
  25: 'vandg',
  26: 'nzmg',
  27: 'tmerc +axis=wsu',
  28: 'cea',
  9815: 'omerc',
};

/** The first of the named keys that holds a number. Writers differ in which of several they use. */
function number(keys: GeoKeys, ...names: string[]): number | undefined {
  return names.map((name) => keys[`${name}GeoKey`]).find((value) => typeof value === 'number');
}

function code(keys: GeoKeys, name: string): number | undefined {
  const value = number(keys, name);
  return value && value !== USER_DEFINED ? value : undefined;
}

const unsupported = (what: string): SceneError =>
  new SceneError('spatial-reference', `the GeoTIFF's ${what} is not supported: set spatial-reference`);

function metresPerUnit(keys: GeoKeys): number {
  const unit = code(keys, 'ProjLinearUnits');
  const metres = unit ? METRES_PER_UNIT[unit] : (number(keys, 'ProjLinearUnitSize') ?? 1);
  if (!metres) throw unsupported(`unit ${unit}`);
  return metres;
}

function projection(keys: GeoKeys): string {
  const metres = metresPerUnit(keys);
  const zone = code(keys, 'Projection') ?? 0;
  if (zone > 16_000 && zone <= 16_160 && zone % 100 <= 60) {
    return `+proj=utm +zone=${zone % 100}${zone > 16_100 ? ' +south' : ''} +to_meter=${metres}`;
  }
  const method = number(keys, 'ProjCoordTrans') ?? 0;
  if (!METHODS[method]) throw unsupported(`projection ${method || zone || '(unnamed)'}`);
  const lon = number(keys, 'ProjStraightVertPoleLong', 'ProjNatOriginLong', 'ProjFalseOriginLong', 'ProjCenterLong');
  const lat = number(keys, 'ProjNatOriginLat', 'ProjFalseOriginLat', 'ProjCenterLat') ?? 0;
  const parallel = number(keys, 'ProjStdParallel1');
  const values: Record<string, number | undefined> = {
    lon_0: lon ?? 0,
    lat_0: lat,
    k_0: number(keys, 'ProjScaleAtNatOrigin', 'ProjScaleAtCenter'),
    x_0: (number(keys, 'ProjFalseEasting', 'ProjFalseOriginEasting', 'ProjCenterEasting') ?? 0) * metres,
    y_0: (number(keys, 'ProjFalseNorthing', 'ProjFalseOriginNorthing', 'ProjCenterNorthing') ?? 0) * metres,
    to_meter: metres,
  };
  if ([8, 11, 13].includes(method)) Object.assign(values, { lat_1: parallel, lat_2: number(keys, 'ProjStdParallel2') });
  if ([7, 17, 28].includes(method)) values.lat_ts = parallel;
  if (method === 9) values.lat_1 = lat;
  // A polar file's "origin" is the latitude of true scale.
  if (method === 15 && Math.abs(lat) !== 90) Object.assign(values, { lat_0: lat < 0 ? -90 : 90, lat_ts: lat });
  if (method === 3 || method === 9815) {
    const alpha = number(keys, 'ProjAzimuthAngle');
    Object.assign(values, {
      lon_0: undefined,
      lonc: lon,
      alpha,
      gamma: number(keys, 'ProjRectifiedGridAngle') ?? alpha,
    });
  }
  const terms = Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : `+${name}=${value}`));
  return `+proj=${METHODS[method]} ${terms.join(' ')}`;
}

function figure(keys: GeoKeys): string {
  const named = code(keys, 'GeogEllipsoid');
  const known = ELLIPSOIDS[named ?? 7030];
  const a = number(keys, 'GeogSemiMajorAxis') ?? known?.[0];
  if (!a) throw unsupported(`ellipsoid ${named}`);
  const inverse = number(keys, 'GeogInvFlattening') ?? (a === known?.[0] ? known[1] : 0);
  const b = number(keys, 'GeogSemiMinorAxis') ?? (inverse ? a * (1 - 1 / inverse) : a);
  const shift = keys.GeogTOWGS84GeoKey as ArrayLike<number> | undefined;
  const meridian = number(keys, 'GeogPrimeMeridianLong');
  return `+a=${a} +b=${b}${shift ? ` +towgs84=${Array.from(shift)}` : ''}${meridian ? ` +pm=${meridian}` : ''}`;
}

/** The spatial reference that a GeoTIFF's keys describe, or null if they describe none. */
export function referenceFromGeoKeys(keys: GeoKeys): ReferenceText | null {
  const projected = code(keys, 'ProjectedCSType');
  if (projected) return { definition: projected };
  // Projections that the standard has no number for are written out in a citation.
  for (const citation of [keys.PCSCitationGeoKey, keys.GTCitationGeoKey]) {
    const wkt = /ESRI PE String = (.*\])/s.exec(String(citation))?.[1];
    if (wkt) return { definition: /EXTENSION\["PROJ4",\s*"([^"]+)"/.exec(wkt)?.[1] ?? wkt };
  }
  const datum = code(keys, 'GeogGeodeticDatum') ?? 0;
  // EPSG numbers the classic datums 2000 above their geographic systems.
  const base = code(keys, 'GeographicType') ?? (datum > 6200 && datum < 6400 ? datum - 2000 : undefined);
  const model = number(keys, 'GTModelType');
  if (model === 3) throw unsupported('geocentric system');
  if (model === 1 || number(keys, 'ProjCoordTrans', 'Projection')) {
    const definition = projection(keys);
    return base ? { definition, base } : { definition: `${definition} ${figure(keys)}` };
  }
  if (base) return { definition: base };
  return model === 2 ? { definition: `+proj=longlat ${figure(keys)}` } : null;
}

/** Metres in the unit of a GeoTIFF's heights. */
export function metresPerHeightUnit(keys: GeoKeys): number {
  // NAVD88 in US survey feet and in international feet.
  const bySystem = { 6360: 9003, 8228: 9002 }[code(keys, 'VerticalCSType') ?? 0];
  return METRES_PER_UNIT[code(keys, 'VerticalUnits') ?? bySystem ?? 9001] ?? 1;
}
