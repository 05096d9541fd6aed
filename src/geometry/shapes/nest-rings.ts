import type { Multipart } from './multipart.js';

interface Ring {
  part: number;
  start: number;
  end: number;
  size: number;
  box: number[];
  /** Its group, if it is an outer ring. */
  group?: number[];
}

/** Twice the area of a closed ring in the plane, positive if it winds counter-clockwise. */
export function ringArea(coords: Float64Array, start: number, end: number): number {
  const [x, y] = [coords[start * 3], coords[start * 3 + 1]];
  let sum = 0;
  for (let i = start * 3; i < end * 3 - 3; i += 3) {
    sum += (coords[i] - x) * (coords[i + 4] - y) - (coords[i + 3] - x) * (coords[i + 1] - y);
  }
  return sum;
}

/** 1 inside the ring, -1 outside, 0 on it. */
function side(coords: Float64Array, { start, end }: Ring, x: number, y: number): number {
  let result = -1;
  for (let i = start * 3; i < end * 3 - 3; i += 3) {
    const y1 = coords[i + 1] - y;
    const y2 = coords[i + 4] - y;
    if (y1 * y2 > 0) continue;
    const x1 = coords[i] - x;
    const x2 = coords[i + 3] - x;
    const cross = x1 * y2 - x2 * y1;
    if (Math.abs(cross) <= 1e-12 * (Math.abs(x1 * y2) + Math.abs(x2 * y1)) && x1 * x2 <= 0) return 0;
    if (y1 > 0 !== y2 > 0 && cross > 0 === y2 > 0) result = -result;
  }
  return result;
}

function encloses(coords: Float64Array, outer: Ring, inner: Ring): boolean {
  const [a, b] = [outer.box, inner.box];
  if (a[0] > b[0] || a[1] > b[1] || a[2] < b[2] || a[3] < b[3]) return false;
  // Rings may touch, so look on, to the middle of each edge too, until a point is clear of the outer one.
  for (let i = inner.start * 3; i < inner.end * 3 - 3; i += 3) {
    const found =
      side(coords, outer, coords[i], coords[i + 1]) ||
      side(coords, outer, (coords[i] + coords[i + 3]) / 2, (coords[i + 1] + coords[i + 4]) / 2);
    if (found) return found > 0;
  }
  return false;
}

function nest(shape: Multipart, coords: Float64Array): number[][] {
  const all = [Infinity, Infinity, -Infinity, -Infinity];
  const rings = shape.partStarts.map((start, part): Ring => {
    const end = shape.partEnd(part);
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (const axis of [0, 1]) {
      for (let i = start * 3 + axis; i < end * 3; i += 3) {
        box[axis] = Math.min(box[axis], coords[i]);
        box[axis + 2] = Math.max(box[axis + 2], coords[i]);
      }
      all[axis] = Math.min(all[axis], box[axis]);
      all[axis + 2] = Math.max(all[axis + 2], box[axis + 2]);
    }
    return { part, start, end, box, size: Math.abs(ringArea(coords, start, end)) };
  });
  // A grid of the larger rings spares an archipelago from testing every pair.
  const across = Math.ceil(Math.sqrt(rings.length) / 2);
  const cells = Array.from({ length: (across + 1) ** 2 }, (): Ring[] => []);
  const cellOf = (value: number, i: number): number =>
    Math.floor(((value - all[i % 2]) / (all[(i % 2) + 2] - all[i % 2] || 1)) * across) || 0;
  for (const ring of [...rings].sort((a, b) => b.size - a.size)) {
    const [left, bottom, right, top] = ring.box.map(cellOf);
    const parent = cells[bottom * (across + 1) + left].findLast((outer) => encloses(coords, outer, ring));
    if (parent?.group) parent.group.push(ring.part);
    else ring.group = [ring.part];
    for (let y = bottom; y <= top; y++) for (let x = left; x <= right; x++) cells[y * (across + 1) + x].push(ring);
  }
  return rings.flatMap(({ group }) => (group ? [[group[0], ...group.slice(1).sort((a, b) => a - b)]] : []));
}

/** Part indexes as `[outer, ...holes][]`, by the even-odd rule, whichever way the rings wind. */
export function nestRings(shape: Multipart): number[][] {
  const { coords, partStarts } = shape;
  if (partStarts.length < 2) return partStarts.map(() => [0]);
  const groups = nest(shape, coords);
  if (groups.length < 2 || !shape.spatialReference?.isGeographic) return groups;
  // A ring that jumps across 180° shows its holes only once the seam is moved away.
  const jumps = partStarts.some((start, part) => {
    for (let i = start * 3; i < shape.partEnd(part) * 3 - 3; i += 3) {
      const step = Math.abs(coords[i + 3] - coords[i]);
      if (step > 180 && step < 360) return true;
    }
    return false;
  });
  if (!jumps) return groups;
  const shifted = nest(
    shape,
    coords.map((value, i) => (i % 3 === 0 && value < 0 ? value + 360 : value)),
  );
  return shifted.length < groups.length ? shifted : groups;
}
