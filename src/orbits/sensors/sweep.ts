import type { Vec3 } from '../../core/ellipsoid.js';
import { length, subtract } from '../../core/vec3.js';
import { sideways, type Outline } from './outline.js';

export interface SweepRow {
  time: number;
  outline: Outline | null;
}

/** Where a footprint appears, vanishes or changes form, the moment is found this closely. */
const MIN_STEP_MS = 20;

/** Points spread round an outline, at the same keys for each one of a form. */
function probes({ points, keys, form }: Outline): Vec3[] {
  const count = form.length * (form.length > 2 ? 2 : 8);
  return points.filter((_, i) => Math.abs(keys[i] * count - Math.round(keys[i] * count)) < 1e-9);
}

function isSteady(first: Outline | null, middle: Outline | null, last: Outline | null, tolerance: number): boolean {
  if (!first || !middle || !last) return !first && !middle && !last;
  if (first.form !== middle.form || first.form !== last.form) return false;
  const [a, m, b] = [first, middle, last].map(probes);
  // The middle is kept as a row, which leaves a quarter of this error.
  return m.every((point, i) => sideways(point, a[i], b[i]) < 4 * tolerance && length(subtract(a[i], b[i])) < 1e6);
}

/** The rows after `first`, up to `last`, close enough that the footprint moves straight from each to the next. */
export function* rowsBetween(
  first: SweepRow,
  last: SweepRow,
  rowAt: (time: number) => SweepRow,
  tolerance: number,
  minStep = MIN_STEP_MS,
): Generator<SweepRow> {
  if (last.time - first.time > minStep) {
    const middle = rowAt((first.time + last.time) / 2);
    if (!isSteady(first.outline, middle.outline, last.outline, tolerance)) {
      yield* rowsBetween(first, middle, rowAt, tolerance, minStep);
      yield* rowsBetween(middle, last, rowAt, tolerance, minStep);
      return;
    }
    yield middle;
  }
  yield last;
}

/** Whether three points of the ground run anticlockwise, seen from above. */
export function isAnticlockwise(a: Vec3, b: Vec3, c: Vec3): boolean {
  const [ux, uy, uz, vx, vy, vz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2], c[0] - a[0], c[1] - a[1], c[2] - a[2]];
  return a[0] * (uy * vz - uz * vy) + a[1] * (uz * vx - ux * vz) + a[2] * (ux * vy - uy * vx) > 0;
}

/**
 * Joins two outlines by a band of triangles, each of which is given as a point of `before`, one of `after`, and the
 * next point of one of them. The anticlockwise ones are the ground that came into view between the two.
 */
export function joinOutlines(
  before: Outline,
  after: Outline,
  triangle: (old: Vec3, fresh: Vec3, next: Vec3, nextIsOld: boolean) => void,
): void {
  const [a, b] = [before.points, after.points];
  let offset = 0;
  let takesOld = (i: number, j: number): boolean => (before.keys[i + 1] ?? 1) <= (after.keys[j + 1] ?? 1);
  if (before.form !== after.form) {
    // Keys say nothing here, but the two are only an instant apart: nearness pairs them up.
    const gap = (i: number, j: number): number => length(subtract(a[i % a.length], b[(j + offset) % b.length]));
    offset = b.reduce((best, _, j) => (gap(0, j) < gap(0, best) ? j : best), 0);
    takesOld = (i, j) => gap(i + 1, j) <= gap(i, j + 1);
  }
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const old = a[i % a.length];
    const fresh = b[(j + offset) % b.length];
    if (j === b.length || (i < a.length && takesOld(i, j))) triangle(old, fresh, a[++i % a.length], true);
    else triangle(old, fresh, b[(++j + offset) % b.length], false);
  }
}
