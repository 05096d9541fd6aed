import { rayToEllipsoid } from '../core/ellipsoid.js';
import type { Camera } from './camera.js';

/** The surface that a camera stays above and a pointer grabs. */
export interface Ground {
  /** True while it is the bare ellipsoid, whose heights never change. */
  readonly bare?: boolean;
  /** Metres above the ellipsoid. To aim at the ground, give the `distance`: the detail then depends on that alone. */
  heightAt(lon: number, lat: number, distance?: number): number;
  /** Metres along an Earth-fixed ray of unit direction to the surface, or null if it misses. */
  intersect(origin: ArrayLike<number>, direction: ArrayLike<number>): number | null;
}

export const ELLIPSOID_GROUND: Ground = { bare: true, heightAt: () => 0, intersect: rayToEllipsoid };

/** The least height above the ground of any camera. */
export const MIN_CLEARANCE = 0.1;

/** A camera's height above the ground. */
export function clearance({ position }: Camera, ground: Ground): number {
  return position[2] - ground.heightAt(position[0], position[1]);
}

/** The camera, raised if it is less than `least` above the ground. */
export function aboveGround(camera: Camera, ground: Ground, least = MIN_CLEARANCE): Camera {
  const lacking = least - clearance(camera, ground);
  return lacking > 1e-7 ? camera.elevate(lacking) : camera;
}

/** The camera furthest along a path from 0 to 1 that is `least` above the ground, given that the first one is. */
export function furthestAbove(path: (fraction: number) => Camera, ground: Ground, least: number): Camera {
  const end = path(1);
  if (clearance(end, ground) >= least) return end;
  let [good, bad] = [0, 1];
  for (let i = 0; i < 32; i++) {
    const middle = (good + bad) / 2;
    if (clearance(path(middle), ground) >= least) good = middle;
    else bad = middle;
  }
  return path(good);
}
