import { idOf, isObject, objectOf, type Json } from '../../../core/json-value.js';
import { parsePositions } from '../../../core/positions.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import type { SpatialReferenceInput } from '../../../geometry/crs/spatial-reference.js';
import { featureSpan, findTimesProperty, vertexTimes } from '../../../graphics/data/feature-times.js';
import type { ReadContext } from '../read-context.js';
import { addFeatures } from '../records/add-features.js';
import { badGeometry, type FlatGeometry } from '../records/flat-geometry.js';
import { GRAPHIC_FIELDS, type GraphicRecord } from '../records/records.js';
import { flatten } from '../records/shape-bridge.js';
import { vetSymbol } from '../resolve-link.js';

const isGeometry = (value: unknown): boolean =>
  isObject(value) &&
  typeof value.type === 'string' &&
  ('coordinates' in value || 'geometries' in value) &&
  /point|string|polygon|collection/i.test(value.type);

/** Whether a value is GeoJSON of any kind, or the fields of a graphic. */
export function isGeoJson(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (/^feature(collection)?$/i.test(String(value.type)) || Array.isArray(value.features) || isGeometry(value))
    return true;
  const isLine = Array.isArray(value.points)
    ? Array.isArray(value.points[0])
    : /^[-\d.]+ [-\d.]+.*,/.test(String(value.points));
  return isLine || (isGeometry(value.geometry) && ['properties', 'symbol', 'times'].some((key) => key in value));
}

/** The `crs` member of GeoJSON from before 2016. */
export function legacyReference(crs: unknown): SpatialReferenceInput | undefined {
  if (!isObject(crs)) return typeof crs === 'string' ? crs : undefined;
  const { name, code, href, wkid } = objectOf(crs.properties);
  return (name ?? code ?? wkid ?? href ?? JSON.stringify(crs)) as string;
}

function lineOf(points: unknown): FlatGeometry {
  const { coords, hasHeights } = parsePositions(points, false);
  if (!coords.length) throw badGeometry('it has no points');
  return { type: 'LineString', coords, hasZ: hasHeights };
}

/** The record for a feature, a bare geometry or a graphic's fields. Null if it has no geometry. */
export function featureRecord(value: unknown, index: number, context: ReadContext): GraphicRecord | null {
  if (!isObject(value)) throw badGeometry(`${quote(value)} is not a feature`);
  const feature = isGeometry(value) ? { geometry: value } : value;
  const geometry =
    feature.geometry == null && feature.points != null ? lineOf(feature.points) : flatten(feature.geometry);
  if (!geometry) return null;
  const record: GraphicRecord = { geometry, properties: objectOf(feature.properties) };
  if (idOf(feature.id) !== undefined) record.id = idOf(feature.id);
  for (const field of GRAPHIC_FIELDS) if (feature[field] != null) Object.assign(record, { [field]: feature[field] });
  if (feature.symbol != null) record.symbol = vetSymbol(feature.symbol, context);
  const name = `feature ${index + 1}`;
  Object.assign(record, featureSpan(feature, name, context));
  if (geometry.type !== 'LineString' && geometry.type !== 'MultiLineString') return record;
  if (context.settings.timeField === 'none') return record;
  const [holder, key] = (feature.times == null && findTimesProperty(record.properties, geometry)) || [];
  const times = vertexTimes(feature, geometry, name, context);
  if (times) record.times = times;
  // Nothing else holds a file's lists of times, so their memory can be freed.
  if (key) delete holder![key];
  return record;
}

/** Reads a list of feature collections, features and geometries. */
export async function readGeoJson(items: unknown[], context: ReadContext): Promise<void> {
  const isCollection = (item: unknown): item is Json =>
    isObject(item) && ('features' in item || item.type === 'FeatureCollection');
  const loose = items.filter((item) => !isCollection(item));
  for (const { features, crs, coordRefSys, properties } of [
    ...items.filter(isCollection),
    { features: loose } as Json,
  ]) {
    if (!Array.isArray(features))
      throw new SceneError('invalid-data', 'the FeatureCollection has no list of "features"');
    if (!features.length) continue;
    const first = objectOf(features[0]);
    if (coordRefSys && first.place) context.warn('the "place" of JSON-FG features is not read, only their "geometry"');
    if (objectOf(properties).exceededTransferLimit) context.warn('the server sent only some of its features');
    await context.begin(legacyReference(crs ?? first.crs ?? objectOf(first.geometry).crs));
    await addFeatures(features, (feature, index) => featureRecord(feature, index, context), context);
  }
}
