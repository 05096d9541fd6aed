import type { Definition } from '../definition.js';
import { sameEllipsoid } from './known-names.js';

const METRES_PER_DEGREE = 111_320;
/** Texts round their parameters, which moves a point by a few millimetres. */
const TOLERANCE_METRES = 0.005;

/** Whether two systems share a datum and give the same numbers across the second one's area of use. */
export function sameCoordinates(own: Definition, coded: Definition): boolean {
  if (own.datum !== coded.datum || own.unit.type !== coded.unit.type) return false;
  if (!sameEllipsoid(own.ellipsoid, coded.ellipsoid, 0.5)) return false;
  const [west, south, east, north] = coded.area ?? [-180, -90, 180, 90];
  const width = east > west ? east - west : east - west + 360;
  const metres = coded.unit.factor * (coded.unit.type === 'angular' ? METRES_PER_DEGREE : 1);
  let compared = 0;
  for (const [across, up] of [
    [0.1, 0.15],
    [0.45, 0.55],
    [0.9, 0.2],
    [0.8, 0.9],
  ]) {
    const lon = west + width * across;
    const [a, b] = [own, coded].map(({ projection }) => {
      const point = Float64Array.of(lon > 180 ? lon - 360 : lon, south + (north - south) * up, 0);
      projection?.forward(point, 0);
      return point;
    });
    if (Number.isNaN(a[0] + a[1]) && Number.isNaN(b[0] + b[1])) continue;
    if (!(Math.hypot(a[0] - b[0], a[1] - b[1]) * metres < TOLERANCE_METRES)) return false;
    compared++;
  }
  return compared > 0;
}
