import type { SceneError } from '../../core/scene-error.js';
import type { Properties } from '../../graphics/fields.js';
import { Rank, type Hit, type Layer } from '../layer.js';
import type { Pass } from '../pass.js';
import { PageFonts } from '../text/page-fonts.js';
import type { View } from '../view.js';
import type { Anchor } from './anchor.js';
import { LabelLayer } from './label-layer.js';
import type { LabelRule } from './label-rule.js';
import type { FeatureKind } from './placement.js';
import { SceneLabel } from './scene-label.js';

/** One labelled part of a feature. */
export interface Part {
  kind: FeatureKind;
  /** Gives `old` back if it still serves. */
  anchor(old: Anchor | undefined, moved: boolean): Anchor;
}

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
  /** Features to look at again, and whether they have moved. */
  readonly #queue = new Map<T, boolean>();
  #rules: readonly LabelRule[] = [];
  #everything = true;
  #view?: View;
  #shared?: LabelLayer;

  constructor(readonly target: Layer) {}

  protected abstract features(): Iterable<T>;
  protected abstract propertiesOf(feature: T): Readonly<Properties>;
  protected abstract orderOf(feature: T): number;
  /** None for a feature that is gone, or is not drawn at all. */
  protected abstract partsOf(feature: T): readonly Part[];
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

  set rules(rules: readonly LabelRule[]) {
    if (rules.length === this.#rules.length && rules.every((rule, i) => rule === this.#rules[i])) return;
    this.#rules = rules;
    this.changedAll();
  }

  protected changedAll(): void {
    this.#everything = true;
    this.#view?.requestRender();
  }

  /** The layer that changed the feature asks for the frame. */
  protected changed(feature: T, moved: boolean): void {
    if (!this.#everything && (moved || !this.#queue.has(feature))) this.#queue.set(feature, moved);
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
    this.fonts.dispose();
    this.#shared?.leave(this);
    this.#view = this.#shared = undefined;
  }

  onDraw(pass: Pass): void {
    if (pass.picking) this.#shared?.drawIds(pass, this);
  }

  /** Applies what has changed, telling `list` of labels that come, go or change rank. Says whether anything did. */
  update(list: { add(label: SceneLabel): void; changed(): void }): boolean {
    const refont = this.fonts.refresh();
    if (refont) for (const labels of this.labelled.values()) for (const label of labels) label.unmeasure();
    const any = refont || this.#everything || this.#queue.size > 0;
    if (this.#everything) {
      const gone = new Set(this.labelled.keys());
      for (const feature of this.features()) {
        gone.delete(feature);
        this.#relabel(feature, true, list);
      }
      for (const feature of gone) this.#keep(feature, [], list);
    } else for (const [feature, moved] of this.#queue) this.#relabel(feature, moved, list);
    this.#everything = false;
    this.#queue.clear();
    return any;
  }

  /** Keeps the label objects where it can, since those that are placed hold their ground. */
  #relabel(feature: T, moved: boolean, list: Parameters<LabelSource['update']>[0]): void {
    const old = this.labelled.get(feature);
    const properties = this.propertiesOf(feature);
    const order = this.orderOf(feature);
    const labels: SceneLabel[] = [];
    let parts: readonly Part[] | undefined;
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
        else list.add((label = new SceneLabel(feature, placement, rule, this, part.anchor(undefined, true))));
        if (label.priority !== priority || label.order !== order) list.changed();
        label.priority = priority;
        label.order = order;
        if (label.text !== text) {
          label.text = text;
          label.unmeasure();
        }
        labels.push(label);
      }
    }
    this.#keep(feature, labels, list);
  }

  #keep(feature: T, labels: SceneLabel[], list: { changed(): void }): void {
    this.labelled.get(feature)?.forEach((label, i) => {
      if (label === labels[i]) return;
      label.alive = false;
      list.changed();
    });
    // An array that grew by pushing holds room for sixteen more.
    if (labels.length) this.labelled.set(feature, labels.slice());
    else this.labelled.delete(feature);
  }
}
