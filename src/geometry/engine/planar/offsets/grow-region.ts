import { type Path, reversed, withoutRepeats } from '../../figure.js';
import { clipRings } from '../clipping/clip-rings.js';
import { fillDents } from './fill-dents.js';
import { type OffsetStyle, circle, offsetCurve } from './offset-curve.js';

/**
 * The region of `rings` grown by the style's distance, or shrunk if that is negative. A ring may be a line travelled
 * there and back. Round joins may stray `dentDepth` outwards where the boundary is dented.
 */
export function growRegion(rings: Path[], style: OffsetStyle, dentDepth: number): Path[] {
  const reach = Math.abs(style.distance);
  // Shrinking a region is growing the rest of the plane.
  const face = (ring: Path): Path => (style.distance < 0 ? reversed(ring) : ring);
  const outlines = rings.map(face).flatMap((ring): Path[] => {
    const round = style.join === 'rounded';
    const smooth = round
      ? fillDents(
          ring,
          reach,
          dentDepth,
          ({ x, y }) => [x, y, 0],
          () => [0, 0, 1],
        )
      : ring;
    const path = withoutRepeats(smooth);
    if (path.length < 2) return [circle(path[0], reach, style.arcStep)];
    const { curve, turning } = offsetCurve(path, { ...style, distance: reach });
    // The outline of a hole winds once too few round any place that is within reach of all of it. A circle makes up.
    return round && turning < -1 ? [curve, circle(path[0], reach, style.arcStep)] : [curve];
  });
  return clipRings('Union', outlines.map(face));
}
