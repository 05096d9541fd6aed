import type { Position } from '../../../core/ellipsoid.js';
import type { Ring } from './unroll.js';

/** Longer rings are taken on trust, since filling one that crosses itself takes quadratic time. */
const MAX_VERTICES = 4000;
const SLACK = 1e-11;

const same = (a: Position, b: Position): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < SLACK;

/** Which side of the line from a to b a vertex lies on: 0 within rounding. */
function sideOf(a: Position, b: Position, vertex: Position): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const cross = dx * (vertex[1] - a[1]) - dy * (vertex[0] - a[0]);
  return Math.abs(cross) > SLACK * (Math.abs(dx) + Math.abs(dy)) ? Math.sign(cross) : 0;
}

/** Whether two strands that meet at a vertex, each given by its ends, cross there and do not only touch. */
function interleave(vertex: Position, ...ends: Position[]): boolean {
  const [a, b, c, d] = ends.map(([lon, lat]) => Math.atan2(lat - vertex[1], lon - vertex[0]));
  return (c - a) * (c - b) * (d - a) * (d - b) < -1e-9;
}

/** Whether a closed ring crosses itself. */
export function crossesItself(closed: Ring): boolean {
  if (closed.length < 5 || closed.length > MAX_VERTICES) return false;
  const ring = closed.filter((vertex, i) => i && !same(vertex, closed[i - 1]));
  const count = ring.length;
  const at = (i: number): Position => ring[(i + count) % count];
  const wests = ring.map(([lon], i) => Math.min(lon, at(i + 1)[0]));
  const edges = [...ring.keys()].sort((i, k) => wests[i] - wests[k]);
  return edges.some((i, turn) => {
    const [a, b] = [ring[i], at(i + 1)];
    const east = Math.max(a[0], b[0]) + SLACK;
    for (let next = turn + 1; next < count && wests[edges[next]] <= east; next++) {
      const k = edges[next];
      const [c, d] = [ring[k], at(k + 1)];
      const [sideC, sideD] = [sideOf(a, b, c), sideOf(a, b, d)];
      if (sideC === sideD) continue;
      const [sideA, sideB] = [sideOf(c, d, a), sideOf(c, d, b)];
      // A meeting at an edge's end is left to the edge that starts there.
      if (sideA === sideB || !sideB || !sideD) continue;
      if (sideA && sideC) return true;
      if (interleave(sideA ? c : a, sideA ? a : at(i - 1), b, sideC ? c : at(k - 1), d)) return true;
    }
    return false;
  });
}
