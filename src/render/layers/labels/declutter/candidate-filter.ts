import { Label, type Spot } from '../label.js';
import type { LabelViewport } from '../label-viewport.js';
import type { LabelLayout } from '../label-layout.js';
import type { SceneLabel } from '../scene-label.js';

/** World x, y and z; the symbol's two radii; the label's width and height; its priority. */
const STRIDE = 8;

/**
 * Flat copies, in rank order, of what decides whether the hidden label of a fixed point has room. Nearly all candidates
 * fail in every frame, and reading their scattered objects to learn that would cost ten times as much.
 */
export class CandidateFilter {
  #records = new Float64Array(0);
  /** A label that stands in for all with one placement; null where there is no record. */
  #standIns: (Label | null)[] = [];
  #features: object[] = [];
  #texts: string[] = [];
  readonly #byPlacement = new WeakMap<LabelLayout, Label>();

  /** Gives each candidate its slot, keeping the records that are still good. */
  arrange(candidates: readonly SceneLabel[]): void {
    const [records, standIns] = [this.#records, this.#standIns];
    this.#records = new Float64Array(candidates.length * STRIDE);
    this.#standIns = candidates.map((label, slot) => {
      const old = label.slot;
      label.slot = slot;
      if (old < 0 || !standIns[old]) return null;
      for (let i = 0; i < STRIDE; i++) this.#records[slot * STRIDE + i] = records[old * STRIDE + i];
      return standIns[old];
    });
    this.#features = candidates.map((label) => label.feature);
    this.#texts = candidates.map((label) => label.text);
  }

  /** Notes a label, if its anchor stays where it is. */
  remember(label: SceneLabel): void {
    const { slot, placement } = label;
    const at = slot * STRIDE;
    if (slot < 0 || placement.follows || !label.anchor.writeFixed?.(this.#records, at)) return;
    this.#records[at + 5] = label.width;
    this.#records[at + 6] = label.height;
    this.#records[at + 7] = label.priority;
    this.#texts[slot] = label.text;
    if (!this.#byPlacement.has(placement)) this.#byPlacement.set(placement, new Label({}, placement));
    this.#standIns[slot] = this.#byPlacement.get(placement)!;
  }

  forget({ slot }: SceneLabel): void {
    if (slot >= 0) this.#standIns[slot] = null;
  }

  /** A stand-in for the candidate, with its spot written. Null if it is out of sight, undefined if it is not known. */
  standIn(slot: number, viewport: LabelViewport, spot: Spot): Label | null | undefined {
    const label = this.#standIns[slot];
    if (!label) return undefined;
    const records = this.#records;
    const at = slot * STRIDE;
    if (!viewport.projectInView(records, at, spot)) return null;
    if (viewport.hides(records, at) || !viewport.inScale(spot, label.placement)) return null;
    spot.radiusX = records[at + 3];
    spot.radiusY = records[at + 4];
    spot.room = Infinity;
    label.width = records[at + 5];
    label.height = records[at + 6];
    label.priority = records[at + 7];
    label.feature = this.#features[slot];
    label.text = this.#texts[slot];
    return label;
  }
}
