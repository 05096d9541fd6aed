import { parseIsoTime } from '../../core/time/parse-time.js';
import { numberOf } from '../fields.js';

export type Scalar = string | number | boolean | Date | null;
/** What an expression gives. Lists are flat, so that no program can build a huge one by nesting. */
export type Value = Scalar | readonly Scalar[];

/** Longer text is cut, so that no program can fill the memory by doubling it. */
export const MAX_TEXT_LENGTH = 65_536;

export const isList = (value: unknown): value is readonly Scalar[] => Array.isArray(value);
export const cut = (text: string): string => (text.length > MAX_TEXT_LENGTH ? text.slice(0, MAX_TEXT_LENGTH) : text);

/** Anything that is not plain data is null: an expression never holds an object or a function. */
export function toScalar(value: unknown): Scalar {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return String(value);
  return value instanceof Date && !Number.isNaN(+value) ? value : null;
}

export function toValue(value: unknown): Value {
  return Array.isArray(value) ? value.map(toScalar) : toScalar(value);
}

export function toNumber(value: Value | undefined): number {
  return typeof value === 'boolean' || value instanceof Date ? +value : numberOf(value);
}

/** Null in place of a result that is no number. */
export const orNull = (number: number): number | null => (Number.isFinite(number) ? number : null);

export function join(values: readonly Value[], separator: string, write: (value: Value) => string = toText): string {
  let text = '';
  for (let i = 0; i < values.length && text.length < MAX_TEXT_LENGTH; i++)
    text += (i ? separator : '') + write(values[i]);
  return cut(text);
}

export function toText(value: Value | undefined): string {
  if (typeof value === 'string') return value;
  if (value == null || Number.isNaN(value)) return '';
  // Fifteen digits hide the binary noise in results such as 0.1 + 0.2.
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : +value.toPrecision(15));
  if (value instanceof Date) return value.toISOString().replace('.000', '');
  return isList(value) ? join(value, ', ') : String(value);
}

export function toDate(value: Value | undefined): Date | null {
  const time = typeof value === 'string' ? parseIsoTime(value) : NaN;
  const date = new Date(Number.isNaN(time) ? toNumber(value) : time);
  return Number.isNaN(+date) ? null : date;
}

/** True, false, or null for unknown, as in SQL. */
export function truth(value: Value): boolean | null {
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'string') return !/^(false)?$/i.test(value) && numberOf(value) !== 0;
  return !!value;
}

/** A key that equal values share. Numeric text too long for a double, such as an id, stays text. */
export function equalityKey(value: Value): string | number {
  if (typeof value === 'string' && /^\d{16,}$/.test(value) && !Number.isSafeInteger(+value)) return value;
  const number = toNumber(value);
  return Number.isNaN(number) ? toText(value) : number;
}

/** Negative, zero or positive; NaN for values of kinds that have no order between them. */
export function compare(a: Value, b: Value): number {
  if (a instanceof Date || b instanceof Date) return +(toDate(a) ?? NaN) - +(toDate(b) ?? NaN);
  if (typeof a === 'boolean' && typeof b === 'string' && /^(true|false)$/i.test(b)) return +a - +truth(b)!;
  if (typeof b === 'boolean' && typeof a === 'string' && /^(true|false)$/i.test(a)) return +truth(a)! - +b;
  const left = typeof a === 'number' ? a : equalityKey(a);
  const right = typeof b === 'number' ? b : equalityKey(b);
  if (left === right) return 0;
  if (typeof left !== typeof right) {
    return typeof a === 'string' && typeof b === 'string' && a && b ? (a < b ? -1 : 1) : toNumber(a) - toNumber(b);
  }
  return left < right ? -1 : left > right ? 1 : NaN;
}

/** Equality in which null equals only null. */
export function equal(a: Value, b: Value): boolean {
  return a === null || b === null ? a === b : compare(a, b) === 0;
}
