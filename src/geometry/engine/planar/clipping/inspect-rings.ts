import type { Path } from '../../figure.js';
import { midpoint } from '../plane.js';
import { SegmentIndex } from '../segment-index.js';
import { edgesOf } from './link-rings.js';
import { linkKey, nodePaths } from './node-paths.js';

/**
 * Whether closed rings bound a region that lies on their left: `clean` if they do and nothing meets, `touching` if
 * they do and meet at points only.
 */
export function inspectRings(rings: readonly Path[]): 'clean' | 'touching' | 'faulty' {
  const { paths, crosses, meets } = nodePaths(rings);
  if (crosses || paths.some((ring) => ring.length < 4)) return 'faulty';
  const visits = new Map<number, number>();
  if (meets) {
    const edges = edgesOf(paths);
    if (new Set(edges.map(({ from, to }) => linkKey(from, to))).size < edges.length) return 'faulty';
    for (const { from } of edges) visits.set(from.id, (visits.get(from.id) ?? 0) + 1);
  }
  // The winding beside a ring can change only where it meets another, so one edge speaks for each stretch.
  const index = new SegmentIndex(paths);
  let segment = 0;
  for (const ring of paths) {
    let unchecked = true;
    for (let i = 1; i < ring.length; i++, segment++) {
      const [a, b] = [ring[i - 1], ring[i]];
      unchecked ||= (visits.get(a.id) ?? 0) > 1;
      const middle = midpoint(a, b);
      if (!unchecked || middle.y === a.y || middle.y === b.y) continue;
      if (index.winding(middle, segment) !== (b.y > a.y ? 0 : 1)) return 'faulty';
      unchecked = false;
    }
  }
  return meets ? 'touching' : 'clean';
}
