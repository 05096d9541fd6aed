import { ScreenBox } from './box-grid.js';
import { Spot, type Label } from '../label.js';
import { COVERING, Occupancy, type Surroundings } from './occupancy.js';

/** What decluttering needs to know of the scene. */
export interface Stage<T extends Label> extends Surroundings {
  /** Finds a label's anchor now. With `search`, a line or polygon may look for a part of it that is in view. */
  locate(label: T, spot: Spot, search: boolean): boolean;
  /** A quick likeness of a hidden candidate, with its spot: null if that is out of sight, undefined if there is none. */
  standIn?(index: number, spot: Spot): Label | null | undefined;
  /** Gives it its true size. */
  measure(label: T): void;
  /** The costly tests, made only for a label that has room. One that is to be `shown` gets ready to be drawn. */
  admit(label: T, spot: Spot, shown: boolean): boolean;
}

/** How many of the quickest rejections pass between looks at the clock. */
const CHECK_EVERY = 256;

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
  /** What was last in each candidate's way. It nearly always still is, and a wrong one costs only time. */
  #blockers: (ScreenBox | null)[] = [];
  #cursor = 0;
  /** Whether the scene has changed since the cursor left the first candidate. */
  #stale = false;
  readonly #occupancy = new Occupancy(this.stage);
  readonly #spot = new Spot();
  readonly #box = new ScreenBox();

  constructor(readonly stage: Stage<T>) {}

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
    const [stage, occupancy, spot] = [this.stage, this.#occupancy, this.#spot];
    this.finished = false;
    this.#stale = true;
    occupancy.clear();
    // The sort is stable, so the older of two equals comes first.
    for (const label of this.placed.sort((a, b) => a.priority - b.priority)) {
      let side = -1;
      if (label.state !== 'hidden' && stage.locate(label, spot, false)) {
        if (!label.measured) stage.measure(label);
        side = occupancy.keeps(label, spot) ? label.side : occupancy.bestSide(label, spot);
      }
      if (side < 0) label.state = 'hidden';
      else occupancy.take(label, spot, side, true);
    }
    this.placed = this.placed.filter((label) => label.state !== 'hidden');
  }

  /** Tries candidates until all have had their turn, or `outOfTime`, which is asked now and then, says to stop. */
  sweep(outOfTime: () => boolean): void {
    const candidates = this.#candidates;
    if (this.finished) return;
    if (this.#cursor >= candidates.length) this.#cursor = 0;
    if (!this.#cursor) this.#stale = false;
    let effort = 0;
    while (this.#cursor < candidates.length) {
      const index = this.#cursor++;
      const label = candidates[index];
      if (this.#hopeless(index)) effort += 1;
      else effort += (label.state === 'hidden' ? this.#try(label) : this.#review(label)) ? CHECK_EVERY : 8;
      if (effort < CHECK_EVERY) continue;
      if (outOfTime()) break;
      effort = 0;
    }
    this.finished = this.#cursor >= candidates.length && !this.#stale;
    // A label that was pushed out and placed again is listed twice.
    this.placed = [...new Set(this.placed)].filter((label) => label.state !== 'hidden');
  }

  /** Whether a candidate's stand-in shows that it has no room. */
  #hopeless(index: number): boolean {
    const label = this.stage.standIn?.(index, this.#spot);
    if (!label) return label === null;
    const blocker = this.#blockers[index];
    if (blocker && this.#occupancy.blocks(blocker, label, this.#spot)) return true;
    if (this.#occupancy.bestSide(label, this.#spot) >= 0) return false;
    this.#blockers[index] = this.#occupancy.blocker;
    return true;
  }

  /** Says whether it did costly work, as does `#review`. */
  #try(label: T): boolean {
    const stage = this.stage;
    const spot = this.#spot;
    const inView =
      stage.locate(label, spot, true) && spot.x >= 0 && spot.y >= 0 && spot.x <= stage.width && spot.y <= stage.height;
    let side = inView ? this.#occupancy.bestSide(label, spot) : -1;
    if (side < 0) return label.placement.kind !== 'point';
    if (!label.measured) {
      stage.measure(label);
      side = stage.locate(label, spot, true) ? this.#occupancy.bestSide(label, spot) : -1;
    }
    if (side < 0 || !stage.admit(label, spot, !this.#stale)) return true;
    this.#occupancy.take(label, spot, side, false);
    label.state = this.#stale ? 'held' : 'shown';
    this.placed.push(label);
    return true;
  }

  /** A placed label's turn: it may have gone behind terrain, found a better part of its shape, or a clearer side. */
  #review(label: T): boolean {
    const [occupancy, spot] = [this.#occupancy, this.#spot];
    const wasHeld = label.state === 'held';
    const stays = this.stage.locate(label, spot, true) && this.stage.admit(label, spot, true);
    label.state = stays ? 'shown' : 'hidden';
    if (!stays) return true;
    label.boxAt(spot, label.side, this.#box);
    const moved = Math.abs(this.#box.x - label.box!.x) + Math.abs(this.#box.y - label.box!.y) > 1;
    if (!moved && label.cost < COVERING) return wasHeld;
    const side = occupancy.bestSide(label, spot);
    if (side >= 0 && (moved || occupancy.cost < label.cost / 2)) occupancy.take(label, spot, side, false);
    else if (moved) label.state = 'hidden';
    return true;
  }
}
