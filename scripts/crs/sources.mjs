// The inputs of the generator, and the writing of its tables.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const [esriFolder, dumpFile] = process.argv.slice(2);
if (!dumpFile) throw new Error('usage: node --import tsx scripts/crs/generate.mjs ESRI_PROJ_CODES_FOLDER DUMP.json');

/** What dump-proj.py wrote. */
export const proj = JSON.parse(readFileSync(dumpFile, 'utf8'));
export const { tables } = proj;

const esriList = (name) => Object.values(JSON.parse(readFileSync(path.join(esriFolder, `pe_list_${name}.json`))))[0];
const byCode = (rows) => new Map(rows.map((row) => [row.wkid, row]));
export const esriSystems = byCode([...esriList('geogcs'), ...esriList('projcs')]);
export const esriVerticals = byCode(esriList('vertcs'));

/** Every horizontal system by code. EPSG's wins where both authorities use a number. */
export const systems = new Map(proj.systems.toReversed().map((system) => [system.code, system]));

export const dataFolder = new URL('../../src/geometry/crs/data/', import.meta.url);

/** A number without the noise of unit conversions. */
export const short = (value) => +(+value).toPrecision(14);
export const figureOf = ({ a, rf, pm }) => [a, rf, ...(pm ? [pm] : [])].map(short).join(' ');
export const areaField = (area) => area?.map((value) => +value.toFixed(4)).join(' ') ?? '';

/** Rows as src/geometry/crs/read-table.ts reads them. */
export function tableText(rows) {
  const fields = rows.map((row) => row.map((field) => String(field ?? '').replace(/[|\n]/g, ' ')));
  const line = (row, i) => row.map((field, k) => (field.length > 1 && field === fields[i - 1]?.[k] ? '^' : field));
  return fields.map((row, i) => line(row, i).join('|')).join('\n');
}

export function writeModule(name, body) {
  const credit = 'EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT';
  writeFileSync(
    new URL(`${name}.generated.ts`, dataFolder),
    `// Made by scripts/crs/generate.mjs. ${credit}.\n${body}\n`,
  );
}

/** Text as a TypeScript expression that keeps its lines, and stays out of the declaration files. */
export const literal = (text) => `\`${text.replace(/[\\`]|\$(?={)/g, '\\$&')}\` as string`;
