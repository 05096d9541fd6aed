import { RAD } from '../../core/angles.js';
import type { Vec3 } from '../../core/ellipsoid.js';

/** A symbol's right, forward and up, as unit vectors in the same axes as the horizon's. */
export function orientedAxes(
  { east, north, up }: { east: Vec3; north: Vec3; up: Vec3 },
  heading: number,
  pitch: number,
  roll: number,
): [right: Vec3, forward: Vec3, up: Vec3] {
  /** Turns `a` toward `b`, and `b` away from `a`. */
  const turn = (a: Vec3, b: Vec3, degrees: number): [Vec3, Vec3] => {
    const [sin, cos] = [Math.sin(degrees * RAD), Math.cos(degrees * RAD)];
    return [a.map((v, i) => v * cos + b[i] * sin) as Vec3, b.map((v, i) => v * cos - a[i] * sin) as Vec3];
  };
  const [ahead, level] = turn(north, east, heading);
  const [forward, above] = turn(ahead, up, pitch);
  const [top, right] = turn(above, level, roll);
  return [right, forward, top];
}
