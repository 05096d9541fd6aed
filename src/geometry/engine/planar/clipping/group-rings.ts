import Flatbush from 'flatbush';
import type { XY } from '../../figure.js';
import { boxOf, midpoint, signedArea, windingStep } from '../plane.js';

function encloses(ring: readonly XY[], point: XY): boolean {
  let winding = 0;
  for (let i = 1; i < ring.length; i++) winding += windingStep(point, ring[i - 1], ring[i]);
  return winding !== 0;
}

/**
 * The indexes of rings that do not cross, as `[outer, ...holes][]`. Clockwise rings are the holes. With `strays`,
 * some of them may lie in no outer ring, and are left out.
 */
export function groupRings(rings: readonly (readonly XY[])[], strays = false): number[][] {
  const areas = rings.map(signedArea);
  const groups = areas.flatMap((area, ring) => (area > 0 ? [[ring]] : []));
  if (!groups.length || groups.length === rings.length) return groups;
  const tree = new Flatbush(groups.length);
  for (const [outer] of groups) tree.add(...boxOf([rings[outer]]));
  tree.finish();
  rings.forEach((hole, index) => {
    if (areas[index] >= 0) return;
    // Rings touch only at vertices, so the middle of an edge is clear of the others.
    const point = midpoint(hole[0], hole[1]);
    const larger = tree
      .search(point.x, point.y, point.x, point.y)
      .map((group) => groups[group])
      .filter(([outer]) => areas[outer] > -areas[index] * (strays ? 1 + 1e-9 : 1))
      .sort((a, b) => areas[a[0]] - areas[b[0]]);
    larger.find(([outer], i) => (!strays && i === larger.length - 1) || encloses(rings[outer], point))?.push(index);
  });
  return groups;
}
