import { parseJson } from '../../core/json-value.js';
import { invalid } from '../../core/scene-error.js';
import { parseTime } from '../../core/time/parse-time.js';
import { parseDuration, parseLength, parseNumber } from '../../core/units.js';
import { SpatialReference, type SpatialReferenceInput } from '../../geometry/crs/spatial-reference.js';
import { parseDash } from '../../graphics/symbols/parse-symbol.js';
import { parseColor } from '../../render/color.js';
import { dashEnds } from '../../render/symbols/lines/line-batch.js';
import type { Codec } from './attribute.js';

/** As in HTML, any text means true, since it is an attribute's. */
export const flag: Codec<boolean> = (value) => typeof value === 'string' || !!value;

export const text: Codec<string> = (value) => {
  if (typeof value !== 'string' && typeof value !== 'number') throw invalid(value, 'text');
  return String(value);
};

export const url: Codec<string> = (value) => (value instanceof URL ? value.href : text(value).trim());

export const hosts: Codec<string> = (value) => text(Array.isArray(value) ? value.join(' ') : value);

/** Names separated by commas, or '' for all. */
export const fieldList: Codec<string | undefined> = (value) =>
  value === false ? undefined : value === true ? '' : text(Array.isArray(value) ? value.join(', ') : value);

export const spatialReference: Codec<SpatialReference> = (value) =>
  SpatialReference.from(value as SpatialReferenceInput);

/** A file's content, from a Blob, a File or bytes. */
export function fileContent(value: unknown): Blob {
  if (value instanceof Blob) return value;
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return new Blob([value as BlobPart]);
  throw invalid(value, "a file's content (a Blob, a File, an ArrayBuffer or a Uint8Array)");
}

/** Keeps a value as it was given, once `parse` has taken it. */
export function checkedBy<T>(parse: (value: T) => unknown): Codec<T> {
  return (value) => {
    parse(value as T);
    return value as T;
  };
}

/** An array, or its JSON. `item` checks each member. */
export function list<T = unknown>(expected: string, item?: Codec<T>): Codec<T[]> {
  return (value) => {
    const items = typeof value === 'string' ? parseJson(value) : value;
    if (!Array.isArray(items)) throw invalid(value, expected);
    return item ? items.map(item) : (items as T[]);
  };
}

export const color = checkedBy<string>(parseColor);

export const colorOrNone: Codec<string> = (value) => (value === 'none' ? value : color(value));

export const dash: Codec<readonly number[]> = (value) => {
  const lengths = parseDash(value);
  dashEnds(lengths);
  return lengths;
};

/** Narrows a codec of symbols or renderers to those whose colours and dashes can be drawn. */
export function drawable<T extends object>(codec: Codec<T>): Codec<T> {
  const check = (object: object): void => {
    for (const [key, member] of Object.entries(object)) {
      if (key === 'dash') dash(member);
      else if (member && typeof member === 'object') check(member);
      else if (member && /^(\w*color|background|border)$/i.test(key)) color(member);
    }
  };
  return (value) => {
    const parsed = codec(value);
    check(parsed);
    return parsed;
  };
}

/** A finite time. */
export const instant: Codec<number> = (value) => {
  const time = parseTime(value);
  if (!Number.isFinite(time)) throw invalid(value, 'a finite time');
  return time;
};

export function callback<T>(value: unknown): T {
  if (typeof value !== 'function') throw invalid(value, 'a function');
  return value as T;
}

/** Narrows a codec of numbers. `expected` ends the sentence "... is not". */
export function refine(codec: Codec<number>, test: (value: number) => boolean, expected: string): Codec<number> {
  return (value) => {
    const parsed = codec(value);
    if (!test(parsed)) throw invalid(value, expected);
    return parsed;
  };
}

export const notNegative = (expected: string): Codec<number> => refine(parseNumber, (value) => value >= 0, expected);
export const fraction = refine(parseNumber, (value) => value >= 0 && value <= 1, 'a number from 0 to 1');
export const pixels: Codec<number> = refine(
  (value) => parseNumber(typeof value === 'string' ? value.replace(/px\s*$/i, '') : value),
  (value) => value >= 0,
  'a number of pixels, zero or more',
);
export const zoomLevel = refine(
  parseNumber,
  (z) => Number.isInteger(z) && z >= 0 && z <= 24,
  'a zoom level from 0 to 24',
);
export const positiveLength = refine(parseLength, (value) => value > 0, 'a length above zero');
export const positiveDuration = refine(parseDuration, (value) => value > 0, 'a duration above zero');

/** One of some words, in any letter case. */
export function keyword<const T extends string>(...words: readonly T[]): Codec<T> {
  return (value) => {
    const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
    if (!words.includes(word as T)) throw invalid(value, `one of: ${words.join(', ')}`);
    return word as T;
  };
}

/** Some of `words`, separated by spaces or commas or in an array; or `all`, or `none`. */
export function someOf<T extends string>(words: readonly T[]): Codec<readonly T[]> {
  return (value) => {
    const given = typeof value === 'string' || Array.isArray(value) ? String(value).toLowerCase() : '?';
    const list = given.split(/[\s,]+/).filter(Boolean);
    if (list.join() === 'all') return words;
    if (list.join() !== 'none' && !list.every((word) => words.includes(word as T))) {
      throw invalid(value, `all, none, or some of: ${words.join(' ')}`);
    }
    return words.filter((word) => list.includes(word));
  };
}
