import type { Path } from '../../figure.js';
import { boxOf } from '../plane.js';
import { linkRings, ringOf } from './link-rings.js';
import { nodeFully } from './node-paths.js';
import { RingGraph } from './ring-graph.js';

const RULES = {
  Union: (a: number, b: number) => a > 0 || b > 0,
  Intersection: (a: number, b: number) => a > 0 && b > 0,
  Difference: (a: number, b: number) => a > 0 && b <= 0,
  Xor: (a: number, b: number) => a > 0 !== b > 0,
};

/** More regions than this are united in groups, so that edges deep inside the union go before they are crossed. */
const REGIONS_A_PASS = 12;

function overlay(subject: Path[], clip: Path[], inside: (a: number, b: number) => boolean): Path[] {
  const paths = nodeFully([...subject, ...clip]);
  const graph = new RingGraph([paths.slice(0, subject.length), paths.slice(subject.length)]);
  return linkRings(graph.outline(inside)).map(ringOf);
}

/** Combines two regions, each being where its closed rings wind counter-clockwise more often than clockwise. */
export function clipRings(operation: keyof typeof RULES, subject: Path[], clip: Path[] = []): Path[] {
  return overlay(subject, clip, RULES[operation]);
}

/** All that a ring winds round, in either direction. */
export function fillRing(ring: Path): Path[] {
  return overlay([ring], [], (winding) => winding !== 0);
}

/** The union of regions whose rings have the inside on their left. */
export function uniteRegions(regions: Path[][]): Path[] {
  const filled = regions.filter((rings) => rings.length);
  if (filled.length < 2) return filled[0] ?? [];

  function unite(items: { rings: Path[]; x: number; y: number }[]): Path[] {
    if (items.length <= REGIONS_A_PASS)
      return clipRings(
        'Union',
        items.flatMap((item) => item.rings),
      );
    const [xmin, ymin, xmax, ymax] = boxOf([items]);
    const axis = xmax - xmin > ymax - ymin ? 'x' : 'y';
    items.sort((a, b) => a[axis] - b[axis]);
    const parts = [0, 1, 2, 3].map((i) => items.slice((items.length * i) >> 2, (items.length * (i + 1)) >> 2));
    return clipRings('Union', parts.flatMap(unite));
  }

  return unite(filled.map((rings) => ({ rings, x: rings[0][0].x, y: rings[0][0].y })));
}
