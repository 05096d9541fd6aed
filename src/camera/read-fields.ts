import { parseJson } from '../core/positions.js';
import { SceneError, invalid } from '../core/scene-error.js';
import { parseLength, parseNumber } from '../core/units.js';

/** Parses one value, and names it in the error. */
export function readField<T>(name: string, value: unknown, parse: (value: unknown) => T): T {
  try {
    return parse(value);
  } catch (cause) {
    throw SceneError.from(cause, 'invalid-value', name);
  }
}

/** A finite number; 0 when absent. */
export function readNumber(name: string, value: unknown): number {
  return readField(name, value ?? 0, parseNumber);
}

/** A plain object, or its JSON text. */
export function readObject(value: unknown, expected: string): Record<string, unknown> {
  const object = typeof value === 'string' ? parseJson(value) : value;
  if (!object || typeof object !== 'object' || Array.isArray(object)) throw invalid(value, expected);
  return object as Record<string, unknown>;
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
