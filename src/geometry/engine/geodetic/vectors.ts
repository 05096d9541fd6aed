import type { Vec3 } from '../../../core/ellipsoid.js';

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function crossProduct(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** p·a + q·b */
export function mix(p: number, a: Vec3, q: number, b: Vec3): Vec3 {
  return [p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]];
}

export function unit(a: Vec3): Vec3 {
  return mix(1 / Math.sqrt(dot(a, a)), a, 0, a);
}
