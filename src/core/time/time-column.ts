import { isMissing } from '../is-missing.js';
import { SceneError, quote } from '../scene-error.js';
import { DAY_MS } from '../units.js';
import { MAX_TIME_MS, parseIsoTime } from './parse-time.js';
import type { WrittenDates } from './written-date.js';

export type TimeUnit = 's' | 'ms' | 'spreadsheet' | 'year';
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface TimeSettings {
  timeUnit?: TimeUnit | null;
  dateOrder?: DateOrder | null;
  firstYear?: number | null;
  /** Numbers too small to be epoch times are milliseconds, as a script's clock counts. A file's could be anything. */
  smallAreMs?: boolean;
}

/** `writtenDates`, which is passed in to keep it out of the code that every page loads. Asked at the first such date. */
export type WrittenDateReader = (settings: TimeSettings) => WrittenDates | undefined;

const NUMERIC = /^-?\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i;
const COMPACT = /^(1[89]|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(([01]\d|2[0-3])([0-5]\d){0,2})?$/;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

/** Why a cell gives no time, when the fault is the column's and not the cell's. */
export type Doubt = 'order' | 'century' | 'unit';

const ADVICE: Record<Doubt, string> = {
  order: 'may have the day or the month first: set date-order to dmy or mdy',
  century: 'have a two-digit year: set first-year to the earliest year that they can mean, such as 1970',
  unit: 'are numbers too small to be epoch times: set time-unit to s, ms, spreadsheet or year',
};

function numberIn(cell: unknown): number {
  if (typeof cell === 'number') return cell;
  const text = String(cell);
  return text[4] !== '-' && NUMERIC.test(text) ? +text.replace(',', '.') : NaN;
}

/** A number that the rule below leaves as it is, in a list of such: epoch milliseconds from 2001 to 2540. */
export const isPlainMs = (cell: unknown): cell is number => typeof cell === 'number' && cell >= 1e12 && cell < 1.8e13;

/** Learns from all of a column's cells how its times are written, and then reads them. The one rule for data's times. */
export class TimeColumn {
  readonly #name: string;
  readonly #settings: TimeSettings;
  readonly #reader?: WrittenDateReader;
  readonly #unit?: TimeUnit;
  #largest = 0;
  #allCompact = true;
  #written?: WrittenDates;
  #read = 0;
  #assumedMs?: boolean;
  readonly #faults = new Map<Doubt | 'unreadable', { count: number; where: string; cell: unknown }>();
  #latestCell: unknown;
  #latestTime = NaN;

  constructor(name: string, settings: TimeSettings, reader?: WrittenDateReader) {
    this.#reader = reader;
    this.#name = name;
    this.#settings = settings;
    this.#unit = settings.timeUnit ?? (/^year$/i.test(name) ? 'year' : undefined);
  }

  observe(cell: unknown): void {
    const number = numberIn(cell);
    if (Number.isFinite(number)) {
      this.#largest = Math.max(this.#largest, Math.abs(number));
      this.#allCompact &&= COMPACT.test(String(cell));
      return;
    }
    const text = String(cell);
    if (text[4] !== '-' && !isMissing(cell) && !(cell instanceof Date)) this.#writtenDates()?.observe(text);
  }

  /** Epoch milliseconds, or NaN. A cell that cannot be read is noted, with the place that `where` gives. */
  read(cell: unknown, where: () => string): number {
    if (cell === this.#latestCell) return this.#latestTime;
    const time = this.#parse(cell);
    if (typeof time === 'number' && Math.abs(time) <= MAX_TIME_MS) {
      this.#read++;
      this.#latestCell = cell;
      return (this.#latestTime = time);
    }
    if (isMissing(cell)) return NaN;
    const kind = typeof time === 'number' ? 'unreadable' : time;
    const fault = this.#faults.get(kind) ?? { count: 0, where: where(), cell };
    fault.count++;
    this.#faults.set(kind, fault);
    return NaN;
  }

  /** Warns of the cells that gave no time. If times are `required` and none could be read, throws instead. */
  report(context: { warn(message: string): void }, required: boolean): void {
    if (this.#assumedMs) context.warn(`the values in ${quote(this.#name)} ${ADVICE.unit}; they are read as ms`);
    for (const [kind, { count, where, cell }] of this.#faults) {
      const hint = this.#settings.dateOrder ? ` in date-order ${this.#settings.dateOrder}` : '';
      let cause = kind === 'unreadable' ? `are not dates or times${hint}` : ADVICE[kind];
      if (kind === 'century' && !this.#settings.dateOrder) cause += ', and date-order to dmy, mdy or ymd';
      const message = `${count} of the values in ${quote(this.#name)}, first ${quote(cell)} at ${where}, ${cause}`;
      if (required && !this.#read) {
        const code = kind === 'unreadable' ? 'invalid-data' : 'ambiguous-data';
        throw new SceneError(code, `${message}; or name another time-field, or "none"`);
      }
      context.warn(`${message}; they are given no time`);
    }
  }

  #parse(cell: unknown): number | Doubt {
    if (cell instanceof Date) return +cell;
    const number = numberIn(cell);
    if (Number.isFinite(number)) return this.#fromNumber(number);
    const text = String(cell);
    const time = parseIsoTime(text);
    return Number.isNaN(time) && !isMissing(cell) ? (this.#writtenDates()?.read(text) ?? NaN) : time;
  }

  #writtenDates(): WrittenDates | undefined {
    return (this.#written ??= this.#reader?.(this.#settings));
  }

  #fromNumber(number: number): number | Doubt {
    const unit = this.#unit;
    if (unit === 'spreadsheet') return SPREADSHEET_EPOCH + Math.round((number * DAY_MS) / 1000) * 1000;
    if (unit === 'year') return new Date(0).setUTCFullYear(Math.floor(number)) + (number % 1) * 365.25 * DAY_MS;
    if (unit) return unit === 'ms' ? number : Math.round(number * 1e6) / 1000;
    if (this.#allCompact) return parseIsoTime(String(number).replace(/^\d{8}(?=\d)/, '$&T'));
    if (this.#largest < 1e8) {
      this.#assumedMs = this.#settings.smallAreMs;
      return this.#assumedMs ? number : 'unit';
    }
    // Each value has its own unit, as merged logs do, unless it is too near 1970 to show one.
    const size = Math.abs(number) >= 1e9 && Math.abs(number) < 4e9 ? 1e9 : this.#largest;
    return size < 1e11 ? Math.round(number * 1e6) / 1000 : number / (size < 1e14 ? 1 : size < 1e17 ? 1e3 : 1e6);
  }
}
