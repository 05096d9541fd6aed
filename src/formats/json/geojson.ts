import { parsePositions } from '../../core/positions.js';
import { SceneError, quote } from '../../core/scene-error.js';
import { parseTime } from '../../core/time.js';
import type { SpatialReferenceInput } from '../../geometry/crs/spatial-reference.js';
import { addFeatures } from '../add-features.js';
import { badGeometry, flatten, type FlatGeometry } from '../flat-geometry.js';
import type { Reading } from '../reading.js';
import type { GraphicRecord } from '../records.js';
import { TimeColumn } from '../table/time-column.js';
import { setTimes } from '../timed-line.js';
import { idOf, isObject, listOf, objectOf, type Json } from './json-value.js';
import { vetSymbol } from './vet-symbol.js';

/** Members that a graphic has besides those of a feature. The graphic itself checks their values. */
const GRAPHIC_FIELDS = ['curve', 'trail', 'visible', 'zIndex', 'surfacePlacement', 'extruded'] as const;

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

/** The times of a line's vertices, wherever the common tools put them. They are taken out of its properties. */
function takeVertexTimes(feature: Json, properties: Json, count: number): unknown[] | undefined {
  if (feature.times != null) return listOf(feature.times).flat();
  const nested = objectOf(properties.coordinateProperties);
  for (const [holder, key] of [
    [properties, 'coordTimes'],
    [nested, 'times'],
    [properties, 'times'],
    [properties, 'timestamps'],
    [properties, 'time'],
  ] as const) {
    const times = holder[key];
    // The last three names have other uses, so they count only with one value for each vertex.
    if (!Array.isArray(times) || (holder === properties && key !== 'coordTimes' && times.flat().length !== count))
      continue;
    delete holder[key];
    return times.flat();
  }
  const { coordinates } = objectOf(feature.geometry);
  const positions = Array.isArray((coordinates as unknown[][] | undefined)?.[0]?.[0])
    ? listOf(coordinates).flat()
    : listOf(coordinates);
  const fourth = (position: unknown): unknown => (position as unknown[])[3];
  return positions.length && Number(fourth(positions[0])) >= 1e9 ? positions.map(fourth) : undefined;
}

function setSpan(record: GraphicRecord, feature: Json): void {
  // JSON-FG's `time`, and the `when` of GeoJSON-T.
  const { interval, timestamp, date } = objectOf(feature.time);
  const when = objectOf(feature.when);
  const start = feature.start ?? listOf(interval)[0] ?? timestamp ?? date ?? when.start;
  const end = feature.end ?? listOf(interval)[1] ?? when.end;
  if (start != null && start !== '..') record.start = parseTime(start);
  if (end != null && end !== '..') record.end = parseTime(end);
}

function lineOf(points: unknown): FlatGeometry {
  const { coords, hasHeights } = parsePositions(points, false);
  if (!coords.length) throw badGeometry('it has no points');
  return { type: 'LineString', coords, hasZ: hasHeights };
}

/** The record for a feature, a bare geometry or a graphic's fields. Null if it has no geometry. */
export function featureRecord(value: unknown, index: number, reading: Reading): GraphicRecord | null {
  if (!isObject(value)) throw badGeometry(`${quote(value)} is not a feature`);
  const feature = isGeometry(value) ? { geometry: value } : value;
  const geometry =
    feature.geometry == null && feature.points != null ? lineOf(feature.points) : flatten(feature.geometry);
  if (!geometry) return null;
  const record: GraphicRecord = { geometry, properties: objectOf(feature.properties) };
  if (idOf(feature.id) !== undefined) record.id = idOf(feature.id);
  for (const field of GRAPHIC_FIELDS) if (feature[field] != null) Object.assign(record, { [field]: feature[field] });
  if (feature.symbol != null) record.symbol = vetSymbol(feature.symbol, reading);
  setSpan(record, feature);
  if (
    (geometry.type === 'LineString' || geometry.type === 'MultiLineString') &&
    reading.settings.timeField !== 'none'
  ) {
    const cells = takeVertexTimes(feature, record.properties, geometry.coords.length / 3);
    if (!cells) return record;
    // A graphic's own `times` are always in milliseconds.
    const timeUnit = reading.settings.timeUnit ?? (feature.times == null ? undefined : 'ms');
    const column = new TimeColumn('times', { ...reading.settings, timeUnit });
    const name = `feature ${index + 1}`;
    for (const cell of cells) column.observe(cell);
    setTimes(
      record,
      cells.map((cell) => column.read(cell, () => name)),
      name,
      reading,
    );
    column.report(reading, false);
  }
  return record;
}

/** Reads a list of feature collections, features and geometries. */
export async function readGeoJson(items: unknown[], reading: Reading): Promise<void> {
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
    if (coordRefSys && first.place) reading.warn('the "place" of JSON-FG features is not read, only their "geometry"');
    if (objectOf(properties).exceededTransferLimit) reading.warn('the server sent only some of its features');
    await reading.begin(legacyReference(crs ?? first.crs ?? objectOf(first.geometry).crs));
    await addFeatures(features, (feature, index) => featureRecord(feature, index, reading), reading);
  }
}
