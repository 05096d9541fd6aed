import { type Path, between, samePlace, withoutRepeats } from '../../figure.js';
import { type Node, nodePaths } from '../clipping/node-paths.js';
import { distance, distanceToSegment, midpoint, toleranceOf } from '../plane.js';
import { SegmentIndex } from '../segment-index.js';
import { type OffsetStyle, offsetCurve } from './offset-curve.js';

/** An edge of the raw curve: at its full distance from the line, nearer, or a mere link at an inner corner. */
type Kind = 'clear' | 'near' | 'link';

/** A closed path opened in the middle of its longest segment, where no join can reach over the ends. */
function startAtLongest(ring: Path): Path {
  const lengths = ring.slice(1).map((point, i) => distance(ring[i], point));
  const longest = lengths.reduce((best, length, i) => (length > lengths[best] ? i : best), 0);
  const middle = between(ring[longest], ring[longest + 1], 0.5);
  return [middle, ...ring.slice(longest + 1), ...ring.slice(1, longest + 1), middle];
}

/** The edges that are left when every loop that holds a link, and lies mostly too near the line, is cut out. */
function skipLoops(nodes: Node[], kinds: Kind[]): number[] {
  const sums = [{ length: 0, clear: 0, links: 0 }];
  kinds.forEach((kind, i) => {
    const [{ length, clear, links }, step] = [sums[i], distance(nodes[i], nodes[i + 1])];
    sums.push({
      length: length + step,
      clear: clear + (kind === 'clear' ? step : 0),
      links: links + +(kind === 'link'),
    });
  });
  const lastVisit = new Map(nodes.map((node, i) => [node.id, i]));
  const steps: number[] = [];
  for (let i = 0; i < kinds.length; i++) {
    const again = lastVisit.get(nodes[i].id)!;
    const [from, to] = [sums[i], sums[again]];
    const isWhole = again - i === kinds.length && to.clear > 0;
    if (!isWhole && to.links > from.links && to.clear - from.clear < (to.length - from.length) / 10) i = again;
    if (i < kinds.length) steps.push(i);
  }
  return steps;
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
  const steps = skipLoops(nodes, kinds);
  const parts: Node[][] = [[]];
  for (let start = 0, end = 1; start < steps.length; start = end++) {
    const isClear = (step: number): boolean => kinds[steps[step]] === 'clear';
    while (end < steps.length && isClear(end) === isClear(start)) end++;
    const run = steps.slice(start, end);
    // A link that is in no loop marks a stretch with no room for the offset.
    if (run.some((i) => kinds[i] === 'link')) parts.push([]);
    else for (const i of run) parts.at(-1)!.push(...(parts.at(-1)!.length ? [] : [nodes[i]]), nodes[i + 1]);
  }
  return parts.filter((part) => part.length > 1).map((part) => part.map(restore));
}
