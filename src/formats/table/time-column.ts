import { SceneError, quote } from '../../core/scene-error.js';
import { MAX_TIME_MS, parseIsoTime } from '../../core/time.js';
import type { DateOrder, Settings } from '../read-options.js';
import type { Reading } from '../reading.js';
import { isMissing } from './number-column.js';
import { splitDate, type WrittenDate } from './written-date.js';

const NUMERIC = /^-?\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i;
const COMPACT = /^(1[89]|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(([01]\d|2[0-3])([0-5]\d){0,2})?$/;
const DAY_MS = 86_400_000;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

/** Why a cell gives no time, when the fault is the column's and not the cell's. */
type Doubt = 'order' | 'century' | 'unit';

const ADVICE: Record<Doubt, string> = {
  order: 'may have the day or the month first: set date-order to dmy or mdy',
  century: 'have a two-digit year: set first-year to the earliest year that they can mean, such as 1970',
  unit: 'are numbers too small to be epoch times: set time-unit to s, ms, spreadsheet or year',
};

/** Learns from all of a column's cells how its times are written, and then reads them. It never guesses. */
export class TimeColumn {
  readonly #name: string;
  readonly #settings: Settings;
  #largest = 0;
  #allCompact = true;
  #dayFirst = false;
  #monthFirst = false;
  #read = 0;
  readonly #faults = new Map<Doubt | 'unreadable', { count: number; where: string; cell: unknown }>();
  #latest: [cell: unknown, time: number] = [undefined, NaN];

  constructor(name: string, settings: Settings) {
    this.#name = name;
    this.#settings = settings;
  }

  observe(cell: unknown): void {
    const text = String(cell);
    if (text[4] === '-') return;
    if (NUMERIC.test(text)) {
      this.#largest = Math.max(this.#largest, Math.abs(+text.replace(',', '.')));
      this.#allCompact &&= COMPACT.test(text);
      return;
    }
    const date = isMissing(cell) ? undefined : splitDate(text);
    if (!date || date.month || date.numbers[0].length === 4) return;
    const [first, second] = date.numbers.map(Number);
    this.#dayFirst ||= first > 12 && first <= 31 && second <= 12;
    this.#monthFirst ||= second > 12 && second <= 31 && first <= 12;
  }

  /** Epoch milliseconds, or NaN. A cell that cannot be read is noted, with the place that `where` gives. */
  read(cell: unknown, where: () => string): number {
    if (cell === this.#latest[0]) return this.#latest[1];
    const time = this.#parse(typeof cell === 'string' ? cell : String(cell));
    if (typeof time === 'number' && Math.abs(time) <= MAX_TIME_MS) {
      this.#read++;
      this.#latest = [cell, time];
      return time;
    }
    if (isMissing(cell)) return NaN;
    const kind = typeof time === 'number' ? 'unreadable' : time;
    const fault = this.#faults.get(kind) ?? { count: 0, where: where(), cell };
    fault.count++;
    this.#faults.set(kind, fault);
    return NaN;
  }

  /** Warns of the cells that gave no time. If times are `required` and none could be read, throws instead. */
  report(reading: Reading, required: boolean): void {
    for (const [kind, { count, where, cell }] of this.#faults) {
      const hint = this.#settings.dateOrder ? ` in date-order ${this.#settings.dateOrder}` : '';
      let cause = kind === 'unreadable' ? `are not dates or times${hint}` : ADVICE[kind];
      if (kind === 'century' && !this.#settings.dateOrder) cause += ', and date-order to dmy, mdy or ymd';
      const message = `${count} of the values in ${quote(this.#name)}, first ${quote(cell)} at ${where}, ${cause}`;
      if (required && !this.#read) {
        const code = kind === 'unreadable' ? 'invalid-data' : 'ambiguous-data';
        throw new SceneError(code, `${message}; or name another time-field, or "none"`);
      }
      reading.warn(`${message}; they are given no time`);
    }
  }

  #parse(text: string): number | Doubt {
    if (text[4] !== '-' && NUMERIC.test(text)) return this.#fromNumber(text);
    const time = parseIsoTime(text);
    if (!Number.isNaN(time)) return time;
    const date = splitDate(text);
    return date ? this.#fromWritten(date) : NaN;
  }

  #fromNumber(text: string): number | Doubt {
    const number = +text.replace(',', '.');
    const unit = this.#settings.timeUnit ?? (/^year$/i.test(this.#name) ? 'year' : undefined);
    if (unit === 'spreadsheet') return SPREADSHEET_EPOCH + Math.round((number * DAY_MS) / 1000) * 1000;
    if (unit === 'year') return new Date(0).setUTCFullYear(Math.floor(number)) + (number % 1) * 365.25 * DAY_MS;
    if (unit) return unit === 'ms' ? number : Math.round(number * 1e6) / 1000;
    if (this.#allCompact) return parseIsoTime(text.length > 8 ? `${text.slice(0, 8)}T${text.slice(8)}` : text);
    if (this.#largest < 1e8) return 'unit';
    // Each value has its own unit, as merged logs do, unless it is too near 1970 to show one.
    const size = Math.abs(number) >= 1e9 && Math.abs(number) < 4e9 ? 1e9 : this.#largest;
    return size < 1e11 ? Math.round(number * 1e6) / 1000 : number / (size < 1e14 ? 1 : size < 1e17 ? 1e3 : 1e6);
  }

  #order({ numbers, month, dotted }: WrittenDate): DateOrder | undefined {
    if (numbers[0].length === 4) return 'ymd';
    const { dateOrder } = this.#settings;
    if (month) return dateOrder === 'ymd' && numbers[1].length < 4 ? 'ymd' : 'dmy';
    if (dateOrder) return dateOrder;
    if (this.#dayFirst !== this.#monthFirst) return this.#dayFirst ? 'dmy' : 'mdy';
    if (this.#dayFirst) return undefined;
    return dotted ? 'dmy' : undefined;
  }

  #fromWritten(date: WrittenDate): number | Doubt {
    const numbers = date.month ? [date.numbers[0], String(date.month), date.numbers[1]] : date.numbers;
    const { firstYear } = this.#settings;
    if (firstYear === undefined && !numbers.some(({ length }) => length === 4)) return 'century';
    const order = this.#order(date);
    if (!order) return 'order';
    const [year, month, day] = [...'ymd'].map((part) => numbers[order.indexOf(part)]);
    const fullYear = year.length === 4 || !firstYear ? +year : firstYear + ((((+year - firstYear) % 100) + 100) % 100);
    const midnight = new Date(0);
    midnight.setUTCFullYear(fullYear, +month - 1, +day);
    return midnight.getUTCMonth() === +month - 1 && midnight.getUTCDate() === +day ? +midnight + date.clock : NaN;
  }
}
