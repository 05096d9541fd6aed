import type { Box, BoxGrid } from './box-grid.js';
import type { Stage } from './declutter.js';
import type { LabelBatch } from './label-batch.js';
import type { Label, Spot } from './label.js';
import type { Lens } from './lens.js';
import type { SceneLabel } from './scene-label.js';
import { Sieve } from './sieve.js';

/** How many pixels' worth of terrain or object may stand before an anchor: more for a label that shows, so that it does not blink. */
const SLACK = { hidden: 3, held: 6, shown: 6 };

/** Answers decluttering's questions about one view. */
export class LabelStage implements Stage<SceneLabel> {
  width = 0;
  height = 0;
  /** Labels whose features other labels keep off. */
  obstacles: readonly SceneLabel[] = [];
  readonly sieve = new Sieve();
  #lens!: Lens;
  #interiors: SceneLabel[] = [];

  constructor(readonly batch: LabelBatch) {}

  set lens(lens: Lens) {
    this.#lens = lens;
    this.width = lens.width;
    this.height = lens.height;
  }

  #exists({ alive, source, feature }: SceneLabel): boolean {
    return alive && source.shows(feature, this.#lens.time);
  }

  locate(label: SceneLabel, spot: Spot, search: boolean): boolean {
    const lens = this.#lens;
    if (!label.text || !this.#exists(label)) return false;
    const found = label.anchor.locate(label, lens, spot, search);
    if (search && label.state === 'hidden') this.sieve.remember(label);
    label.depth = spot.depth;
    return found && lens.inScale(spot, label.placement);
  }

  standIn(index: number, spot: Spot): Label | null | undefined {
    return this.sieve.standIn(index, this.#lens, spot);
  }

  measure(label: SceneLabel): void {
    label.measure();
  }

  admit(label: SceneLabel, spot: Spot, shown: boolean): boolean {
    const lens = this.#lens;
    this.sieve.forget(label);
    const slack = SLACK[label.state];
    if (lens.behindTerrain(spot, slack) || lens.behindObject(spot, slack)) return false;
    return !shown || this.batch.prepare(label, lens.frustum.pixelRatio);
  }

  addObstacles(grid: BoxGrid): void {
    this.#interiors = [];
    for (const label of this.obstacles) {
      if (!this.#exists(label)) continue;
      const { interior, boundary } = label.placement;
      const soft = interior !== 'exclude' && boundary !== 'exclude';
      label.anchor.outline(label, this.#lens, (box) => {
        box.soft = soft;
        grid.add(box);
      });
      if (interior !== 'allow' && label.anchor.contains) this.#interiors.push(label);
    }
  }

  interiorCost(label: Label, box: Box): number {
    const place = this.#interiors.length ? this.#lens.groundAt(box.x, box.y) : null;
    if (!place) return 0;
    let cost = 0;
    for (const { feature, anchor, placement } of this.#interiors) {
      if (feature === label.feature || !anchor.contains!(place[0], place[1])) continue;
      cost += placement.interior === 'exclude' ? Infinity : label.width * label.height;
    }
    return cost;
  }
}
