import { SceneError, invalid, quote } from '../../core/scene-error.js';
import type { SpatialReference } from '../crs/spatial-reference.js';

export const MAX_VERTICES = 10_000_000;

export function checkVertexCount(count: number): void {
  if (count <= MAX_VERTICES) return;
  throw new SceneError(
    'limit-exceeded',
    `the result needs about ${count.toPrecision(2)} vertices, and the limit is ten million: ask for less detail`,
  );
}

/** A buffer's raw outline is held as a graph, which takes far more memory for each vertex. */
export function checkOutlineSize(count: number): void {
  checkVertexCount(count);
  if (count <= MAX_VERTICES / 10) return;
  throw new SceneError(
    'limit-exceeded',
    `the buffer's outline needs about ${count.toPrecision(2)} vertices, and the limit is one million: raise maxDeviation`,
  );
}

export function checkFinite(value: unknown, name: string): number {
  if (Number.isFinite(value)) return value as number;
  throw new SceneError('invalid-value', `${name} must be a finite number, not ${quote(value)}`);
}

export function checkPositive(value: unknown, name: string): number {
  if (checkFinite(value, name) > 0) return value as number;
  throw new SceneError('invalid-value', `${name} must be above 0, not ${quote(value)}`);
}

export function checkNotNegative(value: unknown, name: string): number {
  if (checkFinite(value, name) >= 0) return value as number;
  throw new SceneError('invalid-value', `${name} must be 0 or more, not ${quote(value)}`);
}

/** Refuses the slips that would otherwise give an answer in the wrong unit without a word. */
export function checkOptions<T extends object>(options: T | null | undefined): Partial<T> {
  if (options == null) return {};
  if (typeof options !== 'object') throw invalid(options, 'an options object');
  if ('units' in options) throw new SceneError('invalid-value', 'there is no option "units": it is called "unit"');
  return options;
}

/** The value that `name` stands for, whatever its letter case and separators. */
export function choose<T>(name: unknown, choices: Record<string, T>, expected: string): T {
  const key = String(name)
    .toLowerCase()
    .replace(/[\s_-]/g, '');
  if (Object.hasOwn(choices, key)) return choices[key];
  throw invalid(name, expected);
}

/** Null is a local plane, and undefined stands for WGS 84. */
export function checkSameReference(a?: SpatialReference | null, b?: SpatialReference | null): void {
  if (a === b || a?.equals(b)) return;
  const [first, second] = [a, b].map((reference) => (reference === null ? 'none' : String(reference ?? 4326)));
  throw new SceneError(
    'spatial-reference',
    `the geometries have different spatial references (${first} and ${second}): project one to the other first`,
  );
}
