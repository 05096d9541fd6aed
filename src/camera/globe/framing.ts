import { RAD, wrap180 } from '../../core/angles.js';
import { EQUATORIAL_RADIUS, behindEarth, ecefOf, geodeticOf, type Position } from '../../core/ellipsoid.js';
import { type Extent, narrowestExtent } from '../../core/positions.js';
import { angleBetween, along, cross, dot, length, turn, unit } from '../../core/vec3.js';
import type { Camera } from '../camera.js';
import { type Ground, clearance } from '../ground.js';
import { horizonAt, orient, toLocal } from '../pose.js';
import { METRES_PER_CSS_PIXEL, Viewpoint } from '../viewpoint.js';
import { type Viewport, focalLength, groundAlong, rayThrough } from '../viewport.js';
import { type Focus, groundFocus } from './focus.js';

/** A fitted thing fills this much of the view. */
export const FILL = 0.88;
/** The distance at which a thing with no size is shown. */
const POINT_DISTANCE = 10_000;
const SAMPLES = 12;

/** The distance from the surface at which a sphere about the Earth's centre fits the view. */
export function wholeEarthDistance(viewport: Viewport, radius = EQUATORIAL_RADIUS): number {
  const halfAngle = Math.atan((FILL * Math.min(viewport.width, viewport.height)) / 2 / focalLength(viewport));
  return radius / Math.sin(halfAngle) - EQUATORIAL_RADIUS;
}

/** The distance at which the centre of the view has this scale. */
export const distanceForScale = (viewport: Viewport, scale: number): number =>
  scale * METRES_PER_CSS_PIXEL * focalLength(viewport);

/** Looks at all of an extent between two heights, or at the whole Earth if the extent reaches round the back. */
export function frameExtent(
  viewport: Viewport,
  [west, south, east, north]: Readonly<Extent>,
  [low, high]: readonly [number, number],
  { heading = 0, pitch = 0 } = {},
): Focus {
  const width = Math.min(360, east < west ? east - west + 360 : east - west);
  const capsPole = width > 270 && (south > 30 || north < -30);
  const lat = capsPole ? Math.sign(north) * 90 : (south + north) / 2;
  const surrounds = width > 180 && !capsPole;
  const center: Position = [wrap180(west + width / 2), lat, surrounds ? 0 : (low + high) / 2];
  const frame = horizonAt(center);
  const eye = orient(frame, { heading, pitch, roll: 0 });
  const spread = (2 * focalLength(viewport)) / FILL;
  let distance = 0;
  for (let i = 0; i <= SAMPLES; i++) {
    for (let j = 0; j <= SAMPLES; j++) {
      for (const height of [low, high]) {
        const position = [west + (width * i) / SAMPLES, south + ((north - south) * j) / SAMPLES, height];
        const [x, y, z] = toLocal(eye, ecefOf(position));
        distance = Math.max(
          distance,
          z + spread * Math.max(Math.abs(x) / viewport.width, Math.abs(y) / viewport.height),
        );
        // It must also be this side of the horizon.
        const cos = Math.cos(Math.min(angleBetween(frame.z, horizonAt(position).z) + RAD / 1e4, 85 * RAD));
        distance = Math.max(distance, EQUATORIAL_RADIUS * (1 / cos - 1) - center[2]);
      }
    }
  }
  const whole = wholeEarthDistance(viewport, EQUATORIAL_RADIUS + Math.max(0, high));
  const isPoint = !width && south === north && low === high;
  distance = isPoint ? POINT_DISTANCE : surrounds ? whole : Math.min(Math.max(distance, 2), whole);
  return { center, distance, heading, pitch, roll: 0 };
}

/** The extent of the ground in view, from a grid of rays. One that misses stands for the horizon below it. */
function visibleExtent(camera: Camera, viewport: Viewport, ground: Ground): Extent | null {
  const { origin } = camera.pose;
  const up = unit(origin);
  const radius = length(origin);
  const toHorizon = Math.acos(Math.min(1, 1 - camera.position[2] / radius));
  const seen: number[] = [];
  let hits = 0;
  for (let i = 0; i <= SAMPLES; i++) {
    for (let j = 0; j <= SAMPLES; j++) {
      const ray = rayThrough(camera, viewport, {
        x: (viewport.width * i) / SAMPLES,
        y: (viewport.height * j) / SAMPLES,
      });
      const point = groundAlong(camera, ray, ground);
      if (point) hits++;
      const limb = along([0, 0, 0], turn(up, unit(cross(up, ray)), toHorizon), EQUATORIAL_RADIUS);
      seen.push(...geodeticOf(point ?? limb));
    }
  }
  if (!hits && dot(camera.pose.z, up) < Math.cos((viewport.fov * RAD) / 2)) return null;
  const extent = narrowestExtent([seen])!;
  for (const lat of [-90, 90]) {
    const pole = ecefOf([0, lat, 0]);
    const [x, y, z] = toLocal(camera.pose, pole);
    const reach = -z / focalLength(viewport) / 2;
    if (behindEarth(origin, ...pole) || Math.abs(x) > reach * viewport.width || Math.abs(y) > reach * viewport.height)
      continue;
    [extent[0], extent[2], extent[lat < 0 ? 1 : 3]] = [-180, 180, lat];
  }
  return extent;
}

/** What a camera shows. With only sky in the middle, the centre is the place below the camera. */
export function viewpointOf(camera: Camera, viewport: Viewport, ground: Ground): Viewpoint {
  const [lon, lat] = camera.position;
  const { center, distance, heading } = groundFocus(camera, ground) ?? {
    center: [lon, lat, ground.heightAt(lon, lat)],
    distance: clearance(camera, ground),
    heading: camera.heading,
  };
  const scale = distance / distanceForScale(viewport, 1);
  return new Viewpoint({ center, scale, rotation: heading, extent: visibleExtent(camera, viewport, ground), camera });
}
