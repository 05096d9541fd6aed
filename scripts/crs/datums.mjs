// Groups geographic systems by datum, and writes the names by which texts refer to datums.
import { plainName } from '../../src/geometry/crs/text/plain-name.ts';
import { esriSystems, figureOf, literal, proj, short, systems, tables, tableText, writeModule } from './sources.mjs';

const geographic = [...systems.values()].filter(({ kind, a }) => kind === 'geographic' && a);
const rowsByCode = new Map(tables.geodetic_crs.toReversed().map((row) => [+row.code, row]));
const datumId = (row) => `${row.datum_auth_name}:${row.datum_code}`;
const esriDatumName = (code) => /DATUM\["(.*?)"/.exec(esriSystems.get(code)?.wkt)?.[1];

const parents = new Map();
const rootOf = (key) => (parents.has(key) ? rootOf(parents.get(key)) : key);
const join = (a, b) => rootOf(a) !== rootOf(b) && parents.set(rootOf(a), rootOf(b));
const sameFigure = (a, b) => a && b && Math.abs(a.a - b.a) < 0.01 && Math.abs(a.rf - b.rf) < 1e-5;

for (const system of geographic) {
  const { code } = system;
  if (rowsByCode.has(code)) join(code, datumId(rowsByCode.get(code)));
  const latest = esriSystems.get(code)?.latestWkid;
  if (system.authority !== 'EPSG' && systems.get(latest)?.a) join(code, latest);
  if ((system.authority === 'EPSG' && !system.deprecated) || !esriDatumName(code)) continue;
  const twin = geographic.findLast((other) => other !== system && esriDatumName(other.code) === esriDatumName(code));
  if (sameFigure(system, twin)) join(code, twin.code);
}
// Longitudes are always from Greenwich inside the library, so a datum is the same whatever its prime meridian.
for (const row of tables.other_transformation) {
  const [source, target] = [systems.get(+row.source_crs_code), systems.get(+row.target_crs_code)];
  if (+row.method_code === 9601 && !row.deprecated && sameFigure(source, target)) join(source.code, target.code);
}

const groups = new Map();
for (const system of geographic) groups.set(rootOf(system.code), [...(groups.get(rootOf(system.code)) ?? []), system]);

function namesOf({ code, name }) {
  const row = rowsByCode.get(code);
  const isIts = (other) => row && `${other.auth_name}:${other.code}` === datumId(row);
  const own = tables.geodetic_datum.filter(isIts).map((datum) => datum.name.replace(/ ensemble$/, ''));
  const aliases = tables.alias_name.filter((alias) => alias.table_name === 'geodetic_datum' && isIts(alias));
  return [...own, esriDatumName(code), ...aliases.map((alias) => alias.alt_name), name].filter(Boolean);
}

/** For each geographic code, its datum: the code of the main system on it, after `?` if only the ellipsoid is known. */
export const datumOf = new Map();
const nameRows = [];
for (const members of groups.values()) {
  const order = (each) => [
    each.pm !== 0,
    each.deprecated,
    each.authority === 'ESRI',
    each.directions.length,
    each.code,
  ];
  members.sort((a, b) =>
    order(a)
      .map((value, i) => value - order(b)[i])
      .find(Boolean),
  );
  const [main] = members;
  const names = members.flatMap(namesOf);
  const datum = /^Not specified/.test(names[0]) ? `?${main.code}` : main.code;
  for (const { code } of members) datumOf.set(code, datum);
  const ids = members.flatMap(({ code }) => [code, -rowsByCode.get(code)?.datum_code].filter(Boolean));
  const keys = [...new Set([...ids.map((id) => `#${id}`), ...names.map(plainName)])];
  nameRows.push({ main, row: [datum, figureOf({ ...main, pm: 0 }), keys.join(' ')] });
}

export function writeNames() {
  const degrees = (text) => {
    const [whole, minutes = 0, seconds = 0] = text.match(/[\d.]+/g);
    return (text.endsWith('W') ? -1 : 1) * (+whole + minutes / 60 + seconds / 3600);
  };
  const { ellps, pm, units } = proj.constants;
  const constants = [
    ...Object.entries(ellps).map(([name, { a, b, rf }]) => [
      'ellps',
      name,
      figureOf({ a, rf: rf ?? (a > b ? a / (a - b) : 0) }),
    ]),
    ...Object.entries(pm).map(([name, text]) => ['pm', name, short(degrees(text))]),
    // proj.db has the decimetre as a hundredth of a metre.
    ...Object.entries({ ...units, dm: 0.1 }).flatMap(([name, metres]) =>
      name === 'null' ? [] : [['units', name, metres]],
    ),
  ];
  // The first row with a name wins, so the current datums come first.
  nameRows.sort(({ main: a }, { main: b }) => a.deprecated - b.deprecated || a.code - b.code);
  const datumNames = literal(tableText(nameRows.map(({ row }) => row)));
  writeModule(
    'names',
    `export const constants = ${literal(tableText(constants))};\nexport const datumNames = ${datumNames};`,
  );
}
