import type { Vec3 } from '../../core/ellipsoid.js';
import type { Anchor } from './anchor.js';
import { Box } from './box-grid.js';
import { Spot } from './label.js';
import type { Lens } from './lens.js';
import type { SceneLabel } from './scene-label.js';

const scratch = new Spot();

/** Ties a label to something that is at one place at a time. */
export abstract class PointAnchor implements Anchor {
  /** In world coordinates. */
  protected x = NaN;
  protected y = NaN;
  protected z = NaN;
  /** Half its symbol's size in pixels. */
  protected radiusX = 0.5;
  protected radiusY = 0.5;

  /** Brings the fields up to date. False if it has no place now. */
  protected abstract update(lens: Lens): boolean;
  /** The way it faces, in world axes. */
  protected abstract direction(lens: Lens): Vec3 | null;

  locate(label: SceneLabel, lens: Lens, spot: Spot): boolean {
    if (!this.update(lens) || !lens.project(this.x, this.y, this.z, spot)) return false;
    spot.radiusX = this.radiusX;
    spot.radiusY = this.radiusY;
    spot.room = Infinity;
    if (label.placement.follows) lens.aim(spot, [0, 0, 0], this.direction(lens) ?? [0, 0, 0]);
    return true;
  }

  outline(label: SceneLabel, lens: Lens, add: (box: Box) => void): void {
    if (!this.locate(label, lens, scratch) || !lens.holds(scratch, -this.radiusX, -this.radiusY)) return;
    add(new Box(null, label.feature).set(scratch.x, scratch.y, this.radiusX, this.radiusY));
  }
}
