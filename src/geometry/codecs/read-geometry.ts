import { parseJson } from '../../core/json-value.js';
import type { AnyGeometry } from '../shapes/geometry.js';
import { Envelope } from '../shapes/point-and-envelope.js';
import { readSpatialReference } from '../shapes/read-spatial-reference.js';
import { Shape } from '../shapes/shape.js';
import type { Collect } from './collections.js';
import { readEsriJSON } from './read-esri-json.js';
import { readGeoJSON } from './read-geojson.js';
import { readWKT } from './read-wkt.js';

/** A shape from a value in any of the formats. A `label` overrides the value's own spatial reference. */
export function readGeometry(value: unknown, collect: Collect, label?: unknown): AnyGeometry {
  const spatialReference = label === undefined ? undefined : readSpatialReference(label);
  if (value instanceof Shape) {
    const shape = value as AnyGeometry;
    if (spatialReference === undefined || spatialReference === shape.spatialReference) return shape;
    if (shape.type === 'envelope') return new Envelope(shape, spatialReference);
    if (shape.type !== 'collection') return shape.withCoords(shape.coords, { spatialReference });
    return collect(
      shape.geometries.map((member) => readGeometry(member, collect, spatialReference)),
      spatialReference,
    );
  }
  if (typeof value === 'string') {
    const text = value.trim();
    if (!/^[{[]/.test(text)) return readWKT(text, collect, spatialReference);
    value = parseJson(text, 'invalid-geometry');
  }
  // The ArcGIS JavaScript API adds a `type` to Esri JSON, so that field alone does not mean GeoJSON.
  const json = (value ?? {}) as Record<string, unknown>;
  const isEsri =
    !json.type ||
    (!json.coordinates &&
      ['x', 'xmin', 'points', 'paths', 'rings', 'curvePaths', 'curveRings'].some((key) => key in json));
  return isEsri ? readEsriJSON(value, collect, spatialReference) : readGeoJSON(value, collect, spatialReference);
}
