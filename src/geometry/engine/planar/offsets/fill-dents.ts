import type { Vec3 } from '../../../../core/ellipsoid.js';

/**
 * Bridges the dents of a closed ring that are too narrow for a circle of `radius`, rolling along its right side, to
 * enter by more than `deviation`. The buffer hardly changes, and its raw outline crosses itself far less.
 * `position` places a vertex in space, and `up` gives the surface's normal there.
 */
export function fillDents<T>(
  ring: readonly T[],
  radius: number,
  deviation: number,
  position: (point: T) => Vec3,
  up: (position: Vec3) => Vec3,
): T[] {
  const widthSquared = 8 * radius * deviation;

  function isDent(a: Vec3, b: Vec3, c: Vec3): boolean {
    if ((a[0] - c[0]) ** 2 + (a[1] - c[1]) ** 2 + (a[2] - c[2]) ** 2 > widthSquared) return false;
    const [ux, uy, uz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
    const [vx, vy, vz] = [c[0] - b[0], c[1] - b[1], c[2] - b[2]];
    const [nx, ny, nz] = up(b);
    const left = (uy * vz - uz * vy) * nx + (uz * vx - ux * vz) * ny + (ux * vy - uy * vx) * nz;
    // A turn straight back is the tip of a line, not a dent.
    return left <= Math.min(0, 1e-6 * (ux * vx + uy * vy + uz * vz));
  }

  const kept: T[] = [];
  const positions: Vec3[] = [];
  for (const point of ring) {
    const next = position(point);
    while (kept.length > 1 && isDent(positions[kept.length - 2], positions[kept.length - 1], next)) {
      kept.pop();
      positions.pop();
    }
    kept.push(point);
    positions.push(next);
  }
  return kept;
}
