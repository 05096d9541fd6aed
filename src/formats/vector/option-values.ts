// The checks of single options, apart from the readers so that the overlay's attributes can use them at start-up.
import { invalid } from '../../core/scene-error.js';
import type { DateOrder, TimeUnit } from '../../core/time/time-column.js';
import { METRES_PER_UNIT, parseDuration } from '../../core/units.js';

const word = (value: unknown): string => String(value).trim().toLowerCase();

/** Metres in a unit of length, however it is spelled. */
export function metresIn(unit: string): number | undefined {
  const name = word(unit);
  if (/^(feet|foot)$/.test(name)) return METRES_PER_UNIT.ft;
  if (/^(kilo)?met(er|re)s?$/.test(name)) return name[0] === 'k' ? 1000 : 1;
  return Object.hasOwn(METRES_PER_UNIT, name) ? METRES_PER_UNIT[name] : undefined;
}

export function parseZUnit(value: unknown): string {
  if (!metresIn(word(value))) throw invalid(value, 'm, km, ft, mi or nmi');
  return word(value);
}

export function parseTimeUnit(value: unknown): TimeUnit {
  if (!/^(s|ms|spreadsheet|year)$/.test(word(value))) throw invalid(value, 's, ms, spreadsheet or year');
  return word(value) as TimeUnit;
}

/** Also takes `day-first`, `month-first` and patterns such as `DD/MM/YYYY`. */
export function parseDateOrder(value: unknown): DateOrder {
  const order = word(value)
    .replace(/^day-first$/, 'dmy')
    .replace(/^month-first$/, 'mdy')
    .replace(/(\w)\1*\W?/g, '$1');
  if (!/^(dmy|mdy|ymd)$/.test(order)) throw invalid(value, 'dmy, mdy or ymd');
  return order as DateOrder;
}

export function parseFirstYear(value: unknown): number {
  if (!/^[1-9]\d{3}$/.test(word(value))) throw invalid(value, 'a four-digit year');
  return Number(value);
}

export function parseTrackGap(value: unknown): number {
  const gap = parseDuration(value);
  if (gap <= 0) throw invalid(value, 'a duration above zero');
  return gap;
}
