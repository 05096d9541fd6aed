import { invalid, within } from '../core/scene-error.js';
import { parseLength, parseNumber } from '../core/units.js';

/** A finite number; 0 when absent. */
export function readNumber(name: string, value: unknown): number {
  return within(name, () => parseNumber(value ?? 0));
}

export function parsePositive(value: unknown): number {
  const number = parseNumber(value);
  if (number > 0) return number;
  throw invalid(value, 'greater than zero');
}

export function parseDistance(value: unknown): number {
  const metres = parseLength(value);
  if (metres > 0) return metres;
  throw invalid(value, 'a distance greater than zero');
}
