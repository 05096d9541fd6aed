import { isMissing } from '../../../core/is-missing.js';
import { lazy } from '../../../core/lazy.js';
import { quote } from '../../../core/scene-error.js';
import { parseAngle } from '../../../geometry/notation/parse-angle.js';
import { badGeometry, flatPoint, type FlatGeometry } from '../records/flat-geometry.js';
import { flatten } from '../records/shape-bridge.js';
import { readNumber, type DecimalMark } from './number-column.js';

const loadNotations = /* @__PURE__ */ lazy('WKT and MGRS', () => import('./notation-cells.js'));

const WKT = /^(SRID=\d+;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(ZM?|M)?\s*(\(|EMPTY)/i;
const GEOJSON = /^\{[^]{0,80}"(coordinates|geometries)"/;
const GRID = /^\d\d?\s?[C-X]\s?([A-Z]{2}\s?\d[\d ]+|\d{5,}[\d. mEN]+)$|^[ABYZ]\s?[A-Z]{2}\s?\d{4}[\d ]*$/i;
const PAIR = /^[([]?\s*([+-]?\d+(?:\.\d+)?)(?:\s*[,;]\s*|\s+)([+-]?\d+(?:\.\d+)?)\s*[)\]]?$/;
const HEMISPHERES = /\d.*[NS].*\d.*[EW]|[NS].*\d.*[EW].*\d|\d.*[EW].*\d.*[NS]/;

/** Whether a cell is WKT or GeoJSON, which needs no column name to be known. */
export const isShapeText = (cell: unknown): boolean =>
  typeof cell === 'string' && (WKT.test(cell) || GEOJSON.test(cell));

/** Whether a cell looks like a whole position or shape. */
export function holdsPlace(cell: unknown): boolean {
  if (typeof cell !== 'string') return Array.isArray(cell) || !!(cell as { coordinates?: unknown } | null)?.coordinates;
  return isShapeText(cell) || (cell.length < 60 && (GRID.test(cell) || PAIR.test(cell) || HEMISPHERES.test(cell)));
}

/** One coordinate: a number, or degrees, minutes and seconds. Throws if it is neither. */
export function readOrdinate(cell: unknown, axis: 'lon' | 'lat', mark: DecimalMark): number {
  const number = readNumber(cell, mark);
  if (!Number.isNaN(number)) return number;
  if (isMissing(cell)) throw badGeometry(`it has no ${axis === 'lon' ? 'longitude' : 'latitude'}`);
  return parseAngle(String(cell), axis);
}

export interface WholeCellOptions {
  /** Whether a bare pair of numbers has x first. Unknown, it is latitude first in text and x first in a list. */
  xFirst?: boolean;
  /** Called when that had to be assumed. */
  onAssumed: (order: string) => void;
}

/** Gives the function that reads a whole position or shape from a cell, and throws if there is none. */
export async function wholeCellReader({
  xFirst,
  onAssumed,
}: WholeCellOptions): Promise<(cell: unknown) => FlatGeometry> {
  const { readNotation, readWkt } = await loadNotations();
  const read = (cell: unknown): FlatGeometry | null => {
    if (isMissing(cell)) return null;
    if (Array.isArray(cell)) {
      const line = Array.isArray(cell[0]);
      const ordered = (position: unknown[]): unknown[] =>
        xFirst === false ? [position[1], position[0], position[2]] : position;
      return flatten({ type: line ? 'LineString' : 'Point', coordinates: line ? cell.map(ordered) : ordered(cell) });
    }
    if (typeof cell !== 'string') return flatten(cell);
    if (WKT.test(cell)) return readWkt(cell);
    if (/^(\{|\[\s*\[)/.test(cell)) return read(JSON.parse(cell));
    if (cell.length > 100) throw badGeometry(`${quote(cell)} is not a position or a shape`);
    const [, first, second] = PAIR.exec(cell) ?? [];
    if (!first) return readNotation(cell);
    const isXFirst = xFirst ?? cell.startsWith('[');
    if (xFirst === undefined) onAssumed(isXFirst ? 'longitude' : 'latitude');
    return isXFirst ? flatPoint(+first, +second) : flatPoint(+second, +first);
  };
  return (cell) => {
    const geometry = read(cell);
    if (!geometry) throw badGeometry('it has no position');
    return geometry;
  };
}
