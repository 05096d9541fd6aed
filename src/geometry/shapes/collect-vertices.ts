import { SceneError } from '../../core/scene-error.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import { type SpatialReferenceLabel, readSpatialReference } from './read-spatial-reference.js';
import { Shape } from './shape.js';
import { type Layout, Vertices, checkList, packVertices } from './vertices.js';

/** What may go with the positions given to a constructor. */
export interface ShapeOptions extends Layout {
  spatialReference?: SpatialReferenceLabel;
}

function nameOf(spatialReference: SpatialReference | null): string {
  return spatialReference ? String(spatialReference.wkid ?? 'a custom system') : 'a local plane';
}

/** The spatial reference that a whole and a new piece share. A piece with none takes that of the whole. */
export function sharedReference(
  whole: SpatialReference | null | undefined,
  piece: SpatialReference | null,
): SpatialReference | null {
  if (whole === undefined) return piece;
  if (!piece || piece === whole || whole?.equals(piece)) return whole;
  const message = `the spatial references differ (${nameOf(piece)} is added to ${nameOf(whole)}): project it first`;
  throw new SceneError('spatial-reference', message);
}

/** The vertices meant by a constructor's arguments: one list of positions, several, or an object with them at `key`. */
export function collectVertices(input: unknown, second: unknown, key: string): Vertices {
  if (input instanceof Vertices) return input;
  const isOptions =
    !!second && typeof second === 'object' && ['spatialReference', 'hasZ', 'hasM'].some((name) => name in second);
  let options = (isOptions ? second : second === undefined ? {} : { spatialReference: second }) as ShapeOptions;
  if (input && typeof input === 'object' && !(input instanceof Shape) && key in input) {
    options = { ...input, ...options };
    input = (input as Record<string, unknown>)[key];
  }
  const list = checkList(input ?? [], `a list of positions or { ${key} }`);
  const nested = list.some((item) => Array.isArray(item) && typeof item[0] === 'object' && item[0]);
  const parts = nested || list.every((item) => Array.isArray(item) && !item.length) ? list : [list];
  let spatialReference =
    options.spatialReference === undefined ? undefined : readSpatialReference(options.spatialReference);
  for (const part of parts) {
    for (const position of checkList(part, 'a list of positions')) {
      if (position instanceof Shape) spatialReference = sharedReference(spatialReference, position.spatialReference);
    }
  }
  return packVertices(parts, { spatialReference }, options);
}
