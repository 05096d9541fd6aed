import earcut, { refine } from 'earcut';
import { RAD } from '../../core/angles.js';
import type { Position } from '../../core/ellipsoid.js';
import type { Polygon } from '../../geometry/shapes/index.js';
import { curveBetween, type Curve } from '../../graphics/curve-between.js';
import { unroll, type Ring } from './unroll.js';

/** Triangles are cut to cells of this many degrees, so that they follow the Earth. It divides 360. */
const CELL = 2;
const SLACK = 1e-9;

/** Puts a vertex of the true curve wherever a ring crosses a cell's side, so that cutting never moves its edge. */
function withCrossings(ring: Ring, origin: readonly number[], curve: Curve | undefined): Ring {
  const result = [ring[0]];
  for (let i = 1; i < ring.length; i++) {
    const [a, b] = [ring[i - 1], ring[i]];
    const crossings: [number, Position][] = [];
    // The edge along a pole is long, and with only two ends would make a fan of slivers.
    const steps = Math.abs(a[1]) > 89.999999 && a[1] === b[1] ? Math.ceil(Math.abs(b[0] - a[0]) / CELL) : 0;
    for (let i = 1; i < steps; i++) crossings.push([i / steps, [a[0] + ((b[0] - a[0]) * i) / steps, a[1], a[2]]]);
    for (const axis of steps ? [] : [0, 1]) {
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

const onParallel = new WeakSet<Position>();

/** The cells' corner at the seam and the equator, and the longitudes at which the rings touch each cell's parallel. */
interface Grid {
  origin: readonly number[];
  touches: Map<number, number[]>;
}

/** A cut along a parallel moves onto the great circle between the fixed points beside it, or thin pieces would fold. */
function latitudeOf(vertex: Position, { origin, touches }: Grid): number {
  const [lon, lat] = vertex;
  if (!onParallel.has(vertex)) return lat;
  let west = Math.floor((lon - origin[0]) / CELL) * CELL + origin[0];
  let east = west + CELL;
  for (const touch of touches.get(lat) ?? []) {
    if (touch <= lon) west = Math.max(west, touch);
    else east = Math.min(east, touch);
  }
  return lat + ((lon - west) * (east - lon) * RAD * Math.sin(2 * lat * RAD)) / 4;
}

/** Halves a convex piece until it lies in one cell, and then fans it out into `out`. */
function cutToCells(piece: Position[], grid: Grid, out: number[]): void {
  const { origin } = grid;
  for (const axis of [0, 1]) {
    let [min, max] = [Infinity, -Infinity];
    for (const vertex of piece) [min, max] = [Math.min(min, vertex[axis]), Math.max(max, vertex[axis])];
    const first = Math.ceil((min + SLACK - origin[axis]) / CELL);
    const last = Math.floor((max - SLACK - origin[axis]) / CELL);
    if (first > last) continue;
    const line = Math.floor((first + last) / 2) * CELL + origin[axis];
    const halves: Position[][] = [[], []];
    piece.forEach((a, i) => {
      const b = piece[(i + 1) % piece.length];
      if (a[axis] <= line + SLACK) halves[0].push(a);
      if (a[axis] >= line - SLACK) halves[1].push(a);
      const [low, high] = a[axis] < b[axis] ? [a, b] : [b, a];
      if (low[axis] >= line - SLACK || high[axis] <= line + SLACK) return;
      const t = (line - low[axis]) / (high[axis] - low[axis]);
      const cut = low.map((value, k) => (k === axis ? line : value + (high[k] - value) * t)) as Position;
      if (axis) onParallel.add(cut);
      for (const half of halves) half.push(cut);
    });
    for (const half of halves) if (half.length > 2) cutToCells(half, grid, out);
    return;
  }
  // Each piece is brought within the map, and a vertex on its seam a hair inside, so that it keeps to its side.
  const middle = piece.reduce((sum, [lon]) => sum + lon, 0) / piece.length;
  const shift = -360 * Math.ceil((middle - origin[0]) / 360);
  const inside = (lon: number): number => Math.min(origin[0] - 1e-11, Math.max(origin[0] - 360 + 1e-11, lon + shift));
  const add = (vertex: Position): number => out.push(inside(vertex[0]), latitudeOf(vertex, grid), vertex[2]);
  for (let i = 2; i < piece.length; i++) [piece[0], piece[i - 1], piece[i]].forEach(add);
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
    const vertices = rings.flat();
    const flat = vertices.flat();
    const grid: Grid = { origin, touches: new Map() };
    for (const [lon, lat] of vertices)
      if (lat % CELL === 0 && !grid.touches.get(lat)?.push(lon)) grid.touches.set(lat, [lon]);
    const indices = earcut(flat, holeStarts(rings), 3);
    // Slivers could turn inside out on the curved Earth.
    refine(indices, flat, 3);
    for (let i = 0; i < indices.length; i += 3) {
      cutToCells([vertices[indices[i]], vertices[indices[i + 1]], vertices[indices[i + 2]]], grid, out);
    }
  }
  return Float64Array.from(out);
}
