import { Box, BoxGrid } from './box-grid.js';
import { Spot, type Label } from './label.js';

/** What decluttering needs to know of the scene. */
export interface Stage<T extends Label> {
  readonly width: number;
  readonly height: number;
  /** Finds a label's anchor now. With `search`, a line or polygon may look for a part of it that is in view. */
  locate(label: T, spot: Spot, search: boolean): boolean;
  /** A quick likeness of a hidden candidate, with its spot: null if that is out of sight, undefined if there is none. */
  standIn?(index: number, spot: Spot): Label | null | undefined;
  /** Gives it its true size. */
  measure(label: T): void;
  /** The costly tests, made only for a label that has room. One that is to be `shown` gets ready to be drawn. */
  admit(label: T, spot: Spot, shown: boolean): boolean;
  /** Adds the features that labels keep off. */
  addObstacles(grid: BoxGrid): void;
  /** The cost of lying within other features: Infinity where that is excluded. */
  interiorCost(label: Label, box: Box): number;
}

/** A newcomer needs this much more room than a label needs to stay, so that nothing blinks at a near miss. */
const MARGIN = 4;
/** The cost of pushing out a lesser label: any free side is better, and covering anything is worse. */
const EVICTION = 1e-3;
/** The cost of crossing the view's edge: too little to move a label that is placed, or one that is static. */
const CUT_OFF = 0.5;
/** The cost of a square pixel of something excluded, for a label that is never removed. */
const TRESPASS = 100;

/** How many of the quickest rejections pass between looks at the clock. */
const CHECK_EVERY = 256;

const isPermanent = ({ placement }: Label): boolean =>
  placement.deconfliction === 'none' || placement.deconfliction === 'dynamicNeverRemove';

/**
 * Decides which labels show, and where. Placed labels are followed in every frame. The rest are tried in turn, for as
 * long as a frame can spare, and push out only labels of a lesser priority: so a frame's cost does not grow with the
 * number of candidates, and among equals whoever is there stays.
 */
export class Declutter<T extends Label> {
  /** Held and shown labels. */
  placed: T[] = [];
  /** Whether every candidate has been tried since the last change. */
  finished = true;

  #candidates: readonly T[] = [];
  #cursor = 0;
  /** Whether the scene has changed since the cursor left the first candidate. */
  #stale = false;
  readonly #stage: Stage<T>;
  readonly #grid = new BoxGrid();
  readonly #twins = new Map<string, T[]>();
  readonly #spot = new Spot();
  readonly #trial = new Box();
  /** Whether a label may be listed twice, having been pushed out and placed again in one sweep. */
  #readmitted = false;
  #label!: Label;
  #cost = 0;
  #blocker: Box | null = null;
  /** By candidate. A wrong one costs only time. */
  #blockers: (Box | null)[] = [];

  constructor(stage: Stage<T>) {
    this.#stage = stage;
  }

  /** Sets every label there is, best first. */
  setCandidates(candidates: readonly T[]): void {
    this.#candidates = candidates;
    this.#blockers = candidates.map((_, i) => this.#blockers[i] ?? null);
    this.finished = false;
    this.#stale = true;
  }

  /** Starts again from the best candidate. */
  rewind(): void {
    this.#cursor = 0;
  }

  /** Follows the placed labels after a change, and drops those that now collide or are out of sight. */
  follow(): void {
    const stage = this.#stage;
    const spot = this.#spot;
    this.finished = false;
    this.#stale = true;
    this.#grid.clear(stage.width, stage.height);
    this.#twins.clear();
    stage.addObstacles(this.#grid);
    // The sort is stable, so the older of two equals comes first.
    const placed = this.placed.sort((a, b) => a.priority - b.priority);
    for (const label of placed) {
      if (label.state === 'hidden') continue;
      let side = -1;
      if (stage.locate(label, spot, false)) {
        if (!label.measured) stage.measure(label);
        const cost = this.#costAt(label, label.side, 0);
        side = cost < Infinity ? label.side : this.#bestSide(label);
        label.cost = this.#cost;
      }
      if (side < 0) label.state = 'hidden';
      else this.#place(label, side, true);
    }
    this.#tidy();
  }

  /** Tries candidates until all have had their turn, or `outOfTime`, which is asked now and then, says to stop. */
  sweep(outOfTime: () => boolean): void {
    const candidates = this.#candidates;
    if (this.finished) return;
    if (this.#cursor >= candidates.length) this.#cursor = 0;
    if (!this.#cursor) this.#stale = false;
    for (let effort = 0; this.#cursor < candidates.length;) {
      const standIn = this.#stage.standIn?.(this.#cursor, this.#spot);
      const label = candidates[this.#cursor++];
      if (standIn === null || (standIn && this.#hopeless(standIn, this.#cursor - 1))) effort += 1;
      else effort += (label.state === 'hidden' ? this.#try(label) : this.#review(label)) ? CHECK_EVERY : 8;
      if (effort < CHECK_EVERY) continue;
      if (outOfTime()) break;
      effort = 0;
    }
    this.finished = this.#cursor >= candidates.length && !this.#stale;
    this.#tidy();
  }

  #tidy(): void {
    if (this.#readmitted) this.placed = [...new Set(this.placed)];
    this.#readmitted = false;
    this.placed = this.placed.filter((label) => label.state !== 'hidden');
  }

  /** Whether a stand-in has no room. What was in its way last time nearly always still is. */
  #hopeless(label: Label, index: number): boolean {
    const blocker = this.#blockers[index];
    this.#label = label;
    const isStatic = label.placement.deconfliction === 'static';
    if (
      isStatic &&
      blocker &&
      label.boxAt(this.#spot, 0, this.#trial) &&
      this.#trial.meets(blocker, MARGIN) &&
      this.#weigh(blocker)
    )
      return true;
    this.#blocker = null;
    const hopeless = this.#bestSide(label) < 0;
    // Only a static label is decided by one box, and only labels' boxes are kept up to date.
    const found = this.#blocker as Box | null;
    this.#blockers[index] = hopeless && isStatic && found?.label ? found : null;
    return hopeless;
  }

  /** Says whether it did costly work. */
  #try(label: T): boolean {
    const stage = this.#stage;
    const spot = this.#spot;
    if (!stage.locate(label, spot, true)) return label.placement.kind !== 'point';
    if (!(spot.x >= 0 && spot.y >= 0 && spot.x <= stage.width && spot.y <= stage.height)) return false;
    let side = this.#bestSide(label);
    if (side < 0) return label.placement.kind !== 'point';
    if (!label.measured) {
      stage.measure(label);
      side = stage.locate(label, spot, true) ? this.#bestSide(label) : -1;
    }
    if (side < 0 || !stage.admit(label, spot, !this.#stale)) return true;
    label.cost = this.#cost;
    this.#place(label, side, false);
    label.state = this.#stale ? 'held' : 'shown';
    this.placed.push(label);
    return true;
  }

  #review(label: T): boolean {
    const spot = this.#spot;
    const { x, y } = label.box!;
    label.state = 'shown';
    if (!this.#stage.locate(label, spot, true) || !this.#stage.admit(label, spot, true)) {
      label.state = 'hidden';
      return true;
    }
    label.boxAt(spot, label.side, this.#trial);
    const moved = Math.abs(this.#trial.x - x) + Math.abs(this.#trial.y - y) > 1;
    if (!moved && label.cost < 1) return false;
    const side = this.#bestSide(label);
    if (moved && side < 0) label.state = 'hidden';
    else if (moved || (side >= 0 && this.#cost < label.cost / 2)) {
      label.cost = this.#cost;
      this.#place(label, side, false);
    }
    return true;
  }

  /** The cheapest side that the label may take, or -1. Its cost is left in `#cost`. */
  #bestSide(label: Label): number {
    const { deconfliction, sides } = label.placement;
    let best = 0;
    let least = this.#costAt(label, 0, MARGIN);
    // A static label moves only for what is to be avoided.
    const moves = deconfliction === 'static' ? least >= 1 && least < Infinity : deconfliction !== 'none';
    for (let side = 1; moves && least > 0 && side < sides.length; side++) {
      const cost = this.#costAt(label, side, MARGIN);
      if (cost >= least) continue;
      least = cost;
      best = side;
    }
    this.#cost = least;
    return least < Infinity ? best : -1;
  }

  #costAt(label: Label, side: number, margin: number): number {
    const box = this.#trial;
    const stage = this.#stage;
    const inView =
      label.boxAt(this.#spot, side, box) &&
      Math.abs(box.x - stage.width / 2) < stage.width / 2 + box.reachX &&
      Math.abs(box.y - stage.height / 2) < stage.height / 2 + box.reachY;
    this.#label = label;
    this.#cost = 0;
    if (
      !inView ||
      (label.placement.duplicateDistance &&
        this.#twinsNear(label, margin).some((twin) => twin.priority <= label.priority))
    ) {
      return (this.#cost = Infinity);
    }
    if (label.placement.deconfliction === 'none') return 0;
    if (this.#grid.some(box, margin, this.#weigh)) return (this.#cost = Infinity);
    const beyond = Math.max(
      Math.abs(box.x - stage.width / 2) + box.reachX - stage.width / 2,
      Math.abs(box.y - stage.height / 2) + box.reachY - stage.height / 2,
    );
    if (beyond > 0) this.#cost += CUT_OFF;
    const within = stage.interiorCost(label, box);
    return (this.#cost += within === Infinity && isPermanent(label) ? TRESPASS * label.width * label.height : within);
  }

  /** Whether a box in the grid is in the way of the label being tried. Boxes that were left behind are not. */
  #counts(other: Box): boolean {
    const holder = other.label;
    if (other.feature === this.#label.feature || holder === this.#label) return false;
    return !holder || (holder.state !== 'hidden' && (holder.box === other || holder.symbolBox === other));
  }

  readonly #weigh = (other: Box): boolean => {
    const label = this.#label;
    if (!this.#counts(other) || other.label?.placement.overlap === 'allow') return false;
    if (other.label && other.label.priority > label.priority) this.#cost += EVICTION;
    else if (other.soft) this.#cost += 1 + this.#trial.overlap(other);
    else if (isPermanent(label)) this.#cost += TRESPASS * (1 + this.#trial.overlap(other));
    else return !!(this.#blocker = other);
    return false;
  };

  readonly #evict = (other: Box): boolean => {
    const holder = other.label;
    const lesser = holder && holder.priority > this.#label.priority && !isPermanent(holder);
    if (!lesser || holder.box !== other || !this.#counts(other)) return false;
    if (this.#label.placement.overlap === 'exclude') this.#pushOut(holder);
    else if (this.#label.placement.overlap === 'avoid') holder.cost += 1 + other.overlap(this.#label.box!);
    return false;
  };

  #pushOut(label: Label): void {
    label.state = 'hidden';
    this.#readmitted = true;
  }

  #twinsNear(label: Label, margin: number): T[] {
    const { duplicateDistance, duplicateScope } = label.placement;
    const { x, y } = this.#trial;
    return (this.#twins.get(label.text) ?? []).filter(
      (twin) =>
        twin !== label &&
        twin.state !== 'hidden' &&
        twin.placement.duplicateScope === duplicateScope &&
        Math.hypot(twin.box!.x - x, twin.box!.y - y) < duplicateDistance + margin,
    );
  }

  /** While `following`, labels come in rank order to an empty grid, so there is nobody to push out. */
  #place(label: T, side: number, following: boolean): void {
    label.settle(this.#spot, side, following);
    const { box, symbolBox, placement } = label;
    this.#label = label;
    if (placement.duplicateDistance) {
      label.boxAt(this.#spot, side, this.#trial);
      for (const twin of this.#twinsNear(label, 0)) this.#pushOut(twin);
      this.#twins.set(label.text, [...(this.#twins.get(label.text) ?? []), label]);
    }
    if (!following) this.#grid.some(box!, 0, this.#evict);
    if (!following && symbolBox) this.#grid.some(symbolBox, 0, this.#evict);
    // Even a label that may be covered is listed, so that one that outranks it can find it.
    this.#grid.add(box!);
    if (symbolBox) this.#grid.add(symbolBox);
  }
}
