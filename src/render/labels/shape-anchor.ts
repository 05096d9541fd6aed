import type { Vec3 } from '../../core/ellipsoid.js';
import type { Anchor } from './anchor.js';
import type { Box } from './box-grid.js';
import { Course, type Shape } from './course.js';
import type { Spot } from './label.js';
import type { Lens } from './lens.js';
import type { SceneLabel } from './scene-label.js';

/** A label goes home only once it would be this many pixels clear of the view's edge, so that it does not hop. */
const HOMECOMING = 24;

/**
 * Ties a label to a line or a polygon: at its home in the middle if that is in view, else at some place that is.
 * The place is fixed to the ground, so the label moves with the map until it is about to leave the view.
 */
export abstract class ShapeAnchor<Place extends { point: Vec3 }> implements Anchor {
  #home?: Place | null;
  #current: Place | null = null;
  #courses?: Course[];
  #terrainVersion?: number;

  constructor(protected readonly shape: Shape) {}

  protected abstract findHome(label: SceneLabel, lens: Lens): Place | null;
  /** The best place in view. */
  protected abstract search(label: SceneLabel, lens: Lens, home: Place): Place | null;
  /** Puts a place on the terrain again. */
  protected abstract relift(place: Place, lens: Lens): void;
  /** Completes a spot that has its x and y. False if the label does not fit the shape. */
  protected abstract describe(place: Place, label: SceneLabel, lens: Lens, spot: Spot): boolean;

  protected courses(lens: Lens): Course[] {
    return (this.#courses ??= Course.of(this.shape, lens.world));
  }

  locate(label: SceneLabel, lens: Lens, spot: Spot, search: boolean): boolean {
    if (this.#home === undefined) this.#current = this.#home = this.findHome(label, lens);
    else if (this.#terrainVersion !== lens.terrainVersion) {
      for (const place of [this.#home, this.#current]) if (place) this.relift(place, lens);
    }
    this.#terrainVersion = lens.terrainVersion;
    const before = this.#current;
    if (!this.#home || !before) return false;
    const place = (this.#current = search ? this.#choose(this.#home, before, label, lens, spot) : before);
    if (place !== before) label.opacity = 0;
    const { point } = place;
    return lens.project(point[0], point[1], point[2], spot) && this.describe(place, label, lens, spot);
  }

  #choose(home: Place, current: Place, label: SceneLabel, lens: Lens, spot: Spot): Place {
    const insetX = Math.min(label.width / 2, lens.width / 4);
    const insetY = Math.min(label.height, lens.height / 4);
    const within = ({ point }: Place, x: number, y: number): boolean =>
      lens.project(point[0], point[1], point[2], spot) && lens.holds(spot, x, y);
    const slack = current === home || label.state === 'hidden' ? 0 : HOMECOMING;
    if (within(home, insetX + slack, insetY + slack)) return home;
    if (current !== home && within(current, insetX, insetY)) return current;
    const found = this.search(label, lens, home);
    return found && (within(found, insetX, insetY) || !within(current, 0, 0)) ? found : current;
  }

  outline(label: SceneLabel, lens: Lens, add: (box: Box) => void): void {
    for (const course of this.courses(lens)) course.outline(lens, label.feature, this.shape.radius, add);
  }
}
