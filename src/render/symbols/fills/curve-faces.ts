import { EQUATORIAL_RADIUS, POLAR_RADIUS, type Vec3 } from '../../../core/ellipsoid.js';
import { combine, distance } from '../../../core/vec3.js';

/** Numbers for each face: three corners in world coordinates, and how brightly it is lit. */
export const FACE = 10;
/** How far an edge may sag below the Earth's curve, as a share of its distance from the eye: about half a pixel. */
const SAG = 6e-4;
/** Stretching z by this makes the Earth a sphere. */
const STRETCH = EQUATORIAL_RADIUS / POLAR_RADIUS;

/** About where the eye is. It changes only when the eye has moved by a good part of its height. */
export interface Vantage {
  eye: Vec3;
  /** How far the true eye can be from `eye`, and the least that its height can be. */
  slack: number;
  height: number;
}

export function vantageOf(eye: Vec3, eyeHeight: number): Vantage {
  const height = 2 ** Math.floor(Math.log2(Math.max(1, eyeHeight)));
  return { eye: eye.map((value) => Math.round(value / height) * height) as Vec3, slack: height, height };
}

/** How far the chord between two points sags. A vertical one does not. */
function sagOf(a: ArrayLike<number>, i: number, b: ArrayLike<number>, k: number): number {
  const x = a[i + 1] * b[k + 2] * STRETCH - a[i + 2] * STRETCH * b[k + 1];
  const y = a[i + 2] * STRETCH * b[k] - a[i] * b[k + 2] * STRETCH;
  const z = a[i] * b[k + 1] - a[i + 1] * b[k];
  return (x * x + y * y + z * z) / (8 * EQUATORIAL_RADIUS ** 3);
}

/** A sphere round some faces, and the most that any of their edges sags. */
export interface Reach {
  center: Vec3;
  radius: number;
  sag: number;
  highest: number;
}

export function reachOf(faces: Float64Array): Reach {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  let [sag, highest] = [0, 0];
  for (let face = 0; face < faces.length; face += FACE) {
    for (let corner = 0; corner < 9; corner += 3) {
      const at = face + corner;
      sag = Math.max(sag, sagOf(faces, at, faces, face + ((corner + 3) % 9)));
      highest = Math.max(highest, faces[at] ** 2 + faces[at + 1] ** 2 + (faces[at + 2] * STRETCH) ** 2);
      for (let axis = 0; axis < 3; axis++) {
        min[axis] = Math.min(min[axis], faces[at + axis]);
        max[axis] = Math.max(max[axis], faces[at + axis]);
      }
    }
  }
  const center = combine(min, 0.5, max, 0.5);
  return { center, radius: distance(max, center), sag, highest: Math.sqrt(highest) - EQUATORIAL_RADIUS };
}

/** Whether `curveFaces` could change anything. */
export function needsCurving({ center, radius, sag, highest }: Reach, { eye, slack, height }: Vantage): boolean {
  const apart = distance(center, eye) - radius - slack;
  return sag > SAG * Math.max(1, apart, height - highest);
}

/**
 * Halves edges, lifting each middle back to the Earth's curve, until no sag shows from the vantage. Whether an edge is
 * halved depends on that edge alone, so neighbours agree and no crack opens.
 */
export function curveFaces(faces: Float64Array, { highest }: Reach, { eye, slack, height }: Vantage): Float64Array {
  const nearest = Math.max(1, height - highest, height / 64);
  const out: number[] = [];
  const radius = (p: Vec3): number => Math.sqrt(p[0] ** 2 + p[1] ** 2 + (p[2] * STRETCH) ** 2);
  const middle = (a: Vec3, b: Vec3): Vec3 | undefined => {
    const sag = sagOf(a, 0, b, 0);
    if (sag <= SAG * nearest) return undefined;
    const m: Vec3 = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2];
    const halfLength = Math.sqrt(2 * EQUATORIAL_RADIUS * sag);
    if (sag <= SAG * (distance(m, eye) - halfLength - slack)) return undefined;
    const lift = (radius(a) + radius(b)) / 2 / radius(m);
    return [m[0] * lift, m[1] * lift, m[2] * lift];
  };
  const split = (a: Vec3, b: Vec3, c: Vec3, light: number): void => {
    // The longest edge goes first, which keeps the pieces plump.
    const [ab, bc, ca] = [sagOf(a, 0, b, 0), sagOf(b, 0, c, 0), sagOf(c, 0, a, 0)];
    if (bc > ab && bc >= ca) [a, b, c] = [b, c, a];
    else if (ca > ab) [a, b, c] = [c, a, b];
    for (let turn = 0; turn < 3; turn++, [a, b, c] = [b, c, a]) {
      const m = middle(a, b);
      if (!m) continue;
      split(a, m, c, light);
      return split(m, b, c, light);
    }
    out.push(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], light);
  };
  const corner = (at: number): Vec3 => [faces[at], faces[at + 1], faces[at + 2]];
  for (let at = 0; at < faces.length; at += FACE) split(corner(at), corner(at + 3), corner(at + 6), faces[at + 9]);
  return Float64Array.from(out);
}
