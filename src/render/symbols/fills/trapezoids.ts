import type { Position } from '../../../core/ellipsoid.js';
import type { Ring } from './unroll.js';

const SLACK = 1e-11;

const at = ([a, b]: Position[], lon: number): Position =>
  a.map((value, k) => value + ((b[k] - value) * (lon - a[0])) / (b[0] - a[0])) as Position;

/** Fills between edges that span a slab of longitude, first cutting it wherever two of them cross. */
function fillSlab(edges: Position[][], west: number, east: number, out: Position[]): void {
  const sides = edges
    .map((edge) => [at(edge, west), at(edge, east)])
    .sort((p, q) => p[0][1] + p[1][1] - q[0][1] - q[1][1]);
  const gap = (k: number, end: number): number => sides[k][end][1] - sides[k - 1][end][1];
  for (let k = 1; k < sides.length; k++) {
    if (Math.min(gap(k, 0), gap(k, 1)) > -SLACK) continue;
    const lon = west + ((east - west) * gap(k, 0)) / (gap(k, 0) - gap(k, 1));
    if (!(lon > west + SLACK && lon < east - SLACK)) continue;
    fillSlab(edges, west, lon, out);
    return fillSlab(edges, lon, east, out);
  }
  for (let k = 1; k < sides.length; k += 2) {
    const [[a, b], [c, d]] = [sides[k], sides[k - 1]];
    if (gap(k, 0) > SLACK) out.push(a, c, d);
    if (gap(k, 1) > SLACK) out.push(a, d, b);
  }
}

/**
 * The corners of triangles that fill open rings by the even-odd rule, a slab of longitude at a time.
 * Slower than earcut and with more triangles, but unmoved by edges that are shared or that cross.
 */
export function trapezoids(rings: readonly Ring[]): Position[] {
  const edges = rings.flatMap((ring) =>
    ring.map((a, i) => [a, ring[(i + 1) % ring.length]].sort((p, q) => p[0] - q[0])),
  );
  const stops = [...new Set(edges.map(([a]) => a[0]).concat(edges.map(([, b]) => b[0])))].sort((a, b) => a - b);
  const out: Position[] = [];
  for (let i = 1; i < stops.length; i++) {
    const spanning = edges.filter(([a, b]) => a[0] <= stops[i - 1] && b[0] >= stops[i]);
    fillSlab(spanning, stops[i - 1], stops[i], out);
  }
  return out;
}
