import { type Figure, type Path, vertex } from '../figure.js';
import { SegmentIndex } from './segment-index.js';

/** Gives each vertex that lacks a z or an m the one at the nearest place on the `sources` that have them. */
export function carryValues(paths: Path[], sources: readonly Figure[]): Path[] {
  for (const [field, has] of [
    ['z', 'hasZ'],
    ['m', 'hasM'],
  ] as const) {
    const known = sources.flatMap((source) => (source[has] ? source.paths : []));
    if (!known.length) continue;
    let index: SegmentIndex | undefined;
    paths = paths.map((path) =>
      path.map((point) => {
        if (!Number.isNaN(point[field])) return point;
        const filled = vertex(point.x, point.y, point.z, point.m);
        filled[field] = (index ??= new SegmentIndex(known)).nearest(point)[field];
        return filled;
      }),
    );
  }
  return paths;
}
