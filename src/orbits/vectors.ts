import type { Vec3 } from '../core/ellipsoid.js';

type Vector = ArrayLike<number>;

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vector, b: Vector): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** `a * s + b * t`. */
export const combine = (a: Vector, s: number, b: Vector, t: number): Vec3 => [
  a[0] * s + b[0] * t,
  a[1] * s + b[1] * t,
  a[2] * s + b[2] * t,
];

export const subtract = (a: Vector, b: Vector): Vec3 => combine(a, 1, b, -1);

export const length = (a: Vector): number => Math.sqrt(dot(a, a));

export const unit = (a: Vector): Vec3 => combine(a, 1 / (length(a) || 1), a, 0);

/** The shortest vector to `point` from the segment between `a` and `b`. */
export function offsetFromSegment(point: Vector, a: Vector, b: Vector): Vec3 {
  const along = subtract(b, a);
  const toPoint = subtract(point, a);
  return combine(toPoint, 1, along, -Math.min(1, Math.max(0, dot(toPoint, along) / (dot(along, along) || 1))));
}
