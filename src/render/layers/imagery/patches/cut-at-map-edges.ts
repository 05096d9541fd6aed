import { wrap180 } from '../../../../core/angles.js';
import type { WarpedSurface } from './warped-surface.js';

/** A longitude and a latitude, then anything that is to be interpolated with them. */
export type Corner = number[];

/** A vertex on the seam belongs to both edges of the map, so it is put this many degrees to its own side. */
const NUDGE = 1e-10;

/** The part of a convex polygon where `sign` times a coordinate's distance from `limit` is not negative. */
function clip(polygon: Corner[], axis: number, limit: number, sign: number): Corner[] {
  return polygon.flatMap((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const [before, after] = [(from[axis] - limit) * sign, (to[axis] - limit) * sign];
    const kept = before >= 0 ? [from] : [];
    if (before * after >= 0) return kept;
    return [...kept, from.map((value, k) => value + ((to[k] - value) * before) / (before - after))];
  });
}

/** Whether a polygon has a pole inside it or at a corner, where longitudes mean nothing. */
export function touchesPole(polygon: Corner[]): boolean {
  const turn = polygon.reduce((sum, [lon], i) => sum + wrap180(polygon[(i + 1) % polygon.length][0] - lon), 0);
  return (
    Math.abs(turn) > 180 ||
    polygon.some(
      ([lon, lat], i) =>
        Math.abs(lat) > 90 - 1e-9 && Math.abs(wrap180(polygon[(i + 1) % polygon.length][0] - lon)) > 44,
    )
  );
}

/** The pieces of a small convex polygon that lie on a map: none, one, or one at each end of it. */
export function cutAtMapEdges(polygon: Corner[], { world, maxLatitude }: WarpedSurface): Corner[][] {
  const seam = world.seam ?? 180;
  const first = seam + wrap180(polygon[0][0] - seam);
  const joined = polygon.map(([lon, ...rest]) => [first + wrap180(lon - first), ...rest]);
  const shown = clip(clip(joined, 1, maxLatitude, -1), 1, -maxLatitude, 1);
  return [-1, 1].map((side) => clip(shown, 0, seam + side * NUDGE, side)).filter((piece) => piece.length > 2);
}
