import { encodingName } from '../../core/decode-text.js';
import { SceneError, within } from '../../core/scene-error.js';
import type { DateOrder, TimeUnit } from '../../core/time/time-column.js';
import {
  SpatialReference,
  type SpatialReferenceInput,
  type SpatialReferenceJSON,
} from '../../geometry/crs/spatial-reference.js';
import { metresIn, parseDateOrder, parseFirstYear, parseTimeUnit, parseTrackGap, parseZUnit } from './option-values.js';

export type { DateOrder, TimeUnit };
/** A column: its name, or its number counted from 1. */
export type Field = string | number;

/** How to read a file. Each of these is also an attribute of `<graphics-overlay>`. */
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
  /** Other hosts from which the file's icons, images and models may be loaded, or `*` for any. */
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
  /** @internal Told if the worker fails and the page reads the file itself. Without it, that is a warning. */
  onWorkerFailure?: (error: SceneError) => void;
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

const text = (value: unknown): string => String(value).trim();

/** Throws a SceneError that names the attribute, if an option is not valid. */
export function checkOptions(options: ReadOptions): Settings {
  function read<T>(key: keyof ReadOptions, parse: (value: unknown) => T): T | undefined {
    const value = options[key];
    const attribute = key.replace(/[A-Z]/g, '-$&').toLowerCase();
    return value == null || value === '' ? undefined : within(attribute, () => parse(value));
  }
  return {
    xField: read('xField', text),
    yField: read('yField', text),
    zField: read('zField', text),
    metresPerZ: read('zUnit', (value) => metresIn(parseZUnit(value))),
    timeField: read('timeField', text),
    timeUnit: read('timeUnit', parseTimeUnit),
    dateOrder: read('dateOrder', parseDateOrder),
    firstYear: read('firstYear', parseFirstYear),
    trackField: read('trackField', text),
    trackGap: read('trackGap', parseTrackGap),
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
