import { type AnyGeometry, Geometry, type GeometryInput } from '../../shapes/index.js';
import { checkNotNegative, checkOptions } from '../checks.js';
import type { Path } from '../figure.js';
import { mapPaths } from '../map-paths.js';
import { distanceToSegment, pathLength, signedArea } from '../planar/plane.js';

export interface GeneralizeOptions {
  /** Drop rings that are left with no area, and paths no longer than the deviation. */
  removeDegenerateParts?: boolean;
}

function douglasPeucker(path: Path, deviation: number): Path {
  const kept = new Uint8Array(path.length);
  kept[0] = kept[path.length - 1] = 1;
  const ranges = [[0, path.length - 1]];
  while (ranges.length) {
    const [first, last] = ranges.pop()!;
    const middle = (first + last) / 2;
    let [farthest, most] = [0, deviation];
    for (let i = first + 1; i < last; i++) {
      const gap = distanceToSegment(path[i], path[first], path[last]);
      // Ties go to the middle, or a regular zigzag would take quadratic time.
      const tied = farthest && gap === most && Math.abs(i - middle) < Math.abs(farthest - middle);
      if (gap > most || tied) [farthest, most] = [i, gap];
    }
    if (!farthest) continue;
    kept[farthest] = 1;
    ranges.push([first, farthest], [farthest, last]);
  }
  return path.filter((_, i) => kept[i]);
}

/** Removes vertices by the Douglas-Peucker method, straying at most `maxDeviation` coordinate units. */
export function generalize(geometry: GeometryInput, maxDeviation: number, options?: GeneralizeOptions): AnyGeometry {
  checkNotNegative(maxDeviation, 'maxDeviation');
  const { removeDegenerateParts } = checkOptions(options);
  return mapPaths(Geometry.from(geometry), (path, isRing) => {
    const kept = douglasPeucker(path, maxDeviation);
    if (removeDegenerateParts && (isRing ? !signedArea(kept) : pathLength(kept) <= maxDeviation)) return null;
    // GeoJSON and WKT want four positions even in a ring that has collapsed.
    while (isRing && kept.length < 4) kept.push(kept[0]);
    return kept;
  });
}
