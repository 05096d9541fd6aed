import { SceneError } from '../../core/scene-error.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import { type SpatialReferenceLabel, readSpatialReference, statedReference } from './read-spatial-reference.js';
import type { Shape } from './shape.js';
import { type OrdinateLayout, Vertices, checkList, invalidGeometry, packVertices } from './vertices.js';

/** What may go with the positions given to a constructor. */
export interface ShapeOptions extends OrdinateLayout {
  spatialReference?: SpatialReferenceLabel;
}

/** A `Part`, as far as shapes need to know it: they load without that class. */
export interface PartSource {
  readonly spatialReference: SpatialReference | null;
  readonly isEmpty: boolean;
  /** @internal Its positions and curves, for `packVertices`. */
  toSteps(): unknown[];
}

const isPart = (value: unknown): value is PartSource => !!(value as Partial<PartSource> | null)?.toSteps;

/**
 * The spatial reference that a whole and a new piece share. A piece with none takes that of the whole; a whole that
 * is still `undefined` takes that of the piece.
 */
export function sharedReference<Piece extends SpatialReference | null | undefined>(
  whole: SpatialReference | null | undefined,
  piece: Piece,
): SpatialReference | null | Piece {
  if (whole === undefined) return piece;
  if (!piece || piece.equals(whole)) return whole;
  const message = `spatial reference ${piece} does not match ${whole ?? 'a local plane'}: project or relabel it first`;
  throw new SceneError('spatial-reference', message);
}

function readOptions(value: unknown): ShapeOptions {
  if (value === undefined) return {};
  const isPlain = (value as object | null)?.constructor === Object;
  return isPlain && !Object.keys(value!).some((key) => /wk(id|t)/i.test(key))
    ? (value as ShapeOptions)
    : { spatialReference: value as SpatialReferenceLabel };
}

/** The vertices meant by a constructor's arguments: one list of positions, several, or an object with them at `key`. */
export function collectVertices(input: unknown, second: unknown, key: string): Vertices {
  if (input instanceof Vertices) return input;
  let options = readOptions(second);
  if (isPart(input)) input = [input];
  else if (input && typeof input === 'object' && key in input) {
    const { spatialReference, hasZ, hasM } = input as ShapeOptions;
    options = { spatialReference, hasZ, hasM, ...options };
    if ((input as Shape).hasCurves) throw invalidGeometry(input, 'a list of positions: copy curves with a builder');
    input = (input as Record<string, unknown>)[key];
  }
  const list = checkList(input ?? [], `a list of positions or { ${key} }`);
  const isList = (item: unknown): boolean =>
    isPart(item) || (Array.isArray(item) && typeof item[0] === 'object' && !!item[0]);
  const nested = list.some(isList) || list.every((item) => Array.isArray(item) && !item.length);
  let spatialReference =
    options.spatialReference === undefined ? undefined : readSpatialReference(options.spatialReference);
  const parts = (nested ? list : [list]).map((part) => {
    if (isPart(part)) {
      if (!part.isEmpty) spatialReference = sharedReference(spatialReference, part.spatialReference);
      return part.toSteps();
    }
    for (const position of checkList(part, 'a list of positions')) {
      spatialReference = sharedReference(spatialReference, statedReference(position));
    }
    return part;
  });
  return packVertices(parts, { spatialReference }, options);
}
