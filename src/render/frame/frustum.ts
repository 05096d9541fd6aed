import { RAD } from '../../core/angles.js';
import type { Numbers, Vec3 } from '../../core/ellipsoid.js';

/** Nothing nearer than this many metres is drawn. */
export const NEAR = 0.05;

export interface FrustumInit {
  /** Camera to world, column-major, looking along -z. */
  matrix: ArrayLike<number>;
  /** In CSS pixels. */
  width: number;
  height: number;
  pixelRatio: number;
  /** The vertical angle of view; or, for a parallel projection, `unitsPerPixel`. */
  fov?: number;
  unitsPerPixel?: number;
}

/** What one picture sees: an eye, a direction and a lens, in doubles. */
export class Frustum {
  readonly eye: Vec3;
  readonly right: Vec3;
  readonly up: Vec3;
  readonly forward: Vec3;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  readonly perspective: boolean;
  /** World units across a CSS pixel: at a depth of 1 in perspective, else everywhere. */
  readonly pixelSize: number;
  /** From camera axes to clip space. Depth is written by fragments, so z only clips what is too near. */
  readonly projection: number[];
  /** From world axes, relative to the eye, to clip space. */
  readonly viewProjection = new Float32Array(16);

  constructor(readonly init: FrustumInit) {
    const { matrix: m, width, height, fov = 45, unitsPerPixel } = init;
    this.right = [m[0], m[1], m[2]];
    this.up = [m[4], m[5], m[6]];
    this.forward = [-m[8], -m[9], -m[10]];
    this.eye = [m[12], m[13], m[14]];
    this.width = width;
    this.height = height;
    this.pixelRatio = init.pixelRatio;
    this.perspective = unitsPerPixel === undefined;
    this.pixelSize = unitsPerPixel ?? (2 * Math.tan((fov * RAD) / 2)) / height;

    const x = 2 / (this.pixelSize * width);
    const y = 2 / (this.pixelSize * height);
    const p = (this.projection = this.perspective
      ? [x, 0, 0, 0, 0, y, 0, 0, 0, 0, -0.5, -1, 0, 0, -1.5 * NEAR, 0]
      : [x, 0, 0, 0, 0, y, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    for (let row = 0; row < 4; row++) {
      for (let axis = 0; axis < 3; axis++) {
        this.viewProjection[axis * 4 + row] = p[row] * m[axis] + p[4 + row] * m[4 + axis] + p[8 + row] * m[8 + axis];
      }
      this.viewProjection[12 + row] = p[12 + row];
    }
  }

  /** The size of the picture in device pixels. */
  get bufferWidth(): number {
    return Math.max(1, Math.round(this.width * this.pixelRatio));
  }

  get bufferHeight(): number {
    return Math.max(1, Math.round(this.height * this.pixelRatio));
  }

  /** Writes a world point's CSS x and y from the top left, and its depth: negative behind the eye, 1 if parallel. */
  project<T extends Numbers>(x: number, y: number, z: number, out: T): T {
    const { eye, right, up, forward } = this;
    x -= eye[0];
    y -= eye[1];
    z -= eye[2];
    const depth = this.perspective ? x * forward[0] + y * forward[1] + z * forward[2] : 1;
    const scale = 1 / (this.pixelSize * Math.abs(depth || NEAR));
    out[0] = this.width / 2 + (x * right[0] + y * right[1] + z * right[2]) * scale;
    out[1] = this.height / 2 - (x * up[0] + y * up[1] + z * up[2]) * scale;
    out[2] = depth;
    return out;
  }

  /** The ray through a CSS point. One length of its direction is one unit of depth. */
  ray(x: number, y: number): { origin: Vec3; direction: Vec3 } {
    const across = (x - this.width / 2) * this.pixelSize;
    const above = (this.height / 2 - y) * this.pixelSize;
    const offset = (base: Vec3): Vec3 => base.map((v, i) => v + this.right[i] * across + this.up[i] * above) as Vec3;
    return this.perspective
      ? { origin: [...this.eye], direction: offset(this.forward) }
      : { origin: offset(this.eye), direction: [...this.forward] };
  }

  /** Whether any of a sphere can be in the picture. */
  sees(x: number, y: number, z: number, radius: number): boolean {
    const { eye, right, up, forward } = this;
    x -= eye[0];
    y -= eye[1];
    z -= eye[2];
    const depth = this.perspective ? x * forward[0] + y * forward[1] + z * forward[2] : 1;
    const halfWidth = (this.width / 2) * this.pixelSize;
    const halfHeight = (this.height / 2) * this.pixelSize;
    const slant = this.perspective ? 1 : 0;
    return (
      Math.abs(x * right[0] + y * right[1] + z * right[2]) - depth * halfWidth <=
        radius * Math.hypot(1, slant * halfWidth) &&
      Math.abs(x * up[0] + y * up[1] + z * up[2]) - depth * halfHeight <= radius * Math.hypot(1, slant * halfHeight)
    );
  }
}
