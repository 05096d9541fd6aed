import { quote } from '../../core/scene-error.js';
import { parseIsoTime } from '../../core/time/parse-time.js';
import { DAY_MS } from '../../core/units.js';
import { BSTAR, EPOCH, ID, NUMBER_FIELDS, parseCatalogueNumber } from '../element-table.js';
import type { TableBuilder } from './table-builder.js';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const KEPT_APART = new Set<string>([...NUMBER_FIELDS, 'OBJECT_NAME', 'OBJECT_ID', 'CLASSIFICATION_TYPE']);
/** What these fields must say, where given, for SGP4 to apply. */
const REQUIRED_VALUES = {
  CENTER_NAME: /^earth$/i,
  REF_FRAME: /^teme/i,
  TIME_SYSTEM: /^utc$/i,
  MEAN_ELEMENT_THEORY: /^(tle|(s[gd]p4?\/?)+)$/i,
};

/** `Mean motion` and `meanMotion` both mean `MEAN_MOTION`. */
export function ommKey(name: string): string {
  if (/^[A-Z_\d]+$/.test(name)) return name;
  const words = name.trim().replace(/([a-z])([A-Z])/g, '$1_$2');
  return words.replace(/[\s-]+/g, '_').toUpperCase();
}

const textOf = (value: unknown): string => (value == null ? '' : String(value).replaceAll('\t', ' ').trim());

/** A date as a spreadsheet rewrites it, put back in ISO order where day and month can be told apart. */
function isoOrder(date: string, first: string, mark: string, second: string, year: string): string {
  const named = 'janfebmaraprmayjunjulaugsepoctnovdec'.indexOf(second.slice(0, 3).toLowerCase()) / 3 + 1;
  const isDayFirst = named >= 1 || mark === '.' || +first > 12 || +first === +second;
  if (!isDayFirst && !(+second > 12)) return date;
  const parts = isDayFirst ? [named >= 1 ? named : second, first] : [first, second];
  return [year, ...parts.map((part) => String(part).padStart(2, '0'))].join('-');
}

function epochOf(value: unknown): number {
  if (value instanceof Date || (typeof value === 'number' && value > 1e9)) return +value;
  const text = textOf(value)
    .replace(/^(\d{4})[/.](\d\d)[/.]/, '$1-$2-')
    .replace(/^(\d\d?)([/. -])(\w+)\2(\d{4})/, isoOrder);
  // CCSDS also allows the day of the year, as in 2020-064T10:34:41.
  const [, year, day, clock] = /^(\d{4})-(\d{3})(T.*)$/.exec(text) ?? [];
  if (!year) return parseIsoTime(text);
  return +day >= 1 && +day <= 366 ? parseIsoTime(`${year}-01-01${clock}`) + (+day - 1) * DAY_MS : NaN;
}

function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  const text = textOf(value).normalize('NFKC').replace(',', '.').replace('−', '-');
  return NUMBER.test(text) ? +text : NaN;
}

function fill(builder: TableBuilder, fields: Map<string, unknown>): string | undefined {
  for (const [key, pattern] of Object.entries(REQUIRED_VALUES)) {
    const value = textOf(fields.get(key));
    if (value && !pattern.test(value)) return `SGP4 cannot use elements whose ${key} is ${quote(value)}`;
  }
  for (let i = 0; i < NUMBER_FIELDS.length; i++) {
    const value = fields.get(NUMBER_FIELDS[i]);
    let number = 0;
    if (value == null || value === '') {
      if (i < BSTAR) return `it has no ${NUMBER_FIELDS[i]}`;
    } else if (i === ID) number = parseCatalogueNumber(textOf(value).replace(/[.,]0$|[\s,.'’](?=\d{3})/g, ''));
    else number = i === EPOCH ? epochOf(value) : numberOf(value);
    // The fields after B* do not affect the orbit.
    if (Number.isNaN(number) && i <= BSTAR)
      return `its ${NUMBER_FIELDS[i]} ${quote(value)} is not ${i === EPOCH ? 'an ISO 8601 time' : 'a number'}`;
    builder.set[i] = number || 0;
  }
}

/** Adds one Orbit Mean-Elements Message, from its fields in any spelling, or lists it as skipped. */
export function addOmm(builder: TableBuilder, entries: Iterable<[string, unknown]>, where: string): void {
  const fields = new Map<string, unknown>();
  const further: [string, unknown][] = [];
  for (const [name, value] of entries) {
    const key = ommKey(name);
    fields.set(key, value);
    if (key && !KEPT_APART.has(key)) further.push([name, value]);
  }
  const names = ['OBJECT_NAME', 'OBJECT_ID', 'CLASSIFICATION_TYPE'].map((key) => textOf(fields.get(key)));
  const fault =
    fill(builder, fields) ??
    builder.add(`${names.join('\t')}\t${further.length ? JSON.stringify(Object.fromEntries(further)) : ''}`);
  if (fault) builder.skip(names[0] ? `${where} (${quote(names[0])})` : where, fault);
  else if (!textOf(fields.get('BSTAR'))) builder.warn(`${where}: there is no BSTAR, so drag is taken as zero`);
}
