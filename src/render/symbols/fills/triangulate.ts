import earcut, { deviation, refine } from 'earcut';
import { RAD } from '../../../core/angles.js';
import type { Position } from '../../../core/ellipsoid.js';
import type { Polygon } from '../../../geometry/shapes/index.js';
import { curveBetween, type Curve } from '../../../graphics/curve-between.js';
import { crossesItself } from './crosses-itself.js';
import { trapezoids } from './trapezoids.js';
import { span, unroll, type Ring } from './unroll.js';

/** Areas are cut to cells of this many degrees, so that their triangles follow the Earth. It divides 360. */
const CELL = 2;
const SLACK = 1e-9;

/** Puts a vertex of the true curve wherever a ring crosses a cell's side, so that cutting never moves its edge. */
function withCrossings(ring: Ring, origin: readonly number[], curve: Curve | undefined): Ring {
  const result = [ring[0]];
  for (let i = 1; i < ring.length; i++) {
    const [a, b] = [ring[i - 1], ring[i]];
    const crossings: [number, Position][] = [];
    for (const axis of [0, 1]) {
      const line = Math.floor((Math.max(a[axis], b[axis]) - SLACK - origin[axis]) / CELL) * CELL + origin[axis];
      if (line < Math.min(a[axis], b[axis]) + SLACK || Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]) > 1.5 * CELL)
        continue;
      const t = (line - a[axis]) / (b[axis] - a[axis]);
      const vertex = curveBetween(a, b, curve === 'straight' ? undefined : curve)(t);
      vertex[0] += 360 * Math.round((a[0] - vertex[0]) / 360);
      vertex[axis] = line;
      crossings.push([t, vertex]);
    }
    result.push(...crossings.sort((p, q) => p[0] - q[0]).map(([, vertex]) => vertex), b);
  }
  return result;
}

/** The part of an open ring on one side of a line. Where that falls apart, edges along the line join the pieces. */
function clip(ring: Ring, axis: number, line: number, side: number): Ring {
  const kept: Ring = [];
  ring.forEach((a, i) => {
    const b = ring[(i + 1) % ring.length];
    if ((a[axis] - line) * side >= -SLACK) kept.push(a);
    const [low, high] = a[axis] < b[axis] ? [a, b] : [b, a];
    if (low[axis] >= line - SLACK || high[axis] <= line + SLACK) return;
    const t = (line - low[axis]) / (high[axis] - low[axis]);
    kept.push(low.map((value, k) => (k === axis ? line : value + (high[k] - value) * t)) as Position);
  });
  return kept;
}

function areaOf(ring: Ring): number {
  const [x, y] = ring[0] ?? [0, 0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i][0] - x) * (ring[i - 1][1] - y);
  }
  return Math.abs(twice) / 2;
}

/** Halves an outer ring and its holes until they lie in one cell, and adds that cell's triangles to `out`. */
function fillCells(rings: Ring[], origin: readonly number[], tangled: boolean, out: number[]): void {
  let west = 0;
  for (const axis of [1, 0]) {
    const [min, max] = span(rings[0], axis);
    const first = Math.ceil((min + SLACK - origin[axis]) / CELL);
    const last = Math.floor((max - SLACK - origin[axis]) / CELL);
    west = min;
    if (first > last) continue;
    const line = Math.floor((first + last) / 2) * CELL + origin[axis];
    for (const side of [-1, 1]) {
      const [outer, ...holes] = rings.map((ring) => clip(ring, axis, line, side));
      const area = holes.reduce((left, hole) => left - areaOf(hole), areaOf(outer));
      // The lobes of a ring that crosses itself can cancel in its area.
      if (tangled ? outer.length > 2 : Math.abs(area) > 1e-15)
        fillCells([outer, ...holes.filter((hole) => areaOf(hole) > 1e-15)], origin, tangled, out);
    }
    return;
  }
  // The cell is brought within the map, and a vertex on the seam a hair inside, so that it keeps to its side.
  const shift = -360 * Math.ceil((west + 2 * SLACK - origin[0]) / 360);
  const inside = (lon: number): number => Math.min(origin[0] - 1e-11, Math.max(origin[0] - 360 + 1e-11, lon + shift));
  const flat: number[] = [];
  for (const ring of rings) for (const vertex of ring) flat.push(vertex[0], vertex[1], vertex[2]);
  const indices = tangled ? [] : earcut(flat, holeStarts(rings), 3);
  if (tangled || (rings.length > 1 && deviation(flat, holeStarts(rings), 3, indices) > 1e-9)) {
    for (const [lon, lat, z] of trapezoids(rings)) out.push(inside(lon), lat, z);
    return;
  }
  // Slivers could turn inside out on the curved Earth.
  refine(indices, flat, 3);
  for (const index of indices) out.push(inside(flat[index * 3]), flat[index * 3 + 1], flat[index * 3 + 2]);
}

/** A wall or a steep roof has next to no area on the ground, and is triangulated as seen from the side. */
function triangulateUpright(polygon: Polygon): number[] | undefined {
  const { coords, partStarts, hasZ, extent } = polygon;
  if (!hasZ || extent.zmin === extent.zmax || extent.width > 1 || extent.height > 1) return undefined;
  const scale = [111_000 * Math.cos(coords[1] * RAD), 111_000, 1];
  const local = (vertex: number, axis: number): number =>
    (coords[vertex * 3 + (axis % 3)] - coords[axis % 3]) * scale[axis % 3];
  const out: number[] = [];
  let upright = false;
  for (const parts of polygon.ringGroups()) {
    const rings = parts.map((part) =>
      Array.from({ length: polygon.partEnd(part) - partStarts[part] }, (_, i) => partStarts[part] + i),
    );
    const areas = [0, 1, 2].map((axis) =>
      Math.abs(
        rings[0]
          .slice(1)
          .reduce(
            (sum, v) => sum + local(v - 1, axis + 1) * local(v, axis + 2) - local(v, axis + 1) * local(v - 1, axis + 2),
            0,
          ),
      ),
    );
    const facing = areas.indexOf(Math.max(...areas));
    const vertices = rings.flat();
    upright ||= facing !== 2;
    const flat = vertices.flatMap((vertex) => [local(vertex, facing + 1), local(vertex, facing + 2)]);
    for (const index of earcut(flat, holeStarts(rings)))
      out.push(...coords.subarray(vertices[index] * 3, vertices[index] * 3 + 3));
  }
  return upright ? out : undefined;
}

function holeStarts(rings: readonly (readonly unknown[])[]): number[] {
  let start = 0;
  return rings.slice(0, -1).map((ring) => (start += ring.length));
}

/** A polygon as small triangles: nine numbers each, in longitude, latitude and height. None crosses the `seam`. */
export function triangulate(polygon: Polygon, curve: Curve | undefined, seam = 180): Float64Array {
  const upright = triangulateUpright(polygon);
  if (upright) return Float64Array.from(upright);
  const origin = [seam, 0];
  const out: number[] = [];
  for (const group of unroll(polygon, curve)) {
    const rings = group.map((ring) => withCrossings(ring, origin, curve).slice(0, -1));
    fillCells(rings, origin, crossesItself(group[0]), out);
  }
  return Float64Array.from(out);
}
