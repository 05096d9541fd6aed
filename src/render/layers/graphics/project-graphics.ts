import { project } from '../../../geometry/crs/project.js';
import { SpatialReference } from '../../../geometry/crs/spatial-reference.js';
import type { AnyGeometry } from '../../../geometry/shapes/index.js';

/** A geometry in WGS 84, with no curves, once whatever its spatial reference needs has loaded. */
export function toGeographic(geometry: AnyGeometry): AnyGeometry | Promise<AnyGeometry> {
  const reference = geometry.spatialReference!;
  const projected = (): AnyGeometry => project(geometry.linearized(), SpatialReference.wgs84) as AnyGeometry;
  return reference.isLoaded ? projected() : SpatialReference.load(reference).then(projected);
}
