import { RAD } from '../../../core/angles.js';
import { prefersReducedMotion } from '../../../core/reduced-motion.js';
import { Rank, type Layer } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import { Declutter } from './declutter/declutter.js';
import { LabelBatch } from './label-batch.js';
import type { LabelSource } from './label-source.js';
import { LabelStage } from './label-stage.js';
import { Spot } from './label.js';
import { LabelViewport } from './label-viewport.js';
import type { SceneLabel } from './scene-label.js';
import type { VisibleLabel } from './visible-labels.js';

const FADE_MS = 200;
/** How long a frame may spend trying hidden labels: while things move, and once they have stopped. */
const MOVING_MS = 1;
const STILL_MS = 10;
/** Labels that move further than this between two awaited pictures have nothing to stay steady against. */
const JUMP_PIXELS = 100;

const layers = new WeakMap<View, LabelLayer>();

/** Places, fades and draws the labels of all of a view's layers together. */
export class LabelLayer implements Layer {
  readonly rank = Rank.labels;
  settled = true;
  /** Each with whether it was hidden in the last picture. */
  readonly #sources = new Map<LabelSource, boolean>();
  readonly #batch = new LabelBatch(this.view.screen?.device.maxTextureSize);
  readonly #stage = new LabelStage(this.#batch);
  readonly #declutter = new Declutter(this.#stage);
  #candidates: SceneLabel[] = [];
  #ranked = true;
  #moving = false;
  #viewport?: LabelViewport;
  /** When the last picture was drawn, if a fade was under way in it. */
  #fadingSince = NaN;

  static join(view: View, source: LabelSource): LabelLayer {
    const layer = layers.get(view) ?? new LabelLayer(view);
    layers.set(view, layer);
    layer.#sources.set(source, true);
    view.add(layer);
    return layer;
  }

  private constructor(readonly view: View) {}

  leave(source: LabelSource): void {
    this.#sources.delete(source);
    this.#ranked = false;
    if (this.#sources.size) return;
    layers.delete(this.view);
    this.view.remove(this);
  }

  onAdd(): void {
    this.#viewport = undefined;
  }

  onRemove(): void {
    this.#batch.dispose();
  }

  addCandidate(label: SceneLabel): void {
    this.#candidates.push(label);
    this.#ranked = false;
  }

  /** Call when a label's place, size or priority may have changed. */
  touched(label: SceneLabel): void {
    this.#stage.filter.forget(label);
  }

  /** Call when a label has gone, or changed its rank. */
  rankAgain(): void {
    this.#ranked = false;
  }

  onRender(view: View): void {
    const declutter = this.#declutter;
    const before = this.#viewport;
    const viewport = (this.#stage.viewport = this.#viewport = new LabelViewport(view));
    const changed =
      this.#updateSources(before?.time ?? NaN, viewport.time) || !before || !viewport.matches(before) || !this.#ranked;
    if (!this.#ranked) this.#rank();
    if (changed) this.#follow(view.awaited);
    // The best come first when things start or stop moving; in between, every label gets its turn.
    if (changed !== this.#moving || view.awaited) declutter.rewind();
    this.#moving = changed;

    const deadline = performance.now() + (changed ? MOVING_MS : STILL_MS);
    declutter.sweep(view.awaited ? () => false : () => performance.now() > deadline);
    const step = view.awaited || prefersReducedMotion() ? 1 : (view.now - this.#fadingSince || 16) / FADE_MS;
    const fading = this.#batch.write(this.#stage, step, viewport.frustum.pixelRatio);
    this.#fadingSince = fading ? view.now : NaN;
    this.settled =
      declutter.finished && !fading && ![...this.#sources.keys()].some(({ busy, hidden }) => busy && !hidden);
    if (!this.settled) view.requestRender();
  }

  /** Whether any label may have come, gone or moved. */
  #updateSources(drawnTime: number, time: number): boolean {
    let changed = false;
    for (const [source, wasHidden] of this.#sources) {
      const { hidden } = source;
      this.#sources.set(source, hidden);
      changed ||= hidden !== wasHidden;
      if (hidden) continue;
      this.view.guard(source, () => {
        changed = source.update() || changed || (time !== drawnTime && source.changesBetween(drawnTime, time));
      });
    }
    return changed;
  }

  #rank(): void {
    // Among equals, the layer on top comes first, and then the earlier feature.
    const heights = new Map(this.view.layers.map((layer, i) => [layer, i]));
    this.#candidates = this.#candidates
      .filter((label) => label.alive)
      .sort(
        (a, b) =>
          a.priority - b.priority ||
          (a.source === b.source ? a.order - b.order : heights.get(b.source)! - heights.get(a.source)!),
      );
    this.#stage.filter.arrange(this.#candidates);
    this.#declutter.setCandidates(this.#candidates);
    this.#stage.obstacles = this.#candidates.filter(
      ({ placement }) => placement.interior !== 'allow' || placement.boundary !== 'allow',
    );
    this.#ranked = true;
  }

  #follow(mayRestart: boolean): void {
    const declutter = this.#declutter;
    const before = mayRestart ? declutter.placed.map((label) => ({ label, x: label.box!.x, y: label.box!.y })) : [];
    declutter.follow();
    const stayed = before.filter(
      ({ label, x, y }) => label.state !== 'hidden' && Math.hypot(label.box!.x - x, label.box!.y - y) < JUMP_PIXELS,
    );
    if (stayed.length >= before.length / 2) return;
    // So that the picture after a jump does not depend on the one before.
    for (const label of declutter.placed) label.state = 'hidden';
    declutter.follow();
  }

  onDraw(pass: RenderPass): void {
    // A map that repeats is drawn once for each copy, and labels go over the last.
    const last = this.#viewport?.copies.at(-1);
    if (!pass.picking && last?.eye.every((value, i) => value === pass.frustum.eye[i])) this.#batch.draw(pass);
  }

  drawIds(pass: RenderPass, source: LabelSource): void {
    this.#batch.draw(pass, source.id, (label) => {
      const spot = new Spot();
      const position = (this.#stage.locate(label, spot, false) && this.view.world.locate(spot.world)) || undefined;
      return { position, ...label.source.hitOf(label.feature) };
    });
  }

  visibleLabels(): VisibleLabel[] {
    return this.#declutter.placed
      .filter((label) => label.state === 'shown' && label.alive && label.sprite)
      .sort((a, b) => a.priority - b.priority)
      .map(({ text, box, source, feature }) => {
        const { x, y, reachX, reachY, cos, sin } = box!;
        const around = { x: x - reachX, y: y - reachY, width: 2 * reachX, height: 2 * reachY };
        return {
          text,
          box: around,
          angle: Math.atan2(sin, cos) / RAD,
          element: source.element,
          ...source.hitOf(feature),
        };
      });
  }
}
