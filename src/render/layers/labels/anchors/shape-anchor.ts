import type { Vec3 } from '../../../../core/ellipsoid.js';
import type { Anchor } from './anchor.js';
import type { ScreenBox } from '../declutter/box-grid.js';
import { MeasuredLine, type DrawnShape } from './measured-line.js';
import type { Spot } from '../label.js';
import type { LabelViewport } from '../label-viewport.js';
import type { SceneLabel } from '../scene-label.js';

/** A label goes home only once it would be this many pixels clear of the view's edge, so that it does not hop. */
const HOMECOMING = 24;

/**
 * Ties a label to a line or a polygon: at its home in the middle if that is in view, else at some place that is.
 * The place is fixed to the ground, so the label moves with the map until it is about to leave the view.
 */
export abstract class ShapeAnchor<Place extends { point: Vec3 }> implements Anchor {
  #home?: Place | null;
  #current: Place | null = null;
  #lines?: MeasuredLine[];
  #terrainVersion?: number;

  constructor(protected readonly shape: DrawnShape) {}

  protected abstract findHome(label: SceneLabel, viewport: LabelViewport): Place | null;
  /** The best place in view. */
  protected abstract search(label: SceneLabel, viewport: LabelViewport, home: Place): Place | null;
  /** Puts a place on the terrain again. */
  protected abstract relift(place: Place, viewport: LabelViewport): void;
  /** Completes a spot that has its x and y. False if the label does not fit the shape. */
  protected abstract describe(place: Place, label: SceneLabel, viewport: LabelViewport, spot: Spot): boolean;

  protected lines(viewport: LabelViewport): MeasuredLine[] {
    return (this.#lines ??= MeasuredLine.of(this.shape, viewport.world));
  }

  locate(label: SceneLabel, viewport: LabelViewport, spot: Spot, search: boolean): boolean {
    if (this.#home === undefined) this.#current = this.#home = this.findHome(label, viewport);
    else if (this.#terrainVersion !== viewport.terrainVersion) {
      for (const place of [this.#home, this.#current]) if (place) this.relift(place, viewport);
    }
    this.#terrainVersion = viewport.terrainVersion;
    const before = this.#current;
    if (!this.#home || !before) return false;
    const place = (this.#current = search ? this.#choose(this.#home, before, label, viewport, spot) : before);
    if (place !== before) label.opacity = 0;
    const { point } = place;
    return viewport.project(point[0], point[1], point[2], spot) && this.describe(place, label, viewport, spot);
  }

  #choose(home: Place, current: Place, label: SceneLabel, viewport: LabelViewport, spot: Spot): Place {
    const insetX = Math.min(label.width / 2, viewport.width / 4);
    const insetY = Math.min(label.height, viewport.height / 4);
    const within = ({ point }: Place, x: number, y: number): boolean =>
      viewport.project(point[0], point[1], point[2], spot) && viewport.holds(spot, x, y);
    const slack = current === home || label.state === 'hidden' ? 0 : HOMECOMING;
    if (within(home, insetX + slack, insetY + slack)) return home;
    if (current !== home && within(current, insetX, insetY)) return current;
    const found = this.search(label, viewport, home);
    return found && (within(found, insetX, insetY) || !within(current, 0, 0)) ? found : current;
  }

  outline(label: SceneLabel, viewport: LabelViewport, add: (box: ScreenBox) => void): void {
    for (const line of this.lines(viewport)) line.outline(viewport, label.feature, this.shape.radius, add);
  }
}
