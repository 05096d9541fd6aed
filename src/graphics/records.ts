import { parseJson } from '../core/positions.js';
import { invalid } from '../core/scene-error.js';
import { Geometry } from '../geometry/shapes/index.js';
import type { GraphicInit, TimesInput } from './graphic-init.js';

type Json = Record<string, unknown>;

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

/** The times of a line's vertices, where the common converters put them. */
function vertexTimes(geometry: unknown, properties: Json | null | undefined): unknown {
  const { type, coordinates } = (geometry ?? {}) as Json;
  if (!properties || (type !== 'LineString' && type !== 'MultiLineString') || !Array.isArray(coordinates)) return;
  const stated = properties.coordTimes ?? (properties.coordinateProperties as Json | null | undefined)?.times;
  if (stated != null) return stated;
  // These names have other uses, so they count only with one value for each vertex.
  const count = (type === 'LineString' ? coordinates : coordinates.flat()).length;
  return [properties.times, properties.timestamps].find((list) => Array.isArray(list) && list.flat().length === count);
}

/** The fields of a graphic, from a GeoJSON feature or geometry. Anything else is taken to be fields already. */
export function recordToInit(record: unknown): GraphicInit {
  if (!record || typeof record !== 'object' || Array.isArray(record)) throw invalid(record, 'a graphic or a feature');
  if ((record as Json).type !== 'Feature') return isGeometry(record) ? { geometry: record } : record;
  const feature = record as GraphicInit;
  const times = feature.times ?? vertexTimes(feature.geometry, feature.properties as Json | null | undefined);
  return times == null ? feature : { ...feature, times: times as TimesInput };
}
