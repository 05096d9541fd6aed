import { RAD } from '../core/angles.js';
import { ecefOf, localAxes, type Vec3 } from '../core/ellipsoid.js';
import { type Vector, along, dot, scale, subtract, turn } from '../core/vec3.js';

/** A place and three unit axes, in Earth-fixed metres. A camera's x is right and its y up, and it looks along -z. */
export interface Pose {
  readonly origin: Vector;
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
}

/** Degrees. Pitch 0 looks down, 90 level and 180 up. */
export interface Angles {
  heading: number;
  pitch: number;
  roll: number;
}

/** East, north and up at a position. */
export function horizonAt(position: Vector): Pose {
  const { east, north, up } = localAxes(position[0], position[1]);
  return { origin: ecefOf(position), x: east, y: north, z: up };
}

/** A direction given in the pose's own axes, in Earth-fixed axes. */
export function direction({ x, y, z }: Pose, local: Vector): Vec3 {
  return along(along(scale(x, local[0]), y, local[1]), z, local[2]);
}

/** An Earth-fixed point, in the pose's own axes. */
export function toLocal({ origin, x, y, z }: Pose, point: Vector): Vec3 {
  const offset = subtract(point, origin);
  return [dot(offset, x), dot(offset, y), dot(offset, z)];
}

/** The pose turned anticlockwise about a unit axis through `pivot`. */
export function turnPose({ origin, x, y, z }: Pose, axis: Vector, radians: number, pivot = origin): Pose {
  const turned = (vector: Vector) => turn(vector, axis, radians);
  return { origin: along(pivot, turned(subtract(origin, pivot)), 1), x: turned(x), y: turned(y), z: turned(z) };
}

/** A camera with these angles in `frame`, that looks at the frame's origin from `distance`. */
export function orient(frame: Pose, { heading, pitch, roll }: Angles, distance = 0): Pose {
  let pose = turnPose(frame, frame.z, -heading * RAD);
  pose = turnPose(pose, pose.x, pitch * RAD);
  pose = turnPose(pose, pose.z, -roll * RAD);
  return { ...pose, origin: along(frame.origin, pose.z, distance) };
}

/** The inverse of `orient`. Straight down or up, where heading and roll are one turn, the roll is 0. */
export function anglesIn(frame: Pose, { x, z }: Pose): Angles {
  const [east, north] = [-dot(z, frame.x), -dot(z, frame.y)];
  const level = Math.hypot(east, north);
  const vertical = level < 1e-10;
  const heading = (vertical ? Math.atan2(-dot(x, frame.y), dot(x, frame.x)) : Math.atan2(east, north)) / RAD;
  const pitch = Math.atan2(vertical ? 0 : level, dot(z, frame.z)) / RAD;
  const unrolled = orient(frame, { heading, pitch, roll: 0 });
  const roll = Math.atan2(-dot(x, unrolled.y), dot(x, unrolled.x)) / RAD;
  // Rounding noise below zero would wrap to nearly 360.
  const clean = (degrees: number) => (Math.abs(degrees) < 1e-9 ? 0 : degrees);
  return { heading: clean(heading), pitch, roll: clean(roll) };
}
