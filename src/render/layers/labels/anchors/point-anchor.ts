import type { Vec3 } from '../../../../core/ellipsoid.js';
import type { Anchor } from './anchor.js';
import { ScreenBox } from '../declutter/box-grid.js';
import { Spot } from '../label.js';
import type { LabelViewport } from '../label-viewport.js';
import type { SceneLabel } from '../scene-label.js';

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
  protected abstract update(viewport: LabelViewport): boolean;
  /** The way it faces, in world axes. */
  protected abstract direction(viewport: LabelViewport): Vec3 | null;

  locate(label: SceneLabel, viewport: LabelViewport, spot: Spot): boolean {
    if (!this.update(viewport) || !viewport.project(this.x, this.y, this.z, spot)) return false;
    spot.radiusX = this.radiusX;
    spot.radiusY = this.radiusY;
    spot.room = Infinity;
    if (label.placement.follows) viewport.aim(spot, [0, 0, 0], this.direction(viewport) ?? [0, 0, 0]);
    return true;
  }

  outline(label: SceneLabel, viewport: LabelViewport, add: (box: ScreenBox) => void): void {
    if (!this.locate(label, viewport, scratch) || !viewport.holds(scratch, -this.radiusX, -this.radiusY)) return;
    add(new ScreenBox(null, label.feature).set(scratch.x, scratch.y, this.radiusX, this.radiusY));
  }
}
