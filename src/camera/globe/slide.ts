import { RAD, wrap180 } from '../../core/angles.js';
import { EQUATORIAL_RADIUS, ecefOf, geodeticOf, rayToEllipsoid, type Position } from '../../core/ellipsoid.js';
import { type Vector, along, angleBetween, cross, dot, length, subtract, unit } from '../../core/vec3.js';
import { Camera } from '../camera.js';
import type { ScreenPoint } from '../navigation.js';
import { horizonAt, turnPose } from '../pose.js';
import { type Viewport, rayThrough } from '../viewport.js';

/** The longitude and latitude at which a unit vector is up. */
export function placeBelow(up: Vector, height: number): Position {
  return [Math.atan2(up[1], up[0]) / RAD, Math.atan2(up[2], Math.hypot(up[0], up[1])) / RAD, height];
}

/** The slide that keeps the heading: along the camera's meridian, then about the Earth's axis. Null near a pole. */
function slideUpright(camera: Camera, from: Vector, to: Vector): Camera | null {
  const [lon, lat, height] = camera.position;
  const outward = Math.cos(from[1] * RAD) * Math.cos((from[0] - lon) * RAD);
  const eastward = Math.cos(from[1] * RAD) * Math.sin((from[0] - lon) * RAD);
  const northward = Math.sin(from[1] * RAD);
  const reach = Math.cos(to[1] * RAD) ** 2 - eastward ** 2;
  if (reach < 0) return null;
  const outwardAfter = Math.sign(outward) * Math.sqrt(reach);
  const newLat =
    lat + wrap180((Math.atan2(Math.sin(to[1] * RAD), outwardAfter) - Math.atan2(northward, outward)) / RAD);
  // With a pole close to the middle of the view, keeping north up would spin the picture.
  const polarCap = Math.min(15, (Math.abs(height - to[2]) / EQUATORIAL_RADIUS / RAD) * 1.5);
  if (Math.max(Math.abs(lat), Math.abs(newLat)) > 90 - polarCap) return null;
  return camera.moveTo([to[0] - Math.atan2(eastward, outwardAfter) / RAD, newLat, height]);
}

/**
 * Carries a camera round the globe so that it sees the position `to` where it saw `from`. Its height, pitch and roll
 * stay. So does its heading, except near the poles, where it rolls over the globe by the shortest way.
 */
export function slide(camera: Camera, from: Vector, to: Vector): Camera {
  const [a, b, here] = [horizonAt(from).z, horizonAt(to).z, horizonAt(camera.position)];
  const angle = angleBetween(a, b);
  const upright = slideUpright(camera, from, to);
  if (upright && angleBetween(here.z, horizonAt(upright.position).z) <= 3 * angle + 1e-12) return upright;
  const carried = turnPose(here, unit(cross(a, b)), angle);
  const position = placeBelow(carried.z, camera.position[2]);
  const there = horizonAt(position);
  const heading = camera.heading + Math.atan2(dot(carried.y, there.x), dot(carried.y, there.y)) / RAD;
  return new Camera({ ...camera, position, heading });
}

/** Slides a camera until it sees `place` at a point of the screen. Null if it cannot. */
export function pin(start: Camera, viewport: Viewport, place: Position, at: ScreenPoint): Camera | null {
  const wanted = ecefOf(place);
  let camera = start;
  // A slide is exact on a sphere. Each further one takes out most of what the flattening left.
  for (let i = 0; i < 6; i++) {
    const ray = rayThrough(camera, viewport, at);
    const distance = rayToEllipsoid(camera.pose.origin, ray, place[2]);
    if (distance === null) return null;
    const seen = along(camera.pose.origin, ray, distance);
    if (length(subtract(seen, wanted)) < distance * 1e-8) break;
    camera = slide(camera, geodeticOf(seen), place);
  }
  return camera;
}
