import { addToGroup } from '../../../../core/add-to-group.js';
import { ScreenBox, BoxGrid } from './box-grid.js';
import type { Label, Spot } from '../label.js';

/** The view, and the features in it that labels keep off. */
export interface Surroundings {
  readonly width: number;
  readonly height: number;
  addObstacles(grid: BoxGrid): void;
  /** The cost of lying within other features: Infinity where that is excluded. */
  interiorCost(label: Label, box: ScreenBox): number;
}

/** A newcomer needs this much more room than a label needs to stay, so that nothing blinks at a near miss. */
const MARGIN = 4;
/** The cost of pushing out a lesser label: any free side is better, and covering anything is worse. */
const EVICTION = 1e-3;
/** The cost of crossing the view's edge: too little to move a label that is placed, or one that is static. */
const CUT_OFF = 0.5;
/** The least cost of covering something. */
export const COVERING = 1;
/** The cost of a square pixel of something excluded, for a label that is never removed. */
const TRESPASS = 100;

const isPermanent = ({ placement }: Label): boolean =>
  placement.deconfliction === 'none' || placement.deconfliction === 'dynamicNeverRemove';

/** What is taken on screen, and what each side of an anchor would cost a label. */
export class Occupancy {
  /** Of the side that was last found or tried. */
  cost = 0;
  readonly #grid = new BoxGrid();
  readonly #twins = new Map<string, Label[]>();
  /** The label being tried, its box, and the clearance that it needs. */
  #label!: Label;
  readonly #trial = new ScreenBox();
  #margin = 0;
  #blocker: ScreenBox | null = null;

  constructor(readonly around: Surroundings) {}

  clear(): void {
    this.#grid.clear(this.around.width, this.around.height);
    this.#twins.clear();
    this.around.addObstacles(this.#grid);
  }

  /** Whether a placed label may stay on its side. */
  keeps(label: Label, spot: Spot): boolean {
    return this.#costAt(label, spot, label.side, 0) < Infinity;
  }

  /** The cheapest side that the label may take, or -1. */
  bestSide(label: Label, spot: Spot): number {
    const { deconfliction, sides } = label.placement;
    let best = 0;
    this.#blocker = null;
    let least = this.#costAt(label, spot, 0, MARGIN);
    // A static label moves only for what is to be avoided.
    const moves = deconfliction === 'static' ? least >= COVERING && least < Infinity : deconfliction !== 'none';
    for (let side = 1; moves && least > 0 && side < sides.length; side++) {
      const cost = this.#costAt(label, spot, side, MARGIN);
      if (cost >= least) continue;
      least = cost;
      best = side;
    }
    this.cost = least;
    return least < Infinity ? best : -1;
  }

  /** After `bestSide` found none: a label's box that was in the way. Features' boxes do not outlast the frame. */
  get blocker(): ScreenBox | null {
    return this.#blocker?.label ? this.#blocker : null;
  }

  /** Whether one box is enough to keep a static label out. */
  blocks(blocker: ScreenBox, label: Label, spot: Spot): boolean {
    if (label.placement.deconfliction !== 'static') return false;
    this.#label = label;
    this.#margin = MARGIN;
    return label.boxAt(spot, 0, this.#trial) && this.#trial.meets(blocker, MARGIN) && this.#weigh(blocker);
  }

  /** Takes room, hiding lesser labels that are in the way. While `following`, labels come best first, so none are. */
  take(label: Label, spot: Spot, side: number, following: boolean): void {
    label.settle(spot, side, following);
    label.cost = this.cost;
    const { box, symbolBox, text } = label;
    this.#label = label;
    if (label.placement.duplicateDistance) {
      for (const twin of this.#twinsNear(label, box!, 0)) twin.state = 'hidden';
      addToGroup(this.#twins, text, label);
    }
    if (!following) this.#grid.some(box!, 0, this.#evict);
    if (!following && symbolBox) {
      this.#grid.some(symbolBox, 0, (other) => symbolBox.meets(other, -MARGIN) && this.#evict(other));
    }
    // Even a label that may be covered is listed, so that one that outranks it can find it.
    this.#grid.add(box!);
    if (symbolBox) this.#grid.add(symbolBox);
  }

  #costAt(label: Label, spot: Spot, side: number, margin: number): number {
    const box = this.#trial;
    const { width, height } = this.around;
    const { duplicateDistance, deconfliction } = label.placement;
    this.#label = label;
    this.#margin = margin;
    this.cost = 0;
    if (!label.boxAt(spot, side, box)) return Infinity;
    const beyondX = Math.abs(box.x - width / 2) - width / 2;
    const beyondY = Math.abs(box.y - height / 2) - height / 2;
    if (!(beyondX < box.reachX && beyondY < box.reachY)) return Infinity;
    if (duplicateDistance && this.#twinsNear(label, box, margin).some((twin) => twin.priority <= label.priority))
      return Infinity;
    if (deconfliction === 'none') return 0;
    if (this.#grid.some(box, margin, this.#weigh)) return Infinity;
    if (beyondX > -box.reachX || beyondY > -box.reachY) this.cost += CUT_OFF;
    const within = this.around.interiorCost(label, box);
    return (this.cost += within === Infinity && isPermanent(label) ? TRESPASS * label.width * label.height : within);
  }

  /** Whether a box in the grid concerns the label being tried. Boxes that were left behind do not. */
  #counts(other: ScreenBox): boolean {
    const holder = other.label;
    if (other.feature === this.#label.feature || holder === this.#label) return false;
    return !holder || (holder.state !== 'hidden' && (holder.box === other || holder.symbolBox === other));
  }

  /** Adds the cost of meeting a box, or gives true if that rules the side out. */
  readonly #weigh = (other: ScreenBox): boolean => {
    const label = this.#label;
    const holder = other.label;
    if (!this.#counts(other) || holder?.placement.overlap === 'allow') return false;
    // Labels stand close to symbols, and two points may share a place, so a symbol's margin lies inside it.
    if (holder && other.feature && !this.#trial.meets(other, this.#margin - MARGIN)) return false;
    if (holder && holder.priority > label.priority) this.cost += EVICTION;
    else if (other.soft) this.cost += COVERING + this.#trial.overlap(other);
    else if (isPermanent(label)) this.cost += TRESPASS * (COVERING + this.#trial.overlap(other));
    else return !!(this.#blocker = other);
    return false;
  };

  readonly #evict = (other: ScreenBox): boolean => {
    const { placement, priority, box } = this.#label;
    const holder = other.label;
    if (holder?.box !== other || holder.priority <= priority || isPermanent(holder) || !this.#counts(other))
      return false;
    if (placement.overlap === 'exclude') holder.state = 'hidden';
    else if (placement.overlap === 'avoid') holder.cost += COVERING + other.overlap(box!);
    return false;
  };

  #twinsNear(label: Label, { x, y }: ScreenBox, margin: number): Label[] {
    const { duplicateDistance, duplicateScope } = label.placement;
    return (this.#twins.get(label.text) ?? []).filter(
      (twin) =>
        twin !== label &&
        twin.state !== 'hidden' &&
        twin.placement.duplicateScope === duplicateScope &&
        Math.hypot(twin.box!.x - x, twin.box!.y - y) < duplicateDistance + margin,
    );
  }
}
