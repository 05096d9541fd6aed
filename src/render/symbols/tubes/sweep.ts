import type { Vec3 } from '../../../core/ellipsoid.js';
import { add, along, combine, cross, distance, dot, length, scale, subtract, unit } from '../../../core/vec3.js';
import { mapStretch } from '../../worlds/map-stretch.js';
import type { World } from '../../worlds/world.js';

const SIDES = 16;
/** A sharp corner's mitre reaches at most this many half widths. */
const MITRE_LIMIT = 3;

/** Adds the faces of a pipe, or of a level ribbon, `size` metres across, along a line in world coordinates. */
export function sweep(coords: Float64Array, size: number, round: boolean, world: World, faces: number[]): void {
  const points: Vec3[] = [];
  for (let at = 0; at < coords.length; at += 3) {
    const point: Vec3 = [coords[at], coords[at + 1], coords[at + 2]];
    if (!at || distance(point, points[points.length - 1]) > 1e-6) points.push(point);
  }
  const ways = points.slice(1).map((point, i) => unit(subtract(point, points[i])));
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
    const side = (lastSide = length(level) > 1e-3 ? unit(level) : (lastSide ?? east));
    const top = cross(side, way);
    const mitre = unit(add(way, ways[i] ?? way));
    const ring = angles.map((angle) => {
      const out = combine(side, Math.cos(angle), top, Math.sin(angle));
      const slide = -dot(out, mitre) / Math.max(dot(way, mitre), 1 / MITRE_LIMIT);
      const point = along(points[i], along(out, way, slide), radius);
      // A broad ribbon's edges come down with the Earth's curve.
      return round || world.flat ? point : scale(point, length(points[i]) / length(point));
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
