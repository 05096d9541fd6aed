// The table of datum transformations. Each equation-based one is compared with PROJ.
import { stepOperation } from '../../src/geometry/crs/datums/step-operation.ts';
import { StepTable } from '../../src/geometry/crs/datums/step-table.ts';
import { datumOf } from './datums.mjs';
import { areaField, figureOf, literal, proj, short, systems, tables, tableText, writeModule } from './sources.mjs';
import { verticals } from './verticals.mjs';

const TOLERANCE_METRES = 0.001;
const ARC_SECOND = Math.PI / 648_000;
const HELMERT_METHODS = {
  translation: [9603, 1031],
  'position-vector': [9606, 1033, 1061, 1063],
  'coordinate-frame': [9607, 1032, 9636],
};
/** Esri's code for the 2.5-minute EGM2008 grid, which proj.db leaves out. */
const ALIASES = [[110019, 'WGS 84 to EGM2008 height', '=3858']];

const factors = new Map(tables.unit_of_measure.map((unit) => [+unit.code, unit.conv_factor]));
const superseded = new Set(
  tables.supersession.filter((row) => row.same_source_target_crs).map((row) => +row.superseded_code),
);

function inBaseUnit(value, unit) {
  if (+unit !== 9110) return (value ?? 0) * (factors.get(+unit) ?? 0);
  const [, degrees, minutes, seconds] = /^(\d+)\.(\d\d)(\d+)$/.exec(Math.abs(value).toFixed(10));
  return Math.sign(value) * (degrees * 3600 + minutes * 60 + seconds / 1e6) * ARC_SECOND;
}

/** The geographic system for a code, which may be of a geocentric one on the same datum. */
function geographicCode(code) {
  if (datumOf.has(+code)) return +code;
  const datum = tables.geodetic_crs.find((row) => +row.code === +code)?.datum_code;
  const twin = tables.geodetic_crs.find((row) => row.datum_code === datum && row.type === 'geographic 2D');
  return twin && +twin.code;
}

function helmert(row) {
  const method = Object.keys(HELMERT_METHODS).find((name) => HELMERT_METHODS[name].includes(+row.method_code));
  if (!method) return null;
  const triple = (prefix, unit, per) => [...'xyz'].map((axis) => inBaseUnit(row[prefix + axis], row[unit]) / per);
  const values = [
    ...triple('t', 'translation_uom_code', 1),
    ...triple('r', 'rotation_uom_code', ARC_SECOND),
    inBaseUnit(row.scale_difference, row.scale_difference_uom_code) * 1e6,
    ...triple('p', 'pivot_uom_code', 1),
  ];
  while (values.at(-1) === 0) values.pop();
  return { method, values };
}

function other(row) {
  const [first, second] = [1, 2].map((i) => inBaseUnit(row[`param${i}_value`], row[`param${i}_uom_code`]));
  const [source, target] = [systems.get(+row.source_crs_code), systems.get(+row.target_crs_code)];
  if (+row.method_code === 9616 && verticals.has(+row.target_crs_code)) {
    return {
      method: 'vertical-offset',
      values: [verticals.get(+row.target_crs_code).direction === 'up' ? first : -first],
    };
  }
  if (![9601, 9619].includes(+row.method_code) || !source || !target) return null;
  const [east, north] = +row.method_code === 9601 ? [first, 0] : [second, first];
  return {
    method: 'offset',
    values: [+(east / ARC_SECOND - (source.pm - target.pm) * 3600).toFixed(6), north / ARC_SECOND],
  };
}

function grid(row) {
  const alternative = tables.grid_alternatives.find((each) => each.original_grid_name === row.grid_name);
  const tiff =
    alternative?.proj_grid_format === 'GTiff' &&
    (alternative.inverse_direction ? '-' : '') + alternative.proj_grid_name;
  if (+row.method_code === 9615) {
    const name = row.grid_name.replace(/.*\//, '');
    return { method: 'grid', files: [name.includes('.') ? name : `${name}.gsb`, tiff] };
  }
  if (tiff && alternative.proj_method === 'hgridshift') return { method: 'grid', files: [tiff] };
  const isToHeight =
    /^Geographic3D to GravityRelatedHeight/.test(row.method_name) && verticals.has(+row.target_crs_code);
  if (!isToHeight || !tiff || alternative.proj_method !== 'geoid_like') return null;
  return { method: 'geoid', files: row.grid_name === 'WW15MGH.GRD' ? [] : [tiff] };
}

const rows = new Map();
for (const [table, read] of [
  ['helmert_transformation', helmert],
  ['other_transformation', other],
  ['grid_transformation', grid],
]) {
  for (const row of tables[table]) {
    if (rows.has(+row.code) && row.auth_name !== 'EPSG') continue;
    const ends = [row.source_crs_code, row.target_crs_code].map((code) =>
      verticals.has(+code) ? +code : geographicCode(code),
    );
    const step = ends.every(Boolean) && read(row);
    if (!step) {
      rows.set(+row.code, [+row.code, row.name, `!its method is ${row.method_name}`]);
      continue;
    }
    const flags =
      (row.deprecated ? 'd' : '') + (superseded.has(+row.code) ? 's' : '') + (row.auth_name === 'ESRI' ? 'e' : '');
    const area = areaField(proj.areas[`${table}:${row.auth_name}:${row.code}`]);
    const values = step.values?.map((value) => +short(value).toPrecision(12)).join(' ');
    const accuracy = row.accuracy < 999 ? row.accuracy : '';
    rows.set(+row.code, [
      +row.code,
      row.name,
      step.method,
      values,
      step.files?.filter(Boolean).join(';'),
      ...ends,
      accuracy,
      area,
      flags,
    ]);
  }
}

/** A concatenated operation lists its steps without saying which way each runs. */
function concatenated({ auth_name: authority, code, source_crs_code: source }) {
  let datum = datumOf.get(geographicCode(source));
  const codes = tables.concatenated_operation_step
    .filter((step) => step.operation_auth_name === authority && step.operation_code === code)
    .sort((a, b) => a.step_number - b.step_number)
    .map(({ step_code: step }) => {
      const [start, end] =
        rows
          .get(+step)
          ?.slice(5, 7)
          .map((each) => datumOf.get(each)) ?? [];
      if (!datum || !start || !end || (datum !== start && datum !== end)) return 0;
      const sign = datum === start ? 1 : -1;
      datum = sign > 0 ? end : start;
      return sign * step;
    });
  return codes.every(Boolean) ? `=${codes.join(' ')}` : '!one of its steps is not';
}

/** Metres between our result and PROJ's, or undefined where PROJ gave none. */
function missOf(table, code) {
  if (!proj.shifts[code]) return undefined;
  const [leg] = table.legs(code);
  const [source, target] = [leg.record.source, leg.record.target].map(({ wkid }) => systems.get(wkid));
  const place = (system, lon, lat) => {
    const degrees = (system.unit[1] * 180) / Math.PI;
    return [lon * degrees + system.pm, lat * degrees];
  };
  const point = Float64Array.of(...place(source, ...proj.shifts[code].slice(0, 2)), 0);
  stepOperation(leg, false)?.(point, 0);
  const [lon, lat] = place(target, ...proj.shifts[code].slice(2));
  const turn = ((point[0] - lon + 540) % 360) - 180;
  return Math.hypot(turn * Math.cos((lat * Math.PI) / 180), point[1] - lat) * 111_320;
}

export function writeSteps() {
  const verticalEnds = new Set(
    [...rows.values()].flatMap((row) => row.slice(5, 7)).filter((code) => verticals.has(code)),
  );
  const frames = tableText([
    ...[...datumOf]
      .sort((a, b) => a[0] - b[0])
      .map(([code, datum]) => [code, datum, figureOf({ ...systems.get(code), pm: 0 })]),
    ...[...verticalEnds].map((code) => [code, verticals.get(code).surface, '']),
  ]);
  const table = new StepTable(frames, tableText([...rows.values()]));
  let [compared, worst] = [0, 0];
  for (const [code, [, name, method]] of rows) {
    const miss = method[0] === '!' ? undefined : missOf(table, code);
    if (miss === undefined) continue;
    if (miss <= TOLERANCE_METRES) [compared, worst] = [compared + 1, Math.max(worst, miss)];
    else {
      rows.set(code, [code, name, '!it could not be made to agree with PROJ']);
      console.log(`transformation ${code} (${name}) is ${miss.toPrecision(2)} m from PROJ`);
    }
  }
  const chains = tables.concatenated_operation.map((row) => [+row.code, row.name, concatenated(row)]);
  const all = [...rows.values(), ...chains, ...ALIASES].sort((a, b) => a[0] - b[0]);
  writeModule('steps', `export const frames = ${literal(frames)};\nexport const steps = ${literal(tableText(all))};`);
  const refused = all.filter((row) => row[2][0] === '!').length;
  console.log(
    `${all.length - refused} transformations, ${refused} refused; ${compared} within ${worst.toPrecision(2)} m of PROJ`,
  );
}
