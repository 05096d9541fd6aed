import { isObject, objectOf, parseJson, type Json } from '../../core/json-value.js';
import { invalid, within } from '../../core/scene-error.js';
import type { SpatialReference } from '../../geometry/crs/spatial-reference.js';
import { Geometry, Polyline } from '../../geometry/shapes/index.js';
import type { GraphicInit, TimesInput } from '../graphic-init.js';
import { featureSpan, vertexTimes, type FeatureContext } from './feature-times.js';

const GEOMETRY_TYPES = /^(Multi)?(Point|LineString|Polygon)$|^GeometryCollection$/;

/** The records in a layer's `data`: GeoJSON of any kind, one graphic, a list of these, or JSON text. */
export function listRecords(data: unknown): unknown[] {
  const value = typeof data === 'string' ? parseJson(data.replace(/^\uFEFF/, '')) : data;
  if (value == null) return [];
  if (typeof value === 'object' && !ArrayBuffer.isView(value)) {
    const open = (item: unknown): unknown =>
      (item as Json | null)?.type === 'FeatureCollection' ? (item as Json).features : item;
    if (Symbol.iterator in value)
      return Array.from(value as Iterable<unknown>).flatMap((item) => {
        const inner = open(item);
        return inner !== item && Array.isArray(inner) ? inner : [item];
      });
    const { type, features } = value as Json;
    if (Array.isArray(features)) return features;
    if (type === 'Feature' || isGeometry(value) || 'geometry' in value || 'points' in value) return [value];
  }
  throw invalid(data, 'GeoJSON or a list of graphics');
}

function isGeometry(value: object): boolean {
  return value instanceof Geometry || (!('geometry' in value) && GEOMETRY_TYPES.test(String((value as Json).type)));
}

export interface RecordContext extends FeatureContext {
  /** Of coordinates that do not name their own. */
  spatialReference?: SpatialReference | null;
}

/**
 * The fields of a graphic, from a GeoJSON feature or geometry, which is left unchanged. Anything else is taken to be
 * fields already. `name` begins any warning.
 */
export function recordToInit(record: unknown, name: string, context: RecordContext): GraphicInit {
  if (!isObject(record)) throw invalid(record, 'a graphic or a feature');
  if (record.type !== 'Feature' && !isGeometry(record)) return record;
  const feature = record.type === 'Feature' ? record : { geometry: record };
  const { geometry, properties, time, when } = feature;
  const init: GraphicInit = time || when ? { ...feature, ...featureSpan(feature, name, context) } : feature;
  // A graphic checks its own `times`, unless the overlay says that they count something other than milliseconds.
  if (init.times != null && !(context.settings.timeUnit && Array.isArray(init.times))) return init;
  if (!isObject(geometry) || !/LineString$/i.test(String(geometry.type))) return init;
  const { coordTimes, coordinateProperties } = objectOf(properties);
  const stated = coordTimes ?? objectOf(coordinateProperties).times;
  if (typeof stated === 'string' || ArrayBuffer.isView(stated)) return { ...init, times: stated as TimesInput };
  const shape = within('geometry', () => Geometry.from(geometry, context.spatialReference ?? undefined) as Polyline);
  const { coords, partStarts, measures } = shape;
  const line = { coords, partStarts, measures };
  const times = vertexTimes(feature, line, name, context);
  return {
    ...init,
    ...(times && { times }),
    geometry: line.coords === coords ? shape : shape.withCoords(line.coords, line),
  };
}
