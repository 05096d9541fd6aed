import { RAD } from '../../../core/angles.js';
import type { Extent } from '../../../core/positions.js';
import { SceneError, invalid, quote } from '../../../core/scene-error.js';
import { DEGREE, METRE, type Unit } from '../definition.js';
import { makeEllipsoid, type Parameters, type SystemSpec } from '../system-spec.js';
import { findDatum, namedConstant } from './known-names.js';
import type { WktNode } from './parse-wkt.js';
import { plainName } from './plain-name.js';
import { helmertValues, readProjString } from './read-proj-string.js';
import { parameterName, wktProjection } from './wkt-projection.js';

export const GEOGRAPHIC = 'GEOGCS GEOGCRS GEODCRS GEOGRAPHICCRS GEODETICCRS BASEGEOGCRS BASEGEODCRS';
export const PROJECTED = 'PROJCS PROJCRS PROJECTEDCRS';
export const UNITS = 'UNIT ANGLEUNIT LENGTHUNIT SCALEUNIT';

/** Degrees in an angular unit. Texts round π, so a near miss of a degree or a grad is taken for it. */
export function degreesIn(unit: WktNode): number {
  const degrees = unit.number(1) / RAD;
  return [1, 0.9, 1 / 3600].find((exact) => Math.abs(degrees / exact - 1) < 1e-6) ?? degrees;
}

/** The unit of a system's coordinates, given once or on each axis. */
export function readUnit(system: WktNode, type: Unit['type']): Unit {
  const node = system.child(UNITS) ?? system.child('AXIS')?.child(UNITS);
  const factor = node ? (type === 'angular' ? degreesIn(node) : node.number(1)) : 1;
  if (factor <= 0) throw invalid(factor, 'the size of a unit');
  if (!node || factor === 1) return type === 'angular' ? DEGREE : METRE;
  return Object.freeze({ name: node.name, type, factor });
}

export function readWktArea(node: WktNode): Extent | null {
  const box = (node.child('USAGE') ?? node).child('BBOX');
  return box ? [box.number(1), box.number(0), box.number(3), box.number(2)] : null;
}

function readMeridian(system: WktNode, unit: Unit): number {
  const node = system.child('PRIMEM PRIMEMERIDIAN');
  if (!node) return 0;
  const ownUnit = node.child(UNITS);
  const value = node.number(1);
  // WKT 1 is in degrees as GDAL and Esri write it, and in the system's unit by the standard. The name settles it.
  const inUnit = value * (ownUnit ? degreesIn(ownUnit) : unit.factor);
  const [named] = namedConstant('pm', node.name) ?? [NaN];
  return ownUnit || system.keyword !== 'GEOGCS' || Math.abs(inUnit - named) < 1e-6 ? inUnit : value;
}

export function readGeographic(system: WktNode): SystemSpec {
  if (/cartesian/i.test(system.child('CS')?.name ?? '')) {
    throw new SceneError('unsupported', 'geocentric systems are not supported');
  }
  const datum = system.required('DATUM GEODETICDATUM TRF ENSEMBLE');
  const figure = datum.required('SPHEROID ELLIPSOID');
  const [a, inverseFlattening] = [figure.number(1) * (figure.child(UNITS)?.number(1) ?? 1), figure.number(2)];
  if (a <= 0 || !(inverseFlattening === 0 || inverseFlattening > 1)) throw invalid(figure.values, 'an ellipsoid');
  const ellipsoid = makeEllipsoid(a, inverseFlattening);
  const unit = readUnit(system, 'angular');
  const stated = datum.child('TOWGS84');
  const values = stated && helmertValues(stated.values);
  const names = [datum.name, datum.name.replace(/[ _]ensemble$/i, ''), system.name.replace(/^GCS_/i, '')];
  const known = findDatum(ellipsoid, [system.code, -datum.code], names);
  const isUnnamed = /^(unknown|notspecified|unnamed|undefined|$)/.test(plainName(datum.name));
  const unknown = values ? `${a} ${values}` : isUnnamed ? '?' : `${plainName(datum.name)} ${a}`;
  return {
    name: system.name,
    method: 'longlat',
    parameters: {},
    axes: 'en',
    ellipsoid,
    meridian: readMeridian(system, unit),
    unit,
    datum: known === undefined || (values && typeof known === 'string') ? unknown : known,
    area: readWktArea(system),
    toWgs84: values && (known !== 4326 || values.some(Boolean)) ? { values } : undefined,
  };
}

/** Where x and y point. Northing-first systems are turned to easting first, as in every GIS format. */
function readAxes(system: WktNode): string {
  const axes = system.all('AXIS').map((axis) => axis.values[1]?.[0]?.toLowerCase());
  const pair = axes.slice(0, 2).join('');
  return /^([ew][ns]|[ns][ew])$/.test(pair) && pair !== 'ne' ? pair : 'en';
}

export function readProjected(system: WktNode): SystemSpec {
  const baseNode = system.required(GEOGRAPHIC);
  const base = readGeographic(baseNode);
  const unit = readUnit(system, 'linear');
  const common = { ...base, name: system.name, unit, area: readWktArea(system) };

  // GDAL keeps what WKT 1 cannot say, such as Web Mercator's sphere, in a proj string.
  const extension = system.all('EXTENSION').find(({ name }) => name === 'PROJ4');
  const extended = extension && readProjString(extension.values[1] ?? '');
  if (typeof extended === 'object') {
    const { method, parameters, axes, ellipsoid } = extended;
    const sphere: Parameters = !ellipsoid.flattening && base.ellipsoid.flattening ? { R: ellipsoid.semiMajorAxis } : {};
    return { ...common, method, axes, parameters: { ...sphere, ...parameters } };
  }

  const conversion = system.child('CONVERSION') ?? system;
  const method = conversion.required('PROJECTION METHOD').name;
  const parameters: Parameters = {};
  let stray: string | undefined;
  for (const node of conversion.all('PARAMETER')) {
    const name = parameterName(node.name);
    const [value, own] = [node.number(1), node.child(UNITS)];
    if (!name) stray ??= value ? node.name : undefined;
    else if (/^(lat|lon|alpha|gamma)/.test(name)) parameters[name] = value * (own ? degreesIn(own) : base.unit.factor);
    else parameters[name] = value * (own?.number(1) ?? (/^([xy]_0|h)$/.test(name) ? unit.factor : 1));
  }
  const isEsri = /^D_/i.test(baseNode.child('DATUM')?.name ?? '');
  const projection = wktProjection(method, parameters, base.ellipsoid, isEsri);
  if (stray) throw new SceneError('unsupported', `the parameter ${quote(stray)} is not supported`);
  return { ...common, ...projection, axes: projection.axes ?? readAxes(system) };
}
