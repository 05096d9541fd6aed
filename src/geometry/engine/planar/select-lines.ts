import type { Figure, Path } from '../figure.js';
import { edgesOf } from './clipping/link-rings.js';
import { type Node, linkKey, nodePaths } from './clipping/node-paths.js';
import { midpoint } from './plane.js';
import { SegmentIndex } from './segment-index.js';

/** Where an edge lies: in an area, along a line or a boundary, or clear of the figure. */
export type EdgeLocation = 'inside' | 'along' | 'outside';

/** The stretches of a path whose edges pass `keep`, without the nodes that were added in mid-stretch. */
export function stretches(path: readonly Node[], keep: (from: Node, to: Node) => boolean): Node[][] {
  const runs: Node[][] = [];
  let run: Node[] | null = null;
  for (let i = 1; i < path.length; i++) {
    if (!keep(path[i - 1], path[i])) run = null;
    else if (!run) runs.push((run = [path[i - 1], path[i]]));
    else if (path[i - 1].added) run[run.length - 1] = path[i];
    else run.push(path[i]);
  }
  return runs;
}

/** Tells where the edges of other paths, noded with `paths`, lie. Asked in order along a path, it seldom searches. */
export function edgeLocator(paths: Node[][], isArea: boolean): (from: Node, to: Node) => EdgeLocation {
  const links = new Set(edgesOf(paths).map(({ from, to }) => linkKey(from, to)));
  const ids = new Set(paths.flat().map((node) => node.id));
  const index = isArea ? new SegmentIndex(paths) : null;
  let reached = -1;
  let inside = false;
  return (from, to) => {
    if (links.has(linkKey(from, to))) return 'along';
    if (index && (from.id !== reached || ids.has(from.id))) inside = index.winding(midpoint(from, to)) !== 0;
    reached = to.id;
    return inside ? 'inside' : 'outside';
  };
}

/** The stretches of `lines` that the figure covers, or those it does not, in their own order and direction. */
export function selectLines(lines: Path[], figure: Figure, covered: boolean): Path[] {
  const { paths } = nodePaths([...lines, ...figure.paths], lines.length);
  const locate = edgeLocator(paths.slice(lines.length), figure.dimension === 2);
  const keep = (from: Node, to: Node): boolean => (locate(from, to) !== 'outside') === covered;
  return paths.slice(0, lines.length).flatMap((path) => stretches(path, keep));
}

/** The same lines with every stretch that is travelled twice kept once. */
export function dissolveLines(lines: Path[]): Path[] {
  const seen = new Set<number>();
  const isNew = (from: Node, to: Node): boolean => {
    const key = linkKey(from, to);
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  };
  return nodePaths(lines).paths.flatMap((path) => stretches(path, isNew));
}
