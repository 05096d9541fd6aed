import { type Path, between, samePlace, withoutRepeats } from '../figure.js';
import { type Node, nodePaths } from './node-paths.js';
import { type OffsetStyle, offsetCurve } from './offset-curve.js';
import { distance, distanceToSegment, midpoint, toleranceOf } from './plane.js';
import { SegmentIndex } from './segment-index.js';

/** An edge of the raw curve: at its full distance from the line, nearer, or a mere link at an inner corner. */
type Kind = 'clear' | 'near' | 'link';

/** A closed path opened in the middle of its longest segment, where no join can reach over the ends. */
function startAtLongest(ring: Path): Path {
  const lengths = ring.slice(1).map((point, i) => distance(ring[i], point));
  const longest = lengths.reduce((best, length, i) => (length > lengths[best] ? i : best), 0);
  const middle = between(ring[longest], ring[longest + 1], 0.5);
  return [middle, ...ring.slice(longest + 1), ...ring.slice(1, longest + 1), middle];
}

/** The path moved sideways, without the loops that tight bends make. Where it crosses itself, so does the result. */
export function offsetLine(line: Path, style: OffsetStyle): Path[] {
  let path = withoutRepeats(line);
  if (path.length < 2) return [];
  if (samePlace(path[0], path.at(-1)!)) path = startAtLongest(path);
  const curve = withoutRepeats(offsetCurve(path, style).curve);
  if (!curve.some((point) => point.link)) return [curve];

  // Noding keeps z, which here stands for the place along the raw curve.
  const [nodes] = nodePaths([curve.map(({ x, y }, z) => ({ x, y, z, m: NaN }))]).paths;
  const source = new SegmentIndex([path]);
  const slack = toleranceOf([curve]) + 1e-9 * Math.abs(style.distance);
  const sag = style.join === 'rounded' ? Math.cos(style.arcStep / 2) : 1;
  const kinds = nodes.slice(1).map((to, i): Kind => {
    const raw = Math.min(curve.length - 2, Math.floor((nodes[i].z + to.z) / 2));
    const [a, b] = [curve[raw], curve[raw + 1]];
    if (a.link || b.link) return 'link';
    const full = a.source === b.source ? distanceToSegment(a.source, a, b) : Math.abs(style.distance);
    return source.reaches(midpoint(nodes[i], to), full * sag - slack) ? 'near' : 'clear';
  });

  const restore = (node: Node): Path[number] => {
    const raw = Math.min(curve.length - 2, Math.floor(node.z));
    return between(curve[raw], curve[raw + 1], node.z - raw, node);
  };
  const parts: Node[][] = [[nodes[0]]];
  for (let start = 0; start < kinds.length;) {
    let end = start + 1;
    if (kinds[start] === 'clear') parts.at(-1)!.push(nodes[end]);
    else {
      while (end < kinds.length && kinds[end] !== 'clear') end++;
      const lastVisit = new Map(nodes.slice(start, end + 1).map((node, i) => [node.id, start + i]));
      const steps: number[] = [];
      for (let i = lastVisit.get(nodes[start].id)!; i < end; i = lastVisit.get(nodes[i + 1].id)!) steps.push(i);
      if (steps.some((i) => kinds[i] === 'link')) parts.push([nodes[end]]);
      else if (!steps.length) parts.at(-1)!.at(-1)!.added = false;
      else for (const i of steps) parts.at(-1)!.push(nodes[i + 1]);
    }
    start = end;
  }
  return parts.filter((part) => part.length > 1).map((part) => part.map(restore));
}
