import { SceneError } from '../../core/scene-error.js';
import type { AnyGeometry } from './geometry.js';
import { readGeoJSON } from './read-geojson.js';
import { readSpatialReference } from './read-spatial-reference.js';
import { Shape } from './shape.js';

/** A shape from a value in any of the formats. A `label` overrides the value's own spatial reference. */
export function readGeometry(value: unknown, label?: unknown): AnyGeometry {
  const spatialReference = label === undefined ? undefined : readSpatialReference(label);
  if (value instanceof Shape) {
    const shape = value as AnyGeometry;
    if (spatialReference === undefined || spatialReference === shape.spatialReference) return shape;
    return shape.withCoords(shape.coords, spatialReference);
  }
  if (!value) throw new SceneError('invalid-geometry', 'no geometry');
  return readGeoJSON(value as Record<string, unknown>, spatialReference);
}
