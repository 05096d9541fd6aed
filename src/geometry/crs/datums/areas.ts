import { RAD } from '../../../core/angles.js';
import type { Extent } from '../../../core/positions.js';

export const WORLD: Extent = [-180, -90, 180, 90];

const widthOf = ([west, , east]: Extent): number => (east >= west ? east - west : east - west + 360);

/** In proportion to the area on a sphere. A point or a line has a tiny one, so that shares of it are defined. */
export function sizeOf(extent: Extent | null): number {
  return extent ? (widthOf(extent) + 1e-9) * (Math.sin(extent[3] * RAD) - Math.sin(extent[1] * RAD) + 1e-9) : 0;
}

/** What two extents share: the larger piece, if there are two. Null for nothing. */
export function overlap(a: Extent | null, b: Extent | null): Extent | null {
  if (!a || !b) return null;
  const [south, north] = [Math.max(a[1], b[1]), Math.min(a[3], b[3])];
  if (south > north) return null;
  const whole = widthOf(a) >= 360 ? b : widthOf(b) >= 360 ? a : null;
  if (whole) return [whole[0], south, whole[2], north];
  let [west, width] = [0, -1];
  for (const turn of [-360, 0, 360]) {
    const start = Math.max(a[0], b[0] + turn);
    const shared = Math.min(a[0] + widthOf(a), b[0] + turn + widthOf(b)) - start;
    if (shared > width) [west, width] = [start, shared];
  }
  const wrap = (lon: number): number => (lon > 180 ? lon - 360 : lon);
  return width < 0 ? null : [wrap(west), south, wrap(west + width), north];
}
