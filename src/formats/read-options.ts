import { encodingName } from '../core/decode-text.js';
import { SceneError, invalid } from '../core/scene-error.js';
import { METRES_PER_UNIT, parseDuration } from '../core/units.js';
import {
  SpatialReference,
  type SpatialReferenceInput,
  type SpatialReferenceJSON,
} from '../geometry/crs/spatial-reference.js';

/** A column: its name, or its number counted from 1. */
export type Field = string | number;
export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export type TimeUnit = 's' | 'ms' | 'spreadsheet' | 'year';

/** How to read a file. Each of these is also an attribute of `<graphics-overlay>`, except `name` and `baseUrl`. */
export interface TableOptions {
  /** The column of longitudes or eastings. Alone, a column of whole positions or shapes. */
  xField?: Field | null;
  yField?: Field | null;
  /** The column of heights, or `none`. */
  zField?: Field | null;
  /** The unit of heights: `m` (the default), `km`, `ft`, `mi` or `nmi`. */
  zUnit?: string | null;
  /** The column of times, several separated by commas (`date,time`), or `none`. */
  timeField?: Field | null;
  /** What times that are plain numbers count. Epoch times after 1973 need none. */
  timeUnit?: TimeUnit | null;
  /** The order in dates such as 01/02/2024. */
  dateOrder?: DateOrder | null;
  /** The earliest year that a two-digit year can mean. */
  firstYear?: number | string | null;
  /** Rows that agree in this column, or in several separated by commas, make one track. */
  trackField?: Field | null;
  /** A pause longer than this duration starts a new track. */
  trackGap?: number | string | null;
  /** What the coordinates are in. It overrules what the file says. */
  spatialReference?: SpatialReferenceInput | null;
  /** The file's shapes have latitude or northing first. */
  swapXy?: boolean | null;
  /** The code page of text that is not Unicode, such as `windows-1251`. */
  encoding?: string | null;
  /** Other hosts from which the file's icons, images and models may be loaded. */
  assetHosts?: string | readonly string[] | null;
}

export interface ReadOptions extends TableOptions {
  /** The file's name, for messages. */
  name?: string;
  /** The file's own URL, against which its relative links are resolved. */
  baseUrl?: string | URL;
  signal?: AbortSignal;
  /** Called with the fraction that has been read, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Checked options, as plain data that can be sent to a worker. */
export interface Settings {
  xField?: string;
  yField?: string;
  zField?: string;
  metresPerZ?: number;
  timeField?: string;
  timeUnit?: TimeUnit;
  dateOrder?: DateOrder;
  firstYear?: number;
  trackField?: string;
  trackGap?: number;
  spatialReference?: SpatialReferenceJSON;
  swapXy?: boolean;
  encoding?: string;
  assetHosts?: string[];
  baseUrl?: string;
}

/** Metres in a unit of length, however it is spelled. */
export function metresIn(unit: string): number | undefined {
  const name = unit.trim().toLowerCase();
  if (/^(feet|foot)$/.test(name)) return METRES_PER_UNIT.ft;
  if (/^(kilo)?met(er|re)s?$/.test(name)) return name[0] === 'k' ? 1000 : 1;
  return Object.hasOwn(METRES_PER_UNIT, name) ? METRES_PER_UNIT[name] : undefined;
}

function expect<T>(result: T | undefined | false, value: unknown, expected: string): T {
  if (result === undefined || result === false) throw invalid(value, expected);
  return result;
}

const text = (value: unknown): string => String(value).trim();

function dateOrder(value: unknown): DateOrder {
  const spelled = { 'day-first': 'dmy', 'month-first': 'mdy', 'year-first': 'ymd' }[text(value).toLowerCase()];
  const order =
    spelled ??
    text(value)
      .toLowerCase()
      .replace(/(.)\1+/g, '$1')
      .replace(/\W/g, '');
  return expect(/^(dmy|mdy|ymd)$/.test(order) && (order as DateOrder), value, 'dmy, mdy or ymd');
}

/** Throws a SceneError that names the attribute, if an option is not valid. */
export function checkOptions(options: ReadOptions): Settings {
  function read<T>(key: keyof ReadOptions, parse: (value: unknown) => T): T | undefined {
    const value = options[key];
    try {
      return value == null || value === '' ? undefined : parse(value);
    } catch (cause) {
      throw SceneError.from(cause, 'invalid-value', key.replace(/[A-Z]/g, '-$&').toLowerCase());
    }
  }
  return {
    xField: read('xField', text),
    yField: read('yField', text),
    zField: read('zField', text),
    metresPerZ: read('zUnit', (value) => expect(metresIn(text(value)), value, 'm, km, ft, mi or nmi')),
    timeField: read('timeField', text),
    timeUnit: read('timeUnit', (value) =>
      expect(
        /^(s|ms|spreadsheet|year)$/.test(text(value)) && (text(value) as TimeUnit),
        value,
        's, ms, spreadsheet or year',
      ),
    ),
    dateOrder: read('dateOrder', dateOrder),
    firstYear: read('firstYear', (value) =>
      expect(/^\d{4}$/.test(text(value)) && Number(value), value, 'a four-digit year'),
    ),
    trackField: read('trackField', text),
    trackGap: read('trackGap', (value) =>
      expect(parseDuration(value) > 0 && parseDuration(value), value, 'above zero'),
    ),
    spatialReference: read('spatialReference', (value) =>
      SpatialReference.from(value as SpatialReferenceInput).toJSON(),
    ),
    swapXy: read('swapXy', Boolean),
    encoding: read('encoding', (value) => encodingName(text(value))),
    assetHosts: read('assetHosts', (value) =>
      text(value)
        .toLowerCase()
        .split(/[\s,]+/),
    ),
    baseUrl: read('baseUrl', text),
  };
}
