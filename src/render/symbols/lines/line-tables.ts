import { EQUATORIAL_RADIUS, POLAR_RADIUS } from '../../../core/ellipsoid.js';
import { timeHigh, timeLow } from '../../gpu/prelude.js';
import { RowTable } from '../../gpu/row-table.js';
import type { LinePath } from './densify.js';

/** A vertex's w is its style row times eight, plus these. */
const STARTS_SEGMENT = 1;
const FOLLOWS_PREVIOUS = 2;
const IS_CORNER = 4;
const POLAR_STRETCH_SQUARED = (EQUATORIAL_RADIUS / POLAR_RADIUS) ** 2;

function isRing({ coords, times }: LinePath): boolean {
  const last = coords.length - 3;
  return !times && last >= 9 && [0, 1, 2].every((axis) => Math.abs(coords[axis] - coords[last + axis]) < 1e-6);
}

/** Whether a line turns by more than about 14° at a vertex. Each is given by the index of its x. */
function turnsAt(coords: Float64Array, before: number, vertex: number, after: number): boolean {
  let along = 0;
  let incoming = 0;
  let outgoing = 0;
  for (let axis = 0; axis < 3; axis++) {
    const from = coords[vertex + axis] - coords[before + axis];
    const to = coords[after + axis] - coords[vertex + axis];
    along += from * to;
    incoming += from * from;
    outgoing += to * to;
  }
  return along < 0.97 * Math.sqrt(incoming * outgoing);
}

/** The vertices of many lines, end to end, in the textures that the line shader pulls from. */
export class LineTables {
  /** x, y, z to the nearest float; the row and flags. */
  readonly points = new RowTable(1);
  /** What those floats lack; metres along the line. Uploaded only once the camera is near, or for dashes. */
  readonly details = new RowTable(1);
  /** A split time. Filled only for tracks. */
  readonly times = new RowTable(1);
  /** The longest segment, and the greatest height on a globe, ever written. */
  longest = 0;
  highest = 0;

  /** How many slots `write` takes. A ring has a spare vertex at each end, so that its ends join. */
  static count(paths: readonly LinePath[]): number {
    let count = 0;
    for (const path of paths) count += path.coords.length / 3 + (isRing(path) ? 2 : 0);
    return count;
  }

  /** Writes paths in world coordinates from slot `first`, and blanks the rest of `capacity`. */
  write(first: number, capacity: number, paths: readonly LinePath[], row: number): void {
    const timed = paths.some((path) => path.times);
    for (const table of timed ? [this.points, this.details, this.times] : [this.points, this.details]) {
      table.reserve(first + capacity + 2);
      table.touch(first, capacity);
    }
    let slot = first;
    for (const path of paths) slot = this.#writePath(slot, path, row);
    this.points.data.fill(0, slot * 4, (first + capacity) * 4);
  }

  #writePath(first: number, path: LinePath, row: number): number {
    const { coords, times } = path;
    const count = coords.length / 3;
    const ring = isRing(path);
    const start = ring ? first + 1 : first;
    this.#writeVertices(start, coords, row);
    if (ring) this.#closeRing(start, coords, row);
    for (let i = 0; times && i < count; i++) {
      this.times.data[(start + i) * 4] = timeHigh(times[i]);
      this.times.data[(start + i) * 4 + 1] = timeLow(times[i]);
    }
    return first + count + (ring ? 2 : 0);
  }

  #writeVertices(slot: number, coords: Float64Array, row: number): void {
    const points = this.points.data;
    const details = this.details.data;
    const end = coords.length;
    let along = 0;
    let longest = 0;
    let farthest = 0;
    for (let from = 0, to = slot * 4; from < end; from += 3, to += 4) {
      const x = coords[from];
      const y = coords[from + 1];
      const z = coords[from + 2];
      const leads = from + 3 < end;
      let code = row * 8 + (leads ? STARTS_SEGMENT : 0);
      if (from) {
        const dx = x - coords[from - 3];
        const dy = y - coords[from - 2];
        const dz = z - coords[from - 1];
        const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
        along += length;
        longest = Math.max(longest, length);
        code += FOLLOWS_PREVIOUS + (leads && turnsAt(coords, from - 3, from, from + 3) ? IS_CORNER : 0);
      }
      farthest = Math.max(farthest, x * x + y * y + z * z * POLAR_STRETCH_SQUARED);
      points[to] = x;
      points[to + 1] = y;
      points[to + 2] = z;
      points[to + 3] = code;
      details[to] = x - Math.fround(x);
      details[to + 1] = y - Math.fround(y);
      details[to + 2] = z - Math.fround(z);
      details[to + 3] = along;
    }
    this.longest = Math.max(this.longest, longest);
    this.highest = Math.max(this.highest, Math.sqrt(farthest) - EQUATORIAL_RADIUS);
  }

  /** Fills the spare slots on both sides of a ring whose vertices begin at `start`. */
  #closeRing(start: number, coords: Float64Array, row: number): void {
    const points = this.points.data;
    const details = this.details.data;
    const lastAt = coords.length - 3;
    const [first, last] = [start * 4, (start + lastAt / 3) * 4];
    for (const data of [points, details]) {
      data.copyWithin(first - 4, last - 4, last);
      data.copyWithin(last + 4, first + 4, first + 8);
    }
    details[first - 1] = 0;
    details[last + 7] = details[last + 3];
    points[first - 1] = row * 8;
    points[last + 7] = row * 8 + FOLLOWS_PREVIOUS;
    points[first + 3] += FOLLOWS_PREVIOUS + (turnsAt(coords, lastAt - 3, 0, 3) ? IS_CORNER : 0);
    points[last + 3] += turnsAt(coords, lastAt - 3, lastAt, 3) ? IS_CORNER : 0;
  }

  dispose(): void {
    for (const table of [this.points, this.details, this.times]) table.dispose();
  }
}
