import { invalid } from './scene-error.js';

export const METRES_PER_UNIT: Readonly<Record<string, number>> = {
  m: 1,
  km: 1000,
  ft: 0.3048,
  mi: 1609.344,
  nmi: 1852,
};
export const DAY_MS = 86_400_000;
const MS_PER_UNIT: Readonly<Record<string, number>> = { ms: 1, s: 1000, min: 60_000, h: 3_600_000, d: DAY_MS };
const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*([a-z]*)$/;

function parseQuantity(value: unknown, units: Readonly<Record<string, number>>, expected: string): number {
  let result = typeof value === 'number' ? value : NaN;
  if (typeof value === 'string') {
    const [, amount, unit] = QUANTITY.exec(value.trim().toLowerCase().replace('−', '-')) ?? [];
    result = Number(amount) * (unit ? units[unit] : 1);
  }
  if (!Number.isFinite(result)) throw invalid(value, expected);
  return result;
}

/** A finite number, from a number or its decimal text. */
export function parseNumber(value: unknown): number {
  return parseQuantity(value, {}, 'a number');
}

/** Metres, from a number or text such as `9000km`. */
export function parseLength(value: unknown): number {
  return parseQuantity(value, METRES_PER_UNIT, 'a length (metres, or a number with km, ft, mi or nmi)');
}

/** Milliseconds, from a number or text such as `10min`. */
export function parseDuration(value: unknown): number {
  return parseQuantity(value, MS_PER_UNIT, 'a duration (milliseconds, or a number with ms, s, min, h or d)');
}
