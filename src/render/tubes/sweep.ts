import type { Vec3 } from '../../core/ellipsoid.js';
import type { World } from '../world.js';
import { mapStretch } from '../map-stretch.js';

const SIDES = 16;
/** A sharp corner's mitre reaches at most this many half widths. */
const MITRE_LIMIT = 3;

const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const plus = (a: Vec3, b: Vec3, times = 1): Vec3 => [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times];
const unit = (a: Vec3): Vec3 => plus([0, 0, 0], a, 1 / (Math.hypot(...a) || 1));

/** Adds the faces of a pipe, or of a level ribbon, `size` metres across, along a line in world coordinates. */
export function sweep(coords: Float64Array, size: number, round: boolean, world: World, faces: number[]): void {
  const points: Vec3[] = [];
  for (let at = 0; at < coords.length; at += 3) {
    const point: Vec3 = [coords[at], coords[at + 1], coords[at + 2]];
    if (!at || Math.hypot(...plus(point, points[points.length - 1], -1)) > 1e-6) points.push(point);
  }
  const ways = points.slice(1).map((point, i) => unit(plus(point, points[i], -1)));
  const angles = round ? Array.from({ length: SIDES + 1 }, (_, i) => (i / SIDES) * 2 * Math.PI) : [0, Math.PI];
  let lastSide: Vec3 | undefined;
  let previous: Vec3[] | undefined;

  for (let i = 0; i < points.length && ways.length; i++) {
    const [lon, lat] = world.locate(points[i]) ?? [0, 0];
    const { east, up } = world.axes(lon, lat);
    const radius = (size / 2) * mapStretch(world, lon, lat);
    const way = ways[Math.max(0, i - 1)];
    const level = cross(way, up);
    // Straight up, any side will do, so it keeps the last.
    const side = (lastSide = Math.hypot(...level) > 1e-3 ? unit(level) : (lastSide ?? east));
    const top = cross(side, way);
    const mitre = unit(plus(way, ways[i] ?? way));
    const ring = angles.map((angle) => {
      const out = plus(plus([0, 0, 0], side, Math.cos(angle)), top, Math.sin(angle));
      const slide = -dot(out, mitre) / Math.max(dot(way, mitre), 1 / MITRE_LIMIT);
      const point = plus(points[i], plus(out, way, slide), radius);
      // A broad ribbon's edges come down with the Earth's curve.
      return round || world.flat ? point : plus([0, 0, 0], point, Math.hypot(...points[i]) / Math.hypot(...point));
    });
    for (let k = 1; k < ring.length; k++) {
      const light = round ? 0.7 + 0.3 * Math.sin((angles[k - 1] + angles[k]) / 2) : 1;
      if (previous)
        faces.push(
          ...previous[k - 1],
          ...previous[k],
          ...ring[k],
          light,
          ...previous[k - 1],
          ...ring[k],
          ...ring[k - 1],
          light,
        );
      if (round && (!i || i === ways.length)) faces.push(...points[i], ...ring[k - 1], ...ring[k], 0.6);
    }
    previous = ring;
  }
}
