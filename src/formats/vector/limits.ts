import { SceneError } from '../../core/scene-error.js';
import { MAX_BYTES } from '../../io/http-client.js';

/** The deepest nesting of JSON values or XML elements. */
export const MAX_DEPTH = 200;
export const MAX_ARCHIVE_DEPTH = 3;
export const MAX_ARCHIVE_ENTRIES = 50_000;
export const MAX_COLUMNS = 10_000;
export const MAX_GRAPHICS = 5_000_000;
/** Counted as they are made, since TopoJSON arcs and CZML references can repeat without end. */
export const MAX_VERTICES = 50_000_000;

export function pastLimit(what: string, limit: number, unit: string): SceneError {
  return new SceneError('limit-exceeded', `${what} is past the limit of ${limit.toLocaleString('en')} ${unit}`);
}

/** Throws if `what` has more than `MAX_BYTES`. */
export function checkSize(bytes: number, what = 'the file'): void {
  if (bytes > MAX_BYTES) throw pastLimit(what, MAX_BYTES / 2 ** 20, 'MiB');
}
