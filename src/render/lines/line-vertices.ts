import { EQUATORIAL_RADIUS, POLAR_RADIUS } from '../../core/ellipsoid.js';
import { timeHigh, timeLow } from '../gl/prelude.js';
import { RowTable } from '../gl/row-table.js';
import type { Path } from './densify.js';

/** A vertex's w is its style row times eight, plus these. */
const STARTS_SEGMENT = 1;
const FOLLOWS_PREVIOUS = 2;
const IS_CORNER = 4;

function isRing({ coords, times }: Path): boolean {
  const last = coords.length - 3;
  return !times && last >= 9 && [0, 1, 2].every((axis) => Math.abs(coords[axis] - coords[last + axis]) < 1e-6);
}

/** Whether a line turns by more than about 14° at a vertex. */
function turnsAt(coords: Float64Array, before: number, vertex: number, after: number): boolean {
  let along = 0;
  let incoming = 0;
  let outgoing = 0;
  for (let axis = 0; axis < 3; axis++) {
    const from = coords[vertex * 3 + axis] - coords[before * 3 + axis];
    const to = coords[after * 3 + axis] - coords[vertex * 3 + axis];
    along += from * to;
    incoming += from * from;
    outgoing += to * to;
  }
  return along < 0.97 * Math.sqrt(incoming * outgoing);
}

/** The vertices of many lines, end to end, in the textures that the line shader pulls from. */
export class LineVertices {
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
  static count(paths: readonly Path[]): number {
    let count = 0;
    for (const path of paths) count += path.coords.length / 3 + (isRing(path) ? 2 : 0);
    return count;
  }

  /** Writes paths in world coordinates from slot `first`, and blanks the rest of `capacity`. */
  write(first: number, capacity: number, paths: readonly Path[], row: number): void {
    const timed = paths.some((path) => path.times);
    for (const table of timed ? [this.points, this.details, this.times] : [this.points, this.details]) {
      table.reserve(first + capacity + 2);
      table.touch(first, capacity);
    }
    let slot = first;
    for (const path of paths) slot = this.#writePath(slot, path, row);
    this.points.data.fill(0, slot * 4, (first + capacity) * 4);
  }

  #writePath(slot: number, path: Path, row: number): number {
    const { coords, times } = path;
    const points = this.points.data;
    const details = this.details.data;
    const last = coords.length / 3 - 1;
    const spare = isRing(path) ? 1 : 0;
    let along = 0;
    let farthest = 0;
    for (let i = -spare; i <= last + spare; i++, slot++) {
      const from = (i < 0 ? last - 1 : i > last ? 1 : i) * 3;
      const to = slot * 4;
      const x = coords[from];
      const y = coords[from + 1];
      const z = coords[from + 2];
      if (i > 0 && i <= last) {
        const length = Math.sqrt(
          (x - coords[from - 3]) ** 2 + (y - coords[from - 2]) ** 2 + (z - coords[from - 1]) ** 2,
        );
        along += length;
        if (length > this.longest) this.longest = length;
      }
      farthest = Math.max(farthest, x * x + y * y + (z * (EQUATORIAL_RADIUS / POLAR_RADIUS)) ** 2);
      points[to] = x;
      points[to + 1] = y;
      points[to + 2] = z;
      points[to + 3] = row * 8 + (i >= 0 && i < last ? STARTS_SEGMENT : 0) + (i > -spare ? FOLLOWS_PREVIOUS : 0);
      if (i >= 1 - spare && i < last + spare && turnsAt(coords, i ? i - 1 : last - 1, i, i < last ? i + 1 : 1)) {
        points[to + 3] += IS_CORNER;
      }
      details[to] = x - points[to];
      details[to + 1] = y - points[to + 1];
      details[to + 2] = z - points[to + 2];
      details[to + 3] = along;
      if (times) {
        this.times.data[to] = timeHigh(times[i]);
        this.times.data[to + 1] = timeLow(times[i]);
      }
    }
    this.highest = Math.max(this.highest, Math.sqrt(farthest) - EQUATORIAL_RADIUS);
    return slot;
  }

  dispose(): void {
    for (const table of [this.points, this.details, this.times]) table.dispose();
  }
}
