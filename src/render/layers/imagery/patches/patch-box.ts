import { EQUATORIAL_RADIUS, POLAR_RADIUS, type Vec3 } from '../../../../core/ellipsoid.js';
import type { Frustum } from '../../../frame/frustum.js';

const dot = (a: ArrayLike<number>, x: number, y: number, z: number): number => a[0] * x + a[1] * y + a[2] * z;

/** A box round some ground, turned to lie flat on it. It is far tighter than a sphere when seen from low down. */
export class PatchBox {
  readonly #axes: Vec3[];
  readonly #min = [Infinity, Infinity, Infinity];
  readonly #max = [-Infinity, -Infinity, -Infinity];

  /** Points with NaN are passed over. */
  constructor(axes: Vec3[], points: Float64Array, margin: number) {
    this.#axes = axes;
    axes.forEach((axis, i) => {
      for (let at = 0; at < points.length; at += 3) {
        const along = dot(axis, points[at], points[at + 1], points[at + 2]);
        if (along - margin < this.#min[i]) this.#min[i] = along - margin;
        if (along + margin > this.#max[i]) this.#max[i] = along + margin;
      }
    });
  }

  distanceTo(point: Vec3): number {
    let squared = 0;
    for (let i = 0; i < 3; i++) {
      const along = dot(this.#axes[i], point[0], point[1], point[2]);
      squared += Math.max(0, this.#min[i] - along, along - this.#max[i]) ** 2;
    }
    return Math.sqrt(squared);
  }

  /** Whether any of it can be in the picture. */
  isWithin({ eye, right, up, forward, width, height, pixelSize, perspective }: Frustum): boolean {
    for (let side = 0; side < 4; side++) {
      const across = side < 2 ? right : up;
      const sign = side & 1 ? -1 : 1;
      const half = ((side < 2 ? width : height) / 2) * pixelSize;
      const slant = perspective ? half : 0;
      const x = across[0] * sign + forward[0] * slant;
      const y = across[1] * sign + forward[1] * slant;
      const z = across[2] * sign + forward[2] * slant;
      if (this.#reach(x, y, z) - dot(eye, x, y, z) + half - slant < 0) return false;
    }
    return true;
  }

  /** Whether any of it is on the side of the Earth that faces the eye. */
  isBeforeHorizon({ eye, forward, perspective }: Frustum): boolean {
    const [x, y, z] = perspective ? eye : [-forward[0], -forward[1], -forward[2]];
    const reach = this.#reach(x / EQUATORIAL_RADIUS ** 2, y / EQUATORIAL_RADIUS ** 2, z / POLAR_RADIUS ** 2);
    return reach >= (perspective ? 1 : 0);
  }

  /** The greatest dot product of a direction with any point of the box. */
  #reach(x: number, y: number, z: number): number {
    let reach = 0;
    for (let i = 0; i < 3; i++) {
      const along = dot(this.#axes[i], x, y, z);
      reach += along * (along > 0 ? this.#max[i] : this.#min[i]);
    }
    return reach;
  }
}
