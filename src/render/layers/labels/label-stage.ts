import type { ScreenBox, BoxGrid } from './declutter/box-grid.js';
import type { Stage } from './declutter/declutter.js';
import type { LabelBatch } from './label-batch.js';
import type { Label, Spot } from './label.js';
import type { LabelViewport } from './label-viewport.js';
import type { SceneLabel } from './scene-label.js';
import { CandidateFilter } from './declutter/candidate-filter.js';

/** How many pixels' worth of terrain or object may stand before an anchor: more for a label that shows, so that it does not blink. */
const SLACK = { hidden: 3, held: 6, shown: 6 };

/** Answers decluttering's questions about one view. */
export class LabelStage implements Stage<SceneLabel> {
  width = 0;
  height = 0;
  /** Labels whose features other labels keep off. */
  obstacles: readonly SceneLabel[] = [];
  readonly filter = new CandidateFilter();
  #viewport!: LabelViewport;
  #interiors: SceneLabel[] = [];

  constructor(readonly batch: LabelBatch) {}

  set viewport(viewport: LabelViewport) {
    this.#viewport = viewport;
    this.width = viewport.width;
    this.height = viewport.height;
  }

  #exists({ alive, source, feature }: SceneLabel): boolean {
    return alive && source.shows(feature, this.#viewport.time);
  }

  locate(label: SceneLabel, spot: Spot, search: boolean): boolean {
    const viewport = this.#viewport;
    if (!label.text || !this.#exists(label)) return false;
    const found = label.anchor.locate(label, viewport, spot, search);
    if (search && label.state === 'hidden') this.filter.remember(label);
    label.depth = spot.depth;
    return found && viewport.inScale(spot, label.placement);
  }

  standIn(index: number, spot: Spot): Label | null | undefined {
    return this.filter.standIn(index, this.#viewport, spot);
  }

  measure(label: SceneLabel): void {
    label.measure();
  }

  admit(label: SceneLabel, spot: Spot, shown: boolean): boolean {
    const viewport = this.#viewport;
    this.filter.forget(label);
    const slack = SLACK[label.state];
    if (viewport.behindTerrain(spot, slack) || viewport.behindObject(spot, slack)) return false;
    return !shown || this.batch.prepare(label, viewport.frustum.pixelRatio);
  }

  addObstacles(grid: BoxGrid): void {
    this.#interiors = [];
    for (const label of this.obstacles) {
      if (!this.#exists(label)) continue;
      const { interior, boundary } = label.placement;
      const soft = interior !== 'exclude' && boundary !== 'exclude';
      label.anchor.outline(label, this.#viewport, (box) => {
        box.soft = soft;
        grid.add(box);
      });
      if (interior !== 'allow' && label.anchor.contains) this.#interiors.push(label);
    }
  }

  interiorCost(label: Label, box: ScreenBox): number {
    const place = this.#interiors.length ? this.#viewport.groundAt(box.x, box.y) : null;
    if (!place) return 0;
    let cost = 0;
    for (const { feature, anchor, placement } of this.#interiors) {
      if (feature === label.feature || !anchor.contains!(place[0], place[1])) continue;
      cost += placement.interior === 'exclude' ? Infinity : label.width * label.height;
    }
    return cost;
  }
}
