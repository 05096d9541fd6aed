import { sameItems } from '../../../core/same-items.js';
import type { SceneError } from '../../../core/scene-error.js';
import { isSliceOver } from '../../../core/slices.js';
import type { Properties } from '../../../graphics/fields.js';
import { Rank, type Hit, type Layer } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { PageFonts } from '../../symbols/text/page-fonts.js';
import type { View } from '../../view.js';
import type { Anchor } from './anchors/anchor.js';
import { LabelLayer } from './label-layer.js';
import type { LabelRule } from './label-rule.js';
import type { FeatureKind } from './label-layout.js';
import { SceneLabel } from './scene-label.js';

/** One labelled part of a feature. */
export interface LabelledPart {
  kind: FeatureKind;
  /** Gives `old` back if it still serves. */
  anchor(old: Anchor | undefined, moved: boolean): Anchor;
}

const MAX_WAIT_MS = 3000;

let sources = 0;

/**
 * The labels of one overlay or satellite layer. Add it to the view after the layer that it labels.
 * The view's one `LabelLayer` places and draws them; this layer answers for them in picks.
 */
export abstract class LabelSource<T extends object = object> implements Layer {
  readonly rank = Rank.labels;
  readonly id = ++sources % 2 ** 24;
  fonts!: PageFonts;
  /** Features with labels. */
  protected readonly labelled = new Map<T, SceneLabel[]>();
  /** Labelled features that have changed, and whether they have moved. They cannot wait. */
  readonly #queue = new Map<T, boolean>();
  /** Features that are looked at a slice at a time. */
  readonly #backlog = new Set<T>();
  #fresh: SceneLabel[] = [];
  #freshSince = 0;
  #rules: readonly LabelRule[] = [];
  #everything = true;
  #view?: View;
  #shared?: LabelLayer;

  constructor(readonly target: Layer) {}

  protected abstract features(): Iterable<T>;
  protected abstract propertiesOf(feature: T): Readonly<Properties>;
  protected abstract orderOf(feature: T): number;
  /** None for a feature that is gone, or is not drawn at all. */
  protected abstract partsOf(feature: T): readonly LabelledPart[];
  abstract hitOf(feature: T): Hit;
  /** Whether the feature shows at this time. */
  abstract shows(feature: T, time: number): boolean;
  /** Whether the clock has moved, shown or hidden any labelled feature. */
  abstract changesBetween(drawnTime: number, time: number): boolean;

  get element(): Element | undefined {
    return this.target.element;
  }

  get hidden(): boolean {
    return !!this.target.hidden;
  }

  onError(error: SceneError): void {
    this.#view?.fail(this.target, error);
  }

  get rules(): readonly LabelRule[] {
    return this.#rules;
  }
  set rules(rules: readonly LabelRule[]) {
    if (sameItems(rules, this.#rules)) return;
    this.#rules = rules;
    this.changedAll();
  }

  protected changedAll(): void {
    this.#everything = true;
    this.#view?.requestRender();
  }

  /** The layer that changed the feature asks for the frame. */
  protected changed(feature: T, moved: boolean): void {
    if (!this.labelled.has(feature)) this.#backlog.add(feature);
    else if (moved || !this.#queue.has(feature)) this.#queue.set(feature, moved);
  }

  /** Whether some features have yet to be looked at. */
  get busy(): boolean {
    return this.#backlog.size > 0;
  }

  onAdd(view: View): void {
    this.#view = view;
    this.fonts = new PageFonts(view, this.element);
    this.#everything = true;
    this.#shared = LabelLayer.join(view, this);
  }

  onRemove(): void {
    for (const labels of this.labelled.values()) for (const label of labels) label.alive = false;
    this.labelled.clear();
    this.#queue.clear();
    this.#backlog.clear();
    this.#fresh = [];
    this.fonts.dispose();
    this.#shared?.leave(this);
    this.#view = this.#shared = undefined;
  }

  onDraw(pass: RenderPass): void {
    if (pass.picking) this.#shared?.drawIds(pass, this);
  }

  /** Applies what has changed, telling the view's LabelLayer of labels that come, go or change rank. Says whether anything did. */
  update(): boolean {
    const refont = this.fonts.refresh();
    for (const label of refont ? [...this.labelled.values()].flat() : []) {
      label.unmeasure();
      this.#shared!.touched(label);
    }
    if (this.#everything) {
      for (const feature of this.labelled.keys()) this.#backlog.add(feature);
      for (const feature of this.features()) this.#backlog.add(feature);
    }
    const any = refont || this.busy || this.#queue.size > 0;
    this.#everything = false;
    for (const [feature, moved] of this.#queue) this.#relabel(feature, moved);
    this.#queue.clear();

    const began = performance.now();
    let count = 0;
    for (const feature of this.#backlog) {
      this.#backlog.delete(feature);
      this.#relabel(feature, true);
      if (++count % 128 === 0 && !this.#view!.awaited && isSliceOver()) break;
    }
    // New labels enter together, or the first to be made would show only to be pushed out by better ones.
    if (this.busy && began < (this.#freshSince ||= began) + MAX_WAIT_MS) return any;
    for (const label of this.#fresh) this.#shared!.addCandidate(label);
    this.#fresh = [];
    this.#freshSince = 0;
    return any;
  }

  /** Keeps the label objects where it can, since those that are placed hold their ground. */
  #relabel(feature: T, moved: boolean): void {
    const old = this.labelled.get(feature);
    const properties = this.propertiesOf(feature);
    const order = this.orderOf(feature);
    const labels: SceneLabel[] = [];
    let parts: readonly LabelledPart[] | undefined;
    for (const rule of this.#rules) {
      if (!rule.passes(properties)) continue;
      const text = rule.textOf(properties).trim();
      const stated = rule.priorityOf?.(properties);
      for (const part of (parts ??= this.partsOf(feature))) {
        const placement = rule.placements[part.kind];
        // With no text it can still be an obstacle.
        if (!text && placement.interior === 'allow' && placement.boundary === 'allow') continue;
        const priority = stated === undefined ? placement.priority : Number.isNaN(stated) ? Number.MAX_VALUE : stated;
        let label = old?.[labels.length];
        if (label?.placement === placement) label.anchor = part.anchor(label.anchor, moved);
        else this.#fresh.push((label = new SceneLabel(feature, placement, rule, this, part.anchor(undefined, true))));
        if (label.priority !== priority || label.order !== order) this.#shared!.rankAgain();
        label.priority = priority;
        label.order = order;
        if (label.text !== text) {
          label.text = text;
          label.unmeasure();
        }
        this.#shared!.touched(label);
        labels.push(label);
      }
    }
    this.#keep(feature, labels);
  }

  #keep(feature: T, labels: SceneLabel[]): void {
    this.labelled.get(feature)?.forEach((label, i) => {
      if (label === labels[i]) return;
      label.alive = false;
      this.#shared!.rankAgain();
    });
    // An array that grew by pushing holds room for sixteen more.
    if (labels.length) this.labelled.set(feature, labels.slice());
    else this.labelled.delete(feature);
  }
}
