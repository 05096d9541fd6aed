import { clamp, wrap180 } from '../../../core/angles.js';
import type { LinePath } from '../../symbols/lines/densify.js';
import { HAIR } from './ground-grid.js';
import type { PlaneWorld } from './plane-world.js';

/** A densified segment that comes out longer than this has leapt a tear, such as the antipode of an azimuthal map. */
export const LONGEST_STEP = 5e6;
const BISECTIONS = 12;

/** A densified line on a map, in pieces that end where it crosses the cut or leaves what the map shows. */
export function traceOnMap({ coords, times }: LinePath, world: PlaneWorld): LinePath[] {
  const { meridian, isCut, period } = world.projection;
  const pieces: LinePath[] = [];
  const point = [0, 0, 0];
  let placed: number[] = [];
  let placedTimes: number[] = [];

  /** `lon` is from the meridian. */
  const place = (lon: number, lat: number): boolean =>
    !Number.isNaN(world.place(meridian + clamp(lon, HAIR - 180, 180 - HAIR), lat, 0, point)[0]);
  const finish = (): void => {
    if (placed.length > 3)
      pieces.push({ coords: Float64Array.from(placed), times: times && Float64Array.from(placedTimes) });
    [placed, placedTimes] = [[], []];
  };
  const add = (time: number): void => {
    const last = placed.length - 3;
    if (!period && last >= 0 && Math.hypot(point[0] - placed[last], point[1] - placed[last + 1]) > LONGEST_STEP)
      finish();
    placed.push(point[0], point[1], 0);
    if (times) placedTimes.push(time);
  };

  let [lon, lat, time] = [wrap180(coords[0] - meridian), coords[1], times?.[0] ?? 0];
  let shown = place(lon, lat);
  if (shown) add(time);

  /** Goes on to a vertex on the same side of the cut. */
  const lineTo = (toLon: number, toLat: number, toTime: number): void => {
    const toShown = place(toLon, toLat);
    if (toShown !== shown) {
      const at = (t: number) => place(lon + wrap180(toLon - lon) * t, lat + (toLat - lat) * t);
      let [inside, outside] = shown ? [0, 1] : [1, 0];
      for (let i = 0; i < BISECTIONS; i++) {
        const middle = (inside + outside) / 2;
        if (at(middle)) inside = middle;
        else outside = middle;
      }
      if (at(inside)) add(time + (toTime - time) * inside);
      if (shown) finish();
      else at(1);
    }
    if (toShown) add(toTime);
    lon = toLon;
    lat = toLat;
    time = toTime;
    shown = toShown;
  };

  for (let at = 3; at < coords.length; at += 3) {
    const toTime = times?.[at / 3] ?? 0;
    let toLon = wrap180(coords[at] - meridian);
    const unwrapped = lon + wrap180(toLon - lon);
    // A vertex on the cut belongs to the side that the line comes from.
    if (Math.abs(toLon) === 180) toLon = Math.sign(unwrapped) * 180;
    else if (isCut && Math.abs(unwrapped) > 180) {
      const edge = Math.sign(unwrapped) * 180;
      const share = (edge - lon) / (unwrapped - lon);
      if (share > 0) lineTo(edge, lat + (coords[at + 1] - lat) * share, time + (toTime - time) * share);
      finish();
      lon = -edge;
      if ((shown = place(lon, lat))) add(time);
    }
    lineTo(toLon, coords[at + 1], toTime);
  }
  finish();
  return pieces;
}
