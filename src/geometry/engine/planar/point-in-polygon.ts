import type { Polygon } from '../../shapes/polygon.js';

// These give true or false where the answer is plain, and undefined for a point within rounding of an edge, or for
// input that they cannot read. The full, exact relation then decides. Faulty rings count as their repair does.

/** Edges in a block, which is skipped as a whole if it is not level with the point. */
const BLOCK = 24;
const blockCache = /* @__PURE__ */ new WeakMap<Polygon, Float64Array[]>();

/** What an edge, given relative to the point, adds to the winding number. NaN if it may pass through the point. */
function step(x1: number, y1: number, x2: number, y2: number): number {
  const left = x1 * y2;
  const right = x2 * y1;
  const unsure = Math.abs(left - right) <= 1e-14 * (Math.abs(left) + Math.abs(right));
  if (unsure && x1 * x2 <= 0) return NaN;
  if (y1 > 0 === y2 > 0) return 0;
  return y2 > 0 ? Number(left > right) : -Number(left < right);
}

/** For each ring, the least and greatest y of each block. */
function blocksOf(polygon: Polygon): Float64Array[] {
  const { coords } = polygon;
  const blocks = polygon.partStarts.map((start, part) => {
    const last = polygon.partEnd(part) - 1;
    const ranges = new Float64Array(2 * Math.ceil((last - start) / BLOCK));
    for (let first = start, at = 0; first < last; first += BLOCK, at += 2) {
      let [low, high] = [Infinity, -Infinity];
      for (let i = first; i <= Math.min(first + BLOCK, last); i++) {
        low = Math.min(low, coords[i * 3 + 1]);
        high = Math.max(high, coords[i * 3 + 1]);
      }
      ranges[at] = low;
      ranges[at + 1] = high;
    }
    return ranges;
  });
  blockCache.set(polygon, blocks);
  return blocks;
}

export function pointInPolygon(x: number, y: number, polygon: Polygon): boolean | undefined {
  const { xmin, ymin, xmax, ymax } = polygon.extent;
  if (!(x >= xmin && x <= xmax && y >= ymin && y <= ymax)) return false;
  if (polygon.hasCurves) return undefined;
  const blocks = blockCache.get(polygon) ?? blocksOf(polygon);
  const { coords, partStarts } = polygon;
  for (const group of polygon.ringGroups()) {
    let inOuter = false;
    let inHole = false;
    for (const part of group) {
      const ranges = blocks[part];
      const last = (polygon.partEnd(part) - 1) * 3;
      let winding = 0;
      for (let at = 0, first = partStarts[part] * 3; at < ranges.length; at += 2, first += BLOCK * 3) {
        if (y < ranges[at] || y > ranges[at + 1]) continue;
        for (let i = first, end = Math.min(first + BLOCK * 3, last); i < end; i += 3) {
          const y1 = coords[i + 1] - y;
          const y2 = coords[i + 4] - y;
          if (y1 * y2 <= 0) winding += step(coords[i] - x, y1, coords[i + 3] - x, y2);
        }
      }
      if (Number.isNaN(winding)) return undefined;
      if (part === group[0]) inOuter = winding !== 0;
      else inHole ||= winding !== 0;
    }
    if (inOuter !== inHole) return true;
  }
  return false;
}

interface Plain {
  type?: unknown;
  crs?: unknown;
  geometry?: Plain | null;
  coordinates?: unknown;
}

function plainGeometry(value: unknown): Plain | null | undefined {
  const json = value as Plain | null | undefined;
  const geometry = json?.type === 'Feature' ? json.geometry : json;
  return json?.crs || geometry?.crs || !Array.isArray(geometry?.coordinates) ? undefined : geometry;
}

function windingOf(ring: unknown, x: number, y: number): number {
  if (!Array.isArray(ring) || !Array.isArray(ring[ring.length - 1])) return NaN;
  const positions = ring as number[][];
  const count = positions.length;
  let winding = 0;
  let before = positions[count - 1][1] - y;
  // Anything but finite numbers turns this from 0 to NaN.
  let check = 0;
  for (let i = 0; i < count; i++) {
    const position = positions[i];
    if (position == null) return NaN;
    const east = position[0];
    const north = position[1];
    if (typeof east !== 'number' || typeof north !== 'number') return NaN;
    const here = north - y;
    check += (east + here) * 0;
    if (before * here <= 0) winding += step(positions[(i || count) - 1][0] - x, before, east - x, here);
    before = here;
  }
  return winding + check;
}

/** The same for plain GeoJSON, read where it lies: copying it would cost more than the test. */
export function pointInGeoJSON(point: unknown, area: unknown): boolean | undefined {
  const place = plainGeometry(point);
  const polygon = place && plainGeometry(area);
  if (place?.type !== 'Point' || (polygon?.type !== 'Polygon' && polygon?.type !== 'MultiPolygon')) return undefined;
  const { 0: x, 1: y } = place.coordinates as number[];
  if (!Number.isFinite(x) || !Number.isFinite(y)) return undefined;
  let inside = false;
  for (const rings of polygon.type === 'Polygon' ? [polygon.coordinates] : (polygon.coordinates as unknown[])) {
    if (!Array.isArray(rings)) return undefined;
    let inOuter = false;
    let inHole = false;
    for (let i = 0; i < rings.length; i++) {
      const winding = windingOf(rings[i], x, y);
      if (Number.isNaN(winding)) return undefined;
      if (i) inHole ||= winding !== 0;
      else inOuter = winding !== 0;
    }
    inside ||= inOuter !== inHole;
  }
  return inside;
}
