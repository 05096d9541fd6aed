import type { Position } from './ellipsoid.js';
import { parseJson } from './json-value.js';
import { SceneError, invalid } from './scene-error.js';
import { parseLength, parseNumber } from './units.js';

/** Every way to write one position. `{ x, y, z }` is a `Point` in WGS 84. */
export type PositionInput =
  | string
  | ArrayLike<number>
  | { lon: number; lat: number; height?: number }
  | { lng: number; lat: number; height?: number }
  | { longitude: number; latitude: number; height?: number }
  | { x: number; y: number; z?: number };

/** Many positions: text, a list, or a flat `Float64Array` of triples. */
export type PositionsInput = string | Float64Array | readonly PositionInput[];

/** West, south, east, north. It runs eastward, so east is less than west across 180°. */
export type Extent = [west: number, south: number, east: number, north: number];

const EXPECTED = 'a position ("longitude latitude height", the height optional)';

const isJson = (value: unknown): value is string => typeof value === 'string' && /^\s*[[{]/.test(value);

function components(value: unknown): ArrayLike<unknown> {
  if (isJson(value)) return components(parseJson(value));
  if (typeof value === 'string') return value.trim().split(/\s*,\s*|\s+/);
  if (!value || typeof value !== 'object') return [];
  if ('length' in value) return value as ArrayLike<unknown>;
  const fields = value as Record<string, unknown>;
  if (Array.isArray(fields.coordinates)) return fields.coordinates;
  const wkid = (fields.spatialReference as { wkid?: number } | null | undefined)?.wkid;
  if (fields.spatialReference && wkid !== 4326 && wkid !== 4979) {
    throw new SceneError('spatial-reference', 'a point given as a position must be in WGS 84: project it first');
  }
  return [
    fields.lon ?? fields.lng ?? fields.longitude ?? fields.x,
    fields.lat ?? fields.latitude ?? fields.y,
    fields.height ?? fields.altitude ?? fields.z,
  ];
}

/** Throws unless the numbers can be a place on the Earth. */
export function checkPosition(lon: number, lat: number, height: number): void {
  if (!Number.isFinite(lon + lat + height)) throw invalid(`${lon} ${lat} ${height}`, EXPECTED);
  if (Math.abs(lat) <= 90) return;
  throw new SceneError('invalid-value', `latitude ${lat} of "${lon} ${lat}" is beyond ±90°: longitude comes first`);
}

function readPosition(value: unknown, geographic: boolean): { position: Position; hasHeight: boolean } {
  const parts = components(value);
  let position: Position;
  try {
    position = [parseNumber(parts[0]), parseNumber(parts[1]), parseLength(parts[2] ?? 0)];
  } catch {
    throw invalid(value, EXPECTED);
  }
  if (parts.length > 3) throw invalid(value, EXPECTED);
  if (geographic) checkPosition(...position);
  return { position, hasHeight: parts[2] != null };
}

/** One position as `[lon, lat, height]`. With `geographic` false, any x and y pass. */
export function parsePosition(value: unknown, geographic = true): Position {
  return readPosition(value, geographic).position;
}

/** Many positions as flat triples, and whether any stated a height. A `Float64Array` is checked, not copied. */
export function parsePositions(value: unknown, geographic = true): { coords: Float64Array; hasHeights: boolean } {
  if (value instanceof Float64Array) {
    if (value.length % 3)
      throw invalid(`${value.length} numbers`, 'a whole number of longitude, latitude, height triples');
    if (geographic) for (let i = 0; i < value.length; i += 3) checkPosition(value[i], value[i + 1], value[i + 2]);
    return { coords: value, hasHeights: true };
  }
  let list = isJson(value) ? parseJson(value) : value;
  if (typeof list === 'string') list = list.split(',').filter((text) => text.trim());
  if (!Array.isArray(list)) throw invalid(value, 'a list of positions ("lon lat height, lon lat height")');
  const coords = new Float64Array(list.length * 3);
  let hasHeights = false;
  list.forEach((item, i) => {
    const { position, hasHeight } = readPosition(item, geographic);
    coords.set(position, i * 3);
    hasHeights ||= hasHeight;
  });
  return { coords, hasHeights };
}

/** An extent from text, JSON, four numbers or an `Envelope`. With `geographic` false, any x and y pass. */
export function parseExtent(value: unknown, geographic = true): Extent {
  const source = isJson(value) ? parseJson(value) : value;
  const box = source as Record<string, unknown> | null;
  const isBox = !!box && typeof box === 'object' && !('length' in box);
  const parts = isBox
    ? [box.west ?? box.xmin, box.south ?? box.ymin, box.east ?? box.xmax, box.north ?? box.ymax]
    : Array.from(components(source));
  const extent = parts.map((part) => (part === '' || part === null ? NaN : Number(part))) as Extent;
  if (extent.length !== 4 || !extent.every(Number.isFinite))
    throw invalid(value, 'an extent ("west south east north")');
  if (extent[1] > extent[3]) throw invalid(value, 'an extent: its south lies north of its north');
  if (geographic && (extent[1] < -90 || extent[3] > 90)) throw invalid(value, 'an extent: latitudes end at ±90°');
  return extent;
}

/** The narrowest extent around flat position triples, across 180° if that is narrower. Null for none. */
export function narrowestExtent(lists: Iterable<ArrayLike<number>>): Extent | null {
  // The widest gap lies between occupied one-degree bins, so no sort is needed.
  const wests = new Float64Array(361).fill(Infinity);
  const easts = new Float64Array(361).fill(-Infinity);
  let [south, north] = [Infinity, -Infinity];
  for (const coords of lists) {
    for (let i = 0; i < coords.length; i += 3) {
      const lon = Math.abs(coords[i]) <= 180 ? coords[i] : coords[i] - 360 * Math.round(coords[i] / 360);
      const bin = Math.floor(lon + 180);
      wests[bin] = Math.min(wests[bin], lon);
      easts[bin] = Math.max(easts[bin], lon);
      south = Math.min(south, coords[i + 1]);
      north = Math.max(north, coords[i + 1]);
    }
  }
  const bins = [...wests.keys()].filter((bin) => wests[bin] < Infinity);
  if (!bins.length) return null;
  let [west, east] = [wests[bins[0]], easts[bins[bins.length - 1]]];
  let widestGap = west + 360 - east;
  for (let i = 1; i < bins.length; i++) {
    const gap = wests[bins[i]] - easts[bins[i - 1]];
    if (gap > widestGap) [widestGap, west, east] = [gap, wests[bins[i]], easts[bins[i - 1]]];
  }
  return [west, south, east, north];
}
