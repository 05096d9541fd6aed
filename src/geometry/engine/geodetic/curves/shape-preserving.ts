import { RAD, wrap180 } from '../../../../core/angles.js';
import { SceneError } from '../../../../core/scene-error.js';
import type { XY } from '../../figure.js';
import type { Globe } from '../globe.js';
import type { CurveKind } from './course.js';
import { isArcLike, lengthOf, traceCourse } from './trace-course.js';

function straight(globe: Globe, from: XY, to: XY): (share: number) => XY {
  const mix = (a: number, b: number, share: number): number => (share === 1 ? b : a + share * (b - a));
  return (share) => globe.toLonLat({ x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) });
}

function measure(globe: Globe, at: (share: number) => XY): number {
  // At least four pieces: a line that is drawn round the world and back can have its ends and middle at one place.
  return [0, 1, 2, 3]
    .flatMap((quarter) => traceCourse(globe, (share) => at((quarter + share) / 4), isArcLike))
    .reduce((sum, piece) => sum + lengthOf(piece), 0);
}

/** The line that is straight in the geometry's own coordinates. Its shares are those of the coordinates. */
export const SHAPE_PRESERVING: CurveKind = {
  between(globe, from, to) {
    const at = straight(globe, from, to);
    let known: number | undefined;
    const length = (): number => (known ??= measure(globe, at));
    // A chord's azimuth errs in proportion to its length, so two chords extrapolate to the tangent.
    const azimuth = (chord: (share: number) => number): number => {
      const share = Math.min(0.25, 100 / length());
      return wrap180(chord(share) + wrap180(chord(share) - chord(2 * share)));
    };
    return {
      at,
      get distance() {
        return length();
      },
      get azimuth1() {
        return azimuth((share) => globe.inverse(at(0), at(share)).azimuth1);
      },
      get azimuth2() {
        return azimuth((share) => globe.inverse(at(1 - share), at(1)).azimuth2);
      },
    };
  },

  travel(globe, from, azimuth, distance) {
    const start = globe.toLonLat(from);
    if (!distance) return start;
    // The direction in the plane, from the places 10 m ahead and behind; or from one, beside the edge of the map.
    const step = 10 * Math.sign(distance);
    const [ahead, behind] = [step, -step].map((metres) => {
      const place = globe.direct(start, azimuth, metres);
      const { x, y } = globe.fromLonLat(place);
      const east = globe.definition?.projection ? x - from.x : wrap180(x - from.x);
      return { x: east / metres, y: (y - from.y) / metres, size: Math.hypot(east, y - from.y) };
    });
    const share = ahead.size > 9 * behind.size ? 0 : behind.size > 9 * ahead.size ? 1 : 0.5;
    const [dx, dy] = [share * ahead.x + (1 - share) * behind.x, share * ahead.y + (1 - share) * behind.y];
    const after = (reach: number): XY => ({ x: from.x + dx * reach, y: from.y + dy * reach });

    let [reach, left] = [0, Math.abs(distance)];
    for (let i = 0, rate = 1; i < 400 && Math.abs(left) > 1e-6; i++) {
      // Short strides keep the search from running off the map.
      const stride = Math.min(left, (RAD * globe.radius * (4 + i)) / 4) / rate;
      const next = reach + stride * Math.sign(distance);
      const covered = Math.sign(stride) * measure(globe, straight(globe, after(reach), after(next)));
      [reach, left, rate] = [next, left - covered, covered / stride || rate];
    }
    if (!(Math.abs(left) < 1e-3)) {
      throw new SceneError('out-of-range', `the straight line from ${from.x} ${from.y} ends before ${distance} m`);
    }
    const end = globe.toLonLat(after(reach));
    return { x: wrap180(end.x), y: end.y };
  },
};
