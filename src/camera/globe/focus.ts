import { wrap360 } from '../../core/angles.js';
import { geodeticOf, type Position } from '../../core/ellipsoid.js';
import { along, scale } from '../../core/vec3.js';
import type { Camera } from '../camera.js';
import { type Ground, clearance } from '../ground.js';
import { type Angles, anglesIn, horizonAt } from '../pose.js';

/** A camera described from the point that it looks at: the arguments of `Camera.lookAt`. */
export interface Focus extends Angles {
  center: Position;
  distance: number;
}

/** The focus on the ground, or null if the middle of the view is sky. */
export function groundFocus(camera: Camera, ground: Ground): Focus | null {
  const distance = ground.intersect(camera.pose.origin, scale(camera.pose.z, -1));
  if (!distance) return null;
  const focus = focusAt(camera, distance);
  // Rounding leaves nanometres.
  if (Math.abs(focus.center[2]) < 1e-5) focus.center[2] = 0;
  return focus;
}

/** The focus on the ground, or else in the air, as far ahead as the camera is high. */
export function focusOf(camera: Camera, ground: Ground): Focus {
  return groundFocus(camera, ground) ?? focusAt(camera, Math.max(1, clearance(camera, ground)));
}

/** The focus that lies `distance` along the line of sight. */
export function focusAt(camera: Camera, distance: number): Focus {
  const center = geodeticOf(along(camera.pose.origin, camera.pose.z, -distance));
  // A camera that looks straight down has a heading, which the rounding in its axes could lose.
  if (camera.pitch < 1e-6) return { center, distance, heading: camera.heading, pitch: 0, roll: camera.roll };
  const { heading, pitch } = anglesIn(horizonAt(center), camera.pose);
  return { center, distance, heading: wrap360(heading), pitch, roll: camera.roll };
}
