import { idOf, isObject, listOf, objectOf, type Json } from '../../../core/json-value.js';
import { SceneError } from '../../../core/scene-error.js';
import type { SpatialReferenceInput } from '../../../geometry/crs/spatial-reference.js';
import { Geometry } from '../../../geometry/shapes/index.js';
import type { ReadContext } from '../read-context.js';
import { addFeatures } from '../records/add-features.js';
import type { GraphicRecord } from '../records/records.js';
import { fromShape } from '../records/shape-bridge.js';

/** Reads an ArcGIS feature set, as a query of a feature service returns it. */
export async function readEsriJson(set: Json, context: ReadContext): Promise<void> {
  if (set.transform) {
    throw new SceneError('unsupported', 'the Esri JSON is quantized: query it again without quantizationParameters');
  }
  if (set.exceededTransferLimit) context.warn('the server sent only some of its features (exceededTransferLimit)');
  const features = listOf(set.features);
  const idField =
    set.objectIdFieldName ??
    listOf(set.fields)
      .map(objectOf)
      .find(({ type }) => type === 'esriFieldTypeOID')?.name;
  const toRecord = (feature: unknown): GraphicRecord | null => {
    const { geometry: given, attributes } = objectOf(feature);
    const geometry = isObject(given) && fromShape(Geometry.from({ hasZ: set.hasZ, hasM: set.hasM, ...given }, null));
    if (!geometry) return null;
    const properties = objectOf(attributes);
    const id = idOf(properties[String(idField)]);
    return id === undefined ? { geometry, properties } : { id, geometry, properties };
  };
  const located = features.map((feature) => objectOf(feature).geometry).find(isObject);
  await context.begin(
    (set.spatialReference ?? located?.spatialReference ?? undefined) as SpatialReferenceInput | undefined,
  );
  await addFeatures(features, toRecord, context);
}
