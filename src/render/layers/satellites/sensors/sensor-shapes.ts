import type { Vec3 } from '../../../../core/ellipsoid.js';
import { combine, length, subtract } from '../../../../core/vec3.js';
import type { Outline } from '../../../../orbits/sensors/outline.js';
import { onSurface, type SensorView } from '../../../../orbits/sensors/sensor-view.js';

const RIM_POINTS = 64;
/** Triangles this long are still flat enough for a map to place by their corners. */
const RING_SPACING = 400_000;

/** Adds a footprint's inside as anticlockwise triangles. */
export function addFootprint({ points, inner }: Outline, corners: number[]): void {
  const rings = Math.ceil(
    points.reduce((most, point) => Math.max(most, length(subtract(point, inner))), 1) / RING_SPACING,
  );
  let inside = points.map(() => inner);
  for (let ring = 1; ring <= rings; ring++) {
    const outside = points.map((point) => onSurface(combine(inner, rings - ring, point, ring)));
    for (let i = 0; i < points.length; i++) {
      const next = (i + 1) % points.length;
      corners.push(...inside[i], 0, ...outside[i], 0, ...outside[next], 0);
      if (ring > 1) corners.push(...inside[i], 0, ...outside[next], 0, ...inside[next], 0);
    }
    inside = outside;
  }
}

/** Where the edge of the field of view ends: on the ground, or in space as far away as the horizon. */
export function rimOf(view: SensorView, isCone: boolean): Vec3[] {
  return Array.from({ length: RIM_POINTS }, (_, i) => {
    const angle = (i / RIM_POINTS + (isCone ? 0 : 1 / 8)) * 2 * Math.PI;
    const [u, v] = [Math.cos(angle), Math.sin(angle)];
    const scale = isCone ? 1 : 1 / Math.max(Math.abs(u), Math.abs(v));
    return view.reach(view.ray(u * scale, v * scale));
  });
}

/** The frame: four lines down from the satellite, at a rectangle's corners, and the parts of the rim that are in space. */
export function frameOf(apex: Vec3, rim: Vec3[]): Vec3[][] {
  const lines = [0, 1, 2, 3].map((quarter) => [apex, rim[(quarter * RIM_POINTS) / 4]]);
  const isAloft = rim.map((point) => length(subtract(point, onSurface(point))) > 1);
  let line: Vec3[] | undefined;
  rim.forEach((point, i) => {
    const next = (i + 1) % RIM_POINTS;
    if (!isAloft[i] && !isAloft[next]) line = undefined;
    else if (line) line.push(rim[next]);
    else lines.push((line = [point, rim[next]]));
  });
  return lines;
}

/** Adds the sides as triangles relative to the eye. */
export function addSides(apex: Vec3, rim: Vec3[], eye: Vec3, corners: number[]): void {
  const top = subtract(apex, eye);
  const ends = rim.map((point) => subtract(point, eye));
  ends.forEach((end, i) => corners.push(...top, 0, ...end, 0, ...ends[(i + 1) % RIM_POINTS], 0));
}
