// The shards of horizontal systems. Each projected one is compared with PROJ, and refused if it differs.
import { makeDefinition } from '../../src/geometry/crs/make-definition.ts';
import { readSystem } from '../../src/geometry/crs/system-table.ts';
import { readProjString } from '../../src/geometry/crs/text/read-proj-string.ts';
import { readWkt } from '../../src/geometry/crs/text/read-wkt.ts';
import { sameCoordinates } from '../../src/geometry/crs/text/same-coordinates.ts';
import { datumOf } from './datums.mjs';
import { areaField, esriSystems, figureOf, short, systems, tables } from './sources.mjs';
import { ellipsoidalHeights, verticals } from './verticals.mjs';

/** Robinson's projection is a table, which PROJ holds in single precision. */
const toleranceOf = (method) => (method === 'robin' ? 1 : 0.005);
/** PROJ computes these on an ellipsoid as if they were another method, hundreds of metres from EPSG's formulas. */
const MISREAD_BY_PROJ = /2SP Belgium|Equal Area \(Spherical\)/;
const WEB_MERCATOR = [3785, 102100, 102113, 900913];

/** By code: the row, and for a system that is computed, its description and definition. */
export const entries = new Map();

function projectionField(system) {
  if (system.kind === 'geographic') return 'longlat en';
  // The datum, the meridian and the unit come from the database, which has them in full.
  const text = system.proj.replace(/\+(towgs84|geoidgrids|vunits)=\S+|\+nadgrids=(?!@null)\S+/g, '');
  const { method, axes, parameters, ellipsoid } = readProjString(text);
  if (!ellipsoid.flattening && system.rf) parameters.R = ellipsoid.semiMajorAxis;
  const pointing = system.directions.join() === 'south,west' ? 'sw' : axes;
  return [method, pointing, ...Object.entries(parameters).map(([name, value]) => `${name}=${short(value)}`)].join(' ');
}

function rowOf(system) {
  const { code, name, kind, base, unit, area } = system;
  const isGeographic = kind === 'geographic';
  const datum = datumOf.get(isGeographic ? code : base);
  if (!datum) throw new Error('its datum is unknown');
  const factor = short(isGeographic ? (unit[1] * 180) / Math.PI : unit[1]);
  const unitName = factor === 1 ? (isGeographic ? 'degree' : 'metre') : unit[0];
  const vertical = system.directions.length > 2 ? ellipsoidalHeights(datum) : '';
  const row = [
    code,
    name,
    projectionField(system),
    datum,
    figureOf(system),
    `${unitName}=${factor}`,
    areaField(area),
    vertical,
  ];
  return row.map((field) => String(field ?? ''));
}

/** The worst distance from PROJ's samples, in metres, projecting and unprojecting. */
function missOf({ projection, unit }, samples) {
  const misses = samples.flatMap(([lon, lat, x, y]) => {
    const [there, back] = [Float64Array.of(lon, lat, 0), Float64Array.of(x, y, 0)];
    projection.forward(there, 0);
    projection.inverse(back, 0);
    const turn = (((back[0] - lon + 540) % 360) - 180) * Math.cos((lat * Math.PI) / 180);
    return [Math.hypot(there[0] - x, there[1] - y) * unit.factor, Math.hypot(turn, back[1] - lat) * 111_320];
  });
  return samples.length ? Math.max(...misses) : NaN;
}

/** Our own reading of Esri's WKT for a code, or null if there is none. */
async function readEsri(code) {
  try {
    return await makeDefinition(readWkt(esriSystems.get(code).wkt).horizontal());
  } catch {
    return null;
  }
}

async function entryOf(system) {
  const { code, name } = system;
  const refuse = (reason, miss) => ({ row: [code, name, `!${reason}`], reason, miss });
  const unsupported = `its method is ${system.method ?? /PROJECTION\["(.*?)"/.exec(esriSystems.get(code)?.wkt)?.[1]}`;
  if (!system.a || (system.kind === 'projected' && !system.samples?.length)) return refuse(unsupported);
  if (system.rf && MISREAD_BY_PROJ.test(system.method)) return refuse(unsupported);
  let row, spec, definition;
  try {
    row = rowOf(system);
    spec = readSystem(row);
    definition = await makeDefinition(spec, code);
  } catch (error) {
    return refuse(error.code ? unsupported : error.message);
  }
  if (system.kind === 'geographic') return { row, spec, definition, miss: 0 };
  const miss = missOf(definition, system.samples);
  if (!(miss <= toleranceOf(spec.method)))
    return refuse(`${system.method} could not be made to agree with PROJ here`, miss);
  if (system.authority === 'list') {
    // PROJ guessed at these from Esri's WKT, so our own reading of it must agree too.
    const own = await readEsri(code);
    if (!own || !sameCoordinates({ ...own, datum: definition.datum }, definition)) return refuse(unsupported);
  }
  return { row, spec, definition, miss };
}

export async function buildSystems() {
  for (const system of systems.values()) entries.set(system.code, await entryOf(system));

  for (const [code, { definition }] of entries) {
    const latest = WEB_MERCATOR.includes(code) ? 3857 : esriSystems.get(code)?.latestWkid;
    const current = latest !== code && entries.get(latest)?.definition;
    const older = current && systems.get(code).authority !== 'EPSG' && (definition ?? (await readEsri(code)));
    if (WEB_MERCATOR.includes(code) || (older && sameCoordinates(older, current))) {
      entries.set(code, { row: [code, '', `=${latest}`] });
    }
  }
  for (const { code, name, horiz_crs_code: horizontal, vertical_crs_code: vertical } of tables.compound_crs) {
    const note =
      entries.has(+horizontal) && verticals.has(+vertical) ? `=${horizontal} ${vertical}` : '!its parts are not';
    entries.set(+code, { row: [+code, name, note] });
  }
  for (const { code, name, type } of tables.geodetic_crs) {
    if (type === 'geocentric') entries.set(+code, { row: [+code, name, '!it is geocentric'] });
  }

  const all = [...entries.values()];
  const refused = all.filter(({ row }) => row[2][0] === '!');
  const worst = Math.max(...all.map(({ spec, miss }) => (spec && spec.method !== 'robin' ? miss : 0)));
  console.log(
    `${all.length - refused.length} systems, within ${worst.toPrecision(2)} m of PROJ; ${refused.length} refused`,
  );
  for (const reason of new Set(refused.map(({ row }) => row[2]))) {
    const codes = refused
      .filter(({ row }) => row[2] === reason)
      .map(({ row, miss }) => row[0] + (miss === undefined ? '' : ` (${miss.toPrecision(2)} m)`));
    console.log(`  ${codes.length} ${reason.slice(1)}: ${codes.slice(0, 6).join(', ')}`);
  }
}
