import { RAD, wrap360 } from '../core/angles.js';
import { countBelow } from '../core/count-below.js';
import { ecefOf, type Position } from '../core/ellipsoid.js';
import { parseJson } from '../core/json-value.js';
import { SceneError, invalid } from '../core/scene-error.js';
import { parseTime } from '../core/time/parse-time.js';
import type { Geometry } from '../geometry/shapes/geometry.js';
import { curveBetween, type Curve, type SegmentInterpolator } from './curve-between.js';

/** Where a thing is and which way it faces, in degrees: clockwise from north, and nose up. */
export interface TrackPose {
  position: Position;
  heading: number;
  pitch: number;
}

/** How many samples to search for the direction of something that stands still. */
const MAX_STILL_SAMPLES = 1000;

/** A copy of a track's times, from a list (one for each part, or flat), JSON, or text separated by commas. */
export function parseTimes(value: unknown): Float64Array {
  let list = value;
  if (typeof value === 'string') {
    const separator = value.includes(',') ? ',' : /\s+/;
    list = /^\s*\[/.test(value) ? parseJson(value) : value.split(separator).filter((text) => text.trim());
  }
  if (Array.isArray(list) && Array.isArray(list[0])) list = list.flat();
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) throw invalid(value, 'a list of times');
  const given = list as ArrayLike<unknown>;
  const times = new Float64Array(given.length);
  for (let i = 0; i < times.length; i++) {
    times[i] = parseTime(given[i]);
    if (!Number.isFinite(times[i])) throw invalid(given[i], 'a finite time');
    if (times[i] < times[i - 1])
      throw new SceneError('invalid-value', `time ${i + 1} is earlier than the one before it`);
  }
  return times;
}

/** Why `times` cannot be those of the geometry's vertices, or '' if they can. */
export function timesMismatch(times: Float64Array, geometry: Geometry): string {
  if (geometry.type !== 'polyline' && geometry.type !== 'point') return `a ${geometry.type} cannot be a track`;
  if (geometry.hasCurves) return 'a line with curved segments cannot be a track';
  const count = geometry.coords.length / 3;
  return count === times.length ? '' : `there are ${times.length} times for ${count} vertices`;
}

/** The index of the last value that is at most `limit`, or 0. */
const lastAtMost = (values: ArrayLike<number>, limit: number): number =>
  Math.max(0, countBelow(values, limit, true) - 1);

const vertex = (coords: Float64Array, i: number): Position => [coords[i * 3], coords[i * 3 + 1], coords[i * 3 + 2]];

/** The leg that each track was last on: it stays there for many frames, and a long geodesic is costly to set up. */
const lastLegs = /* @__PURE__ */ new WeakMap<
  Geometry,
  { index: number; curve: Curve | undefined; leg: SegmentInterpolator }
>();

function legOf(line: Geometry, coords: Float64Array, index: number, curve: Curve | undefined): SegmentInterpolator {
  const last = lastLegs.get(line);
  if (last?.index === index && last.curve === curve) return last.leg;
  const leg = curveBetween(vertex(coords, index), vertex(coords, index + 1), curve);
  lastLegs.set(line, { index, curve, leg });
  return leg;
}

function face(pose: TrackPose, at: Position, behind: Position, ahead: Position): void {
  const from = ecefOf(behind);
  const to = ecefOf(ahead);
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const outward = x * Math.cos(at[0] * RAD) + y * Math.sin(at[0] * RAD);
  const east = y * Math.cos(at[0] * RAD) - x * Math.sin(at[0] * RAD);
  const north = (to[2] - from[2]) * Math.cos(at[1] * RAD) - outward * Math.sin(at[1] * RAD);
  pose.heading = wrap360(Math.atan2(east, north) / RAD);
  pose.pitch = Math.atan2(ahead[2] - behind[2], Math.sqrt(east * east + north * north)) / RAD;
}

/**
 * The pose on a track in WGS 84. It waits at the ends, and is null in the gap between two parts.
 * With `facing` false, heading and pitch are left at 0, which is quicker.
 */
export function trackPose(
  line: Geometry,
  times: Float64Array,
  time: number,
  curve: Curve | undefined,
  facing: boolean,
): TrackPose | null {
  const { coords, partStarts } = line;
  const i = lastAtMost(times, time);
  const part = lastAtMost(partStarts, i);
  const first = partStarts[part] ?? 0;
  const last = (partStarts[part + 1] ?? times.length) - 1;
  if (i === last && time > times[i] && last < times.length - 1) return null;

  const fraction = i < last && time > times[i] ? (time - times[i]) / (times[i + 1] - times[i]) : 0;
  const legFrom = (index: number): SegmentInterpolator => legOf(line, coords, index, curve);
  const moves = (index: number): boolean =>
    index >= first &&
    index < last &&
    (coords[index * 3] !== coords[index * 3 + 3] || coords[index * 3 + 1] !== coords[index * 3 + 4]);
  let leg = moves(i) && (facing || fraction) ? legFrom(i) : null;
  const pose = { position: leg && fraction ? leg(fraction) : vertex(coords, i), heading: 0, pitch: 0 };
  if (!leg && fraction) pose.position[2] += (coords[i * 3 + 5] - coords[i * 3 + 2]) * fraction;
  if (!facing) return pose;

  // At rest, it faces the way it came, or else the way it will leave.
  let [along, at] = [fraction, pose.position];
  for (let step = 1; !leg && step <= MAX_STILL_SAMPLES && i - step >= first; step++) {
    if (moves(i - step)) [leg, along, at] = [legFrom(i - step), 1, vertex(coords, i - step + 1)];
  }
  for (let step = 1; !leg && step <= MAX_STILL_SAMPLES && i + step < last; step++) {
    if (moves(i + step)) [leg, along, at] = [legFrom(i + step), 0, vertex(coords, i + step)];
  }
  if (leg) face(pose, at, leg(Math.max(0, along - 1e-4)), leg(Math.min(1, along + 1e-4)));
  return pose;
}
