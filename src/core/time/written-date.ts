import type { DateOrder, Doubt, TimeSettings, WrittenDateReader } from './time-column.js';

/** A date and time as it is written, before the order of its numbers is known. */
interface WrittenDate {
  /** Three, or two beside a month's name. */
  numbers: string[];
  /** From 1, if it is named. */
  month?: number;
  /** `31.01.2024`, which nobody writes with the month first. */
  dotted: boolean;
  /** Milliseconds to add to midnight UTC. */
  clock: number;
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl', 'tr', 'ru'];
/** Hours from UTC, for the abbreviations that have one common meaning. */
const ZONES: Readonly<Record<string, number>> = {
  ...{ z: 0, utc: 0, gmt: 0, wet: 0, west: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, jst: 9 },
  ...{ est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
};
const FILLERS = 't at of de um uhr à st nd rd th er г 年 月 日 년 월 일';
const CLOCK =
  /(\d{1,2})[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?\s?m\b\.?)?\s*(?:(?:gmt|utc)?([+-])(\d\d?):?(\d\d)?)?/;

let words: Map<string, number> | undefined;

/** The month that each word names, or 0 for one that says nothing, such as a weekday. */
function knownWords(): Map<string, number> {
  const known = new Map<string, number>([
    ['sept', 9],
    ['mrz', 3],
  ]);
  const learn = (format: Intl.DateTimeFormatOptions, part: 'month' | 'weekday'): void => {
    for (const language of LANGUAGES) {
      const formatter = new Intl.DateTimeFormat(language, { ...format, timeZone: 'UTC' });
      for (let month = 0; month < 12; month++) {
        // The first days of a year's months fall on every weekday.
        const name = formatter.formatToParts(Date.UTC(2001, month)).find(({ type }) => type === part)?.value ?? '';
        const word = name.toLowerCase().replace('.', '');
        if (!known.has(word)) known.set(word, part === 'month' ? month + 1 : 0);
      }
    }
  };
  for (const length of ['long', 'short'] as const) {
    learn({ month: length }, 'month');
    learn({ month: length, day: 'numeric' }, 'month');
  }
  for (const length of ['long', 'short'] as const) learn({ weekday: length }, 'weekday');
  for (const word of FILLERS.split(' ')) known.set(word, 0);
  return known;
}

/** Takes apart local spellings such as `2/1/2024 6:00 PM`, `31.01.2024` and `Wed, 31 Jan 2024 12:00 GMT`. */
function splitDate(cell: string): WrittenDate | undefined {
  if (cell.length > 100) return;
  let text = cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*\)/, '');
  let clock = 0;
  const match = CLOCK.exec(text);
  if (match) {
    const [whole, hour, minute, second = '0', half, sign, zoneHour = 0, zoneMinute = 0] = match;
    const seconds = +second.replace(',', '.');
    if (+hour > (half ? 12 : 24) || +minute > 59 || seconds >= 61 || +zoneHour > 14) return;
    const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
    const zone = (sign === '-' ? -1 : 1) * (+zoneHour * 60 + +zoneMinute);
    clock = (hours * 60 + +minute - zone) * 60_000 + Math.round(seconds * 1000);
    text = text.replace(whole, ' ');
  }
  let month: number | undefined;
  for (const word of text.match(/\p{L}+/gu) ?? []) {
    if (Object.hasOwn(ZONES, word)) clock -= ZONES[word] * 3_600_000;
    else if (!(words ??= knownWords()).has(word)) return;
    else month = words.get(word) || month;
  }
  const numbers: string[] = text.match(/\d+/g) ?? [];
  if (!match && !month && numbers[0]?.length === 4 && numbers.length <= 6) {
    // Separate columns of year, month, day, hour, minute and second.
    const [hour = 0, minute = 0, second = 0] = numbers.splice(3).map(Number);
    if (hour > 24 || minute > 59 || second > 60) return;
    clock += ((hour * 60 + minute) * 60 + second) * 1000;
  }
  if (numbers.length !== (month ? 2 : 3) || numbers.some(({ length }) => length === 3 || length > 4)) return;
  return { numbers, month, clock, dotted: /\d\.\s?\d+\.\s?\d/.test(text) };
}

/** Reads one column's dates in local spellings, once it has learned from them whether the day or the month is first. */
export class WrittenDates {
  readonly #settings: TimeSettings;
  #dayFirst = false;
  #monthFirst = false;

  constructor(settings: TimeSettings) {
    this.#settings = settings;
  }

  observe(text: string): void {
    const date = splitDate(text);
    if (!date || date.month || date.numbers[0].length === 4) return;
    const [first, second] = date.numbers.map(Number);
    this.#dayFirst ||= first > 12 && first <= 31 && second <= 12;
    this.#monthFirst ||= second > 12 && second <= 31 && first <= 12;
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

  /** Epoch milliseconds, NaN, or what must be said before it can be read. */
  read(text: string): number | Doubt {
    const date = splitDate(text);
    if (!date) return NaN;
    const numbers = date.month ? [date.numbers[0], String(date.month), date.numbers[1]] : date.numbers;
    const { firstYear } = this.#settings;
    if (firstYear == null && !numbers.some(({ length }) => length === 4)) return 'century';
    const order = this.#order(date);
    if (!order) return 'order';
    const [year, month, day] = [...'ymd'].map((part) => numbers[order.indexOf(part)]);
    const fullYear = year.length === 4 || !firstYear ? +year : firstYear + ((((+year - firstYear) % 100) + 100) % 100);
    const midnight = new Date(0);
    midnight.setUTCFullYear(fullYear, +month - 1, +day);
    return midnight.getUTCMonth() === +month - 1 && midnight.getUTCDate() === +day ? +midnight + date.clock : NaN;
  }
}

export const writtenDates: WrittenDateReader = (settings) => new WrittenDates(settings);
