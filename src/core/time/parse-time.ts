import { invalid } from '../scene-error.js';
import { DAY_MS } from '../units.js';

const ISO_8601 =
  /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ]\s*(\d\d)(?::?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?)?)?\s*(?:Z|UTC|GMT|([+-])(\d\d)(?::?(\d\d))?)?$/i;

/** The furthest that a `Date` reaches from 1970. */
export const MAX_TIME_MS = 8.64e15;

/**
 * Epoch milliseconds (with any finer fraction) for an ISO 8601 date or time, or NaN.
 * Unlike `Date.parse`, it reads no zone as UTC, takes the basic form, and refuses 30 February.
 */
export function parseIsoTime(text: string): number {
  const match = ISO_8601.exec(text.trim());
  if (!match) return NaN;
  const [, year, month, day, hour = 0, minute = 0, second = '0', sign, zoneHour = 0, zoneMinute = 0] = match;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(+year, +month - 1, +day);
  const seconds = +second.replace(',', '.');
  const sinceMidnight = (+hour * 60 + +minute) * 60_000 + Math.round(seconds * 1e6) / 1000;
  if (date.getUTCMonth() !== +month - 1 || +minute > 59 || seconds >= 61) return NaN;
  if ((+hour > 23 && sinceMidnight > DAY_MS) || +zoneHour > 23 || +zoneMinute > 59) return NaN;
  return midnight + sinceMidnight - (sign === '-' ? -60_000 : 60_000) * (+zoneHour * 60 + +zoneMinute);
}

/** What a time property accepts. */
export type TimeInput = number | string | Date;

/** Epoch milliseconds, from a number, a `Date` or text. Infinities pass, as the open ends of a span. */
export function parseTime(value: unknown): number {
  let time = typeof value === 'number' || value instanceof Date ? +value : NaN;
  if (typeof value === 'string') {
    // Frameworks turn numbers into attribute text. Eight digits or fewer would be a date.
    time = /^\s*[+-]?(\d{9,}(\.\d+)?|0|Infinity)\s*$/.test(value) ? Number(value) : parseIsoTime(value);
  }
  if (Math.abs(time) <= MAX_TIME_MS || Math.abs(time) === Infinity) return time;
  throw invalid(value, 'a time (ISO 8601, such as 2026-08-22T12:00Z, or epoch milliseconds)');
}
