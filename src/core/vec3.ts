import { clamp } from './angles.js';
import type { Vec3 } from './ellipsoid.js';

/** Three numbers that are only read. Plain arrays need no three.js, so they also serve in workers and in Node. */
export type Vector = ArrayLike<number>;

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
export const add = (a: Vector, b: Vector): Vec3 => along(a, b, 1);
export const scale = (a: Vector, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const subtract = (a: Vector, b: Vector): Vec3 => along(a, b, -1);
export const unit = (a: Vector): Vec3 => scale(a, 1 / (length(a) || 1));

/** The point that lies `amount` times `direction` from `origin`. */
export function along(origin: Vector, direction: Vector, amount: number): Vec3 {
  return [origin[0] + direction[0] * amount, origin[1] + direction[1] * amount, origin[2] + direction[2] * amount];
}

/** `a * s + b * t`. */
export function combine(a: Vector, s: number, b: Vector, t: number): Vec3 {
  return [a[0] * s + b[0] * t, a[1] * s + b[1] * t, a[2] * s + b[2] * t];
}

export function cross(a: Vector, b: Vector): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Radians. Unlike an arc cosine, it is accurate for the smallest angles. */
export function angleBetween(a: Vector, b: Vector): number {
  return Math.atan2(length(cross(a, b)), dot(a, b));
}

/** The shortest vector to `point` from the segment between `a` and `b`. */
export function offsetFromSegment(point: Vector, a: Vector, b: Vector): Vec3 {
  const segment = subtract(b, a);
  const toPoint = subtract(point, a);
  return along(toPoint, segment, -clamp(dot(toPoint, segment) / (dot(segment, segment) || 1), 0, 1));
}

/** Turns a vector anticlockwise about a unit axis (Rodrigues' formula). */
export function turn(vector: Vector, axis: Vector, radians: number): Vec3 {
  const cos = Math.cos(radians);
  const turned = along(scale(vector, cos), cross(axis, vector), Math.sin(radians));
  return along(turned, axis, dot(axis, vector) * (1 - cos));
}
