import { SceneError } from '../../../core/scene-error.js';
import { Polygon } from '../../../geometry/shapes/index.js';
import { badGeometry, flatPoint, type FlatGeometry } from '../records/flat-geometry.js';
import { fromShape } from '../records/shape-bridge.js';

const HEADER_BYTES = 100;
const [POINT, LINE, POLYGON, MULTIPOINT, MULTIPATCH] = [1, 3, 5, 8, 31];

/** The bytes of each record of a .shp file. The last is short if the file is. */
export function shapeRecords(bytes: Uint8Array): DataView[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER_BYTES || view.getInt32(0) !== 9994) {
    throw new SceneError('invalid-data', 'the .shp file does not begin as a shapefile does');
  }
  const records = [];
  const end = Math.min(bytes.length, view.getUint32(24) * 2 > HEADER_BYTES ? view.getUint32(24) * 2 : Infinity);
  for (let at = HEADER_BYTES; at + 12 <= end;) {
    const length = Math.min(view.getUint32(at + 4) * 2, bytes.length - at - 8);
    records.push(new DataView(bytes.buffer, bytes.byteOffset + at + 8, length));
    at += 8 + length;
  }
  return records;
}

/** One record's geometry, by the ESRI Shapefile Technical Description (1998). Measures are not read. */
export function readShape(record: DataView): FlatGeometry | null {
  const need = (bytes: number): void => {
    if (!(bytes <= record.byteLength)) throw badGeometry('its shape is cut short');
  };
  const double = (at: number): number => {
    const value = record.getFloat64(at, true);
    if (!Number.isFinite(value)) throw badGeometry(`its shape has the coordinate ${value}`);
    return value;
  };
  need(4);
  const code = record.getInt32(0, true);
  if (!code) return null;
  const type = code % 10;
  const hasZ = code > 10 && code < 20;
  if (code === MULTIPATCH) throw new SceneError('unsupported', 'multipatch shapes are not drawn');
  if (code > 28 || ![POINT, LINE, POLYGON, MULTIPOINT].includes(type))
    throw badGeometry(`${code} is not a type of shape`);
  need(type === POINT ? (hasZ ? 28 : 20) : type === MULTIPOINT ? 40 : 44);
  if (type === POINT) return flatPoint(double(4), double(12), hasZ ? record.getFloat64(20, true) : NaN);

  const partCount = type === MULTIPOINT ? 0 : record.getUint32(36, true);
  const count = record.getUint32(type === MULTIPOINT ? 36 : 40, true);
  const pointsAt = type === MULTIPOINT ? 40 : 44 + partCount * 4;
  const heightsAt = pointsAt + count * 16 + 16;
  need(hasZ ? heightsAt + count * 8 : heightsAt - 16);
  if (!count) return null;
  const coords = new Float64Array(count * 3);
  for (let vertex = 0; vertex < count; vertex++) {
    coords[vertex * 3] = double(pointsAt + vertex * 16);
    coords[vertex * 3 + 1] = double(pointsAt + vertex * 16 + 8);
    if (hasZ) coords[vertex * 3 + 2] = record.getFloat64(heightsAt + vertex * 8, true) || 0;
  }
  if (type === MULTIPOINT) return { type: 'MultiPoint', coords, hasZ };
  const starts = Array.from({ length: partCount }, (_, part) => record.getUint32(44 + part * 4, true));
  if (starts[0] !== 0 || starts.some((start, part) => start > (starts[part + 1] ?? count)))
    throw badGeometry('its parts are out of order');
  const partStarts = starts.filter((start, part) => start < (starts[part + 1] ?? count));
  if (type === POLYGON) return fromShape(Polygon.fromCoords(coords, { partStarts, hasZ, spatialReference: null }));
  return partStarts.length > 1
    ? { type: 'MultiLineString', coords, hasZ, partStarts }
    : { type: 'LineString', coords, hasZ };
}
