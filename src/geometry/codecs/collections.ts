import { SceneError } from '../../core/scene-error.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import type { AnyGeometry } from '../shapes/geometry.js';

/** Makes a `GeometryCollection`. Its constructor reads every format, so the readers are given it and do not import it. */
export type Collect = (members: AnyGeometry[], spatialReference?: SpatialReference | null) => AnyGeometry;

const MAX_DEPTH = 64;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new SceneError('limit-exceeded', `collections are nested more than ${MAX_DEPTH} deep`);
}
