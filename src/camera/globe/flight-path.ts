import { RAD, clamp, wrap180 } from '../../core/angles.js';
import { EQUATORIAL_RADIUS, ecefOf } from '../../core/ellipsoid.js';
import { angleBetween, cross, length, unit } from '../../core/vec3.js';
import { Camera } from '../camera.js';
import type { Ground } from '../ground.js';
import { anglesIn, horizonAt, orient, turnPose } from '../pose.js';
import { zoomPath } from '../zoom-path.js';
import { focusAt, focusOf } from './focus.js';
import { placeBelow } from './slide.js';

/** One end of a flight. With `distance`, the flight keeps the point that far ahead in view, and not the ground. */
export interface FlightEnd {
  camera: Camera;
  distance?: number;
}

export interface FlightPath {
  /** Milliseconds that suit its length. */
  duration: number;
  at(fraction: number): Camera;
}

function focusFor({ camera, distance }: FlightEnd, ground: Ground) {
  return distance ? focusAt(camera, distance) : focusOf(camera, ground);
}

/** The way between two cameras: the point looked at follows a great circle, while the camera swings about it. */
export function flightPath(from: FlightEnd, to: FlightEnd, ground: Ground, liftOff: boolean): FlightPath {
  const [a, b] = [focusFor(from, ground), focusFor(to, ground)];
  const [start, end] = [horizonAt(a.center), horizonAt(b.center)];
  const arc = angleBetween(start.z, end.z);
  const normal = cross(start.z, end.z);
  const axis = length(normal) > 1e-12 ? unit(normal) : start.y;
  // Angles are taken in a frame carried along the arc. North itself would whirl on passing a pole.
  const carried = (share: number) => turnPose(start, axis, arc * share);
  const [first, last] = [anglesIn(start, from.camera.pose), anglesIn(carried(1), to.camera.pose)];
  const roll = wrap180(last.roll - first.roll);
  const heading = wrap180(last.heading - first.heading + roll) - roll;
  const rise = b.center[2] - a.center[2];
  const zoom = zoomPath(a.distance, b.distance, Math.hypot(arc * EQUATORIAL_RADIUS, rise), liftOff);
  const swing = Math.hypot(heading, last.pitch - first.pitch, roll) * RAD;
  return {
    duration: clamp(400 + 350 * Math.max(zoom.length, swing), 400, 4000),
    at(fraction) {
      if (fraction >= 1) return to.camera;
      const { share, size } = zoom.at(fraction);
      const frame = carried(share);
      const origin = ecefOf(placeBelow(frame.z, a.center[2] + rise * share));
      // High above both ends, it looks down more steeply to show the way.
      const steepen = Math.min(1, Math.max(a.distance, b.distance) / size) ** 0.25;
      const angles = {
        heading: first.heading + heading * fraction,
        pitch: (first.pitch + (last.pitch - first.pitch) * fraction) * steepen,
        roll: first.roll + roll * fraction,
      };
      // A flight that is cut short must not leave the horizon tipped.
      const ownRoll = from.camera.roll + wrap180(to.camera.roll - from.camera.roll) * fraction;
      const camera = Camera.fromPose(orient({ ...frame, origin }, angles, size));
      return Math.abs(wrap180(camera.roll - ownRoll)) < 0.5 ? camera.rotateTo({ roll: ownRoll }) : camera;
    },
  };
}
