import { type SceneErrorCode, SceneError, invalid, quote } from './scene-error.js';

/** A parsed JSON object, none of whose members can be trusted. */
export type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** The value if it is an object, else an empty one. */
export const objectOf = (value: unknown): Json => (isObject(value) ? value : {});

/** The value if it is an array, else a list of just it, or of nothing if it is absent. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value == null ? [] : [value]);

export const idOf = (value: unknown): string | number | undefined =>
  typeof value === 'string' || typeof value === 'number' ? value : undefined;

export function parseJson(text: string, code: SceneErrorCode = 'invalid-value'): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw SceneError.from(cause, code, `${quote(text)} is not JSON`);
  }
}

/** An object, or the object that JSON text holds. */
export function parseObject(value: unknown, expected: string): Json {
  const object = typeof value === 'string' && /^\s*\{/.test(value) ? parseJson(value.trim()) : value;
  if (!isObject(object)) throw invalid(value, expected);
  return object;
}
