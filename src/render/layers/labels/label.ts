import { ScreenBox } from './declutter/box-grid.js';
import type { LabelLayout } from './label-layout.js';

/** Where a label's anchor is on screen, in CSS pixels. */
export class Spot {
  x = 0.5;
  y = 0.5;
  /** Along the line of sight; 1 on a flat map. */
  depth = 0.5;
  /** The direction of the line or track there. */
  cos = 0.5;
  sin = 0.5;
  /** Half the size of the feature's symbol. */
  radiusX = 0.5;
  radiusY = 0.5;
  /** How far the label's centre may stray and stay in its polygon. */
  room = Infinity;
  /** The anchor in world coordinates. */
  readonly world = new Float64Array(3);
}

/** A line must lean this far past the vertical before its label turns over. */
const FLIP_SLACK = 0.1;

/** One text for one feature, as decluttering sees it. */
export class Label {
  /** `held` keeps its room but is not drawn until every label that outranks it has had its turn. */
  state: 'hidden' | 'held' | 'shown' = 'hidden';
  /** Lower wins. */
  priority: number;
  text = '';
  /** Until `measured`, the least that they can be. */
  width = 0;
  height = 0;
  measured = false;
  /** An index into the placement's sides. */
  side = 0;
  /** How much it covers of what it should avoid. */
  cost = 0;
  flipped = false;
  /** Made when it is first placed. */
  box: ScreenBox | null = null;
  symbolBox: ScreenBox | null = null;

  constructor(
    public feature: object,
    readonly placement: LabelLayout,
  ) {
    this.priority = placement.priority;
  }

  /** Writes its box on one side of a spot. False if that would take it out of its polygon. */
  boxAt(spot: Spot, side: number, box: ScreenBox): boolean {
    const { placement } = this;
    const sideX = placement.sides[side][0];
    const sideY = placement.sides[side][1];
    const halfWidth = this.width / 2;
    const halfHeight = this.height / 2;
    // A corner may come nearer than a side, since most symbols are round.
    const corner = sideX && sideY ? 0.7 : 1;
    let along = sideX * (halfWidth + (spot.radiusX + placement.gap) * corner);
    const across = sideY * (halfHeight + (spot.radiusY + placement.gap) * (placement.follows ? 1 : corner));
    if (side && along * along + across * across > spot.room * spot.room) return false;
    let cos = 1;
    let sin = 0;
    if (placement.follows) {
      if (this.state === 'hidden' || Math.abs(spot.cos) > FLIP_SLACK) this.flipped = spot.cos < 0;
      const sign = this.flipped ? -1 : 1;
      cos = spot.cos * sign;
      sin = spot.sin * sign;
      along *= sign;
    }
    if (placement.angle) {
      const angle = Math.atan2(sin, cos) + placement.angle;
      cos = Math.cos(angle);
      sin = Math.sin(angle);
    }
    const x = spot.x + along * cos - across * sin + placement.offsetX;
    const y = spot.y + along * sin + across * cos + placement.offsetY;
    box.set(x, y, halfWidth, halfHeight, cos, sin);
    return true;
  }

  /** Takes a side of a spot, in boxes that no grid holds yet unless `reuse` is true. */
  settle(spot: Spot, side: number, reuse: boolean): void {
    this.side = side;
    if (!reuse || !this.box) this.box = new ScreenBox(this);
    this.box.soft = this.placement.overlap === 'avoid';
    this.boxAt(spot, side, this.box);
    if (!this.placement.guardsSymbol || !spot.radiusX) return void (this.symbolBox = null);
    if (!reuse || !this.symbolBox) this.symbolBox = new ScreenBox(this, this.feature);
    this.symbolBox.set(spot.x, spot.y, spot.radiusX * 0.7, spot.radiusY * 0.7);
  }
}
