import type { Position } from '../../core/ellipsoid.js';
import type { Ring } from './unroll.js';

/**
 * The corners of triangles that fill open rings by the even-odd rule, a slab of longitude at a time.
 * Slower than earcut and with more triangles, but unmoved by a hole that shares edges with its outer ring.
 */
export function trapezoids(rings: readonly Ring[]): Position[] {
  const edges = rings.flatMap((ring) =>
    ring.map((a, i) => [a, ring[(i + 1) % ring.length]].sort((p, q) => p[0] - q[0])),
  );
  const stops = [...new Set(edges.map(([a]) => a[0]).concat(edges.map(([, b]) => b[0])))].sort((a, b) => a - b);
  const at = ([a, b]: Position[], lon: number): Position =>
    a.map((value, k) => value + ((b[k] - value) * (lon - a[0])) / (b[0] - a[0])) as Position;
  return stops.slice(1).flatMap((east, i) => {
    const sides = edges
      .filter(([a, b]) => a[0] <= stops[i] && b[0] >= east)
      .map((edge) => [at(edge, stops[i]), at(edge, east)])
      .sort((p, q) => p[0][1] + p[1][1] - q[0][1] - q[1][1]);
    return sides.flatMap(([a, b], k) => (k % 2 ? [a, sides[k - 1][0], sides[k - 1][1], a, sides[k - 1][1], b] : []));
  });
}
