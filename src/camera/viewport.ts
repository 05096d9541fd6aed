import { RAD } from '../core/angles.js';
import type { Vec3 } from '../core/ellipsoid.js';
import { along, unit } from '../core/vec3.js';
import type { Camera } from './camera.js';
import type { Ground } from './ground.js';
import type { ScreenPoint } from './navigation.js';
import { direction } from './pose.js';

/** A viewport in CSS pixels, and its vertical field of view in degrees. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly fov: number;
}

/** In CSS pixels: a thing `size` metres wide and `distance` away covers `size / distance` times this. */
export function focalLength({ height, fov }: Viewport): number {
  return height / 2 / Math.tan((fov * RAD) / 2);
}

/** The Earth-fixed unit direction through a point of the screen, or through its middle. */
export function rayThrough(camera: Camera, viewport: Viewport, at?: ScreenPoint): Vec3 {
  const local = at ? [at.x - viewport.width / 2, viewport.height / 2 - at.y, -focalLength(viewport)] : [0, 0, -1];
  return unit(direction(camera.pose, local));
}

/** The Earth-fixed point of the ground that a ray from the camera meets. */
export function groundAlong(camera: Camera, ray: Vec3, ground: Ground): Vec3 | null {
  const distance = ground.intersect(camera.pose.origin, ray);
  return distance === null ? null : along(camera.pose.origin, ray, distance);
}
