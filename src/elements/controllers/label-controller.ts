import type { PropertyValues } from 'lit';
import { lazy } from '../../core/lazy.js';
import type { LabelDefinition } from '../../graphics/labels/label-definition.js';
import type * as Labels from '../../render/layers/labels/index.js';
import type { Layer } from '../../render/layer.js';
import type { View } from '../../render/view.js';
import type { ElementController } from '../base/globe-element.js';
import { byDocumentOrder, type ViewChild } from '../base/view-child.js';

const load = lazy('labels', () => import('../../render/layers/labels/index.js'));
export const NO_DEFINITIONS: readonly LabelDefinition[] = [];

/** Labels a layer, by its element's `<label-definition>` children and `labelDefinitions`. */
export class LabelController implements ElementController {
  #assigned = NO_DEFINITIONS;
  /** The last of those whose expressions were all good. */
  #lastGood = NO_DEFINITIONS;
  readonly #children = new Map<Element, LabelDefinition>();
  #stale = false;
  #source?: Labels.LabelSource;

  /** `target` gives the layer to label. If that comes later, call `relabel` then. */
  constructor(
    readonly host: ViewChild & { readonly noLabels: boolean },
    readonly target: () => Layer | undefined,
  ) {
    host.addController(this);
  }

  get assigned(): readonly LabelDefinition[] {
    return this.#assigned;
  }
  set assigned(definitions: readonly LabelDefinition[]) {
    // Frameworks assign an equal list on every render, which must not start the labels afresh.
    if (JSON.stringify(definitions) !== JSON.stringify(this.#assigned)) this.#assigned = definitions;
    this.#stale = true;
  }

  /** The fields that its labels read. */
  get fields(): string[] {
    const expressions = this.#source?.rules.flatMap((rule) => [rule.textOf, rule.passes, rule.priorityOf]) ?? [];
    return expressions.flatMap((expression) => expression?.fields ?? []);
  }

  /** Called by a `<label-definition>`. */
  define(child: Element, definition: LabelDefinition | null): void {
    if (definition) this.#children.set(child, definition);
    else this.#children.delete(child);
    this.relabel();
  }

  relabel(): void {
    this.#stale = true;
    this.host.requestUpdate();
  }

  hostAttached(): void {
    if (this.#children.size || this.#assigned.length) this.relabel();
  }

  hostDetached(view: View): void {
    this.#dropSource(view);
  }

  hostChanged(changed: PropertyValues): void {
    if (!this.host.view || !(this.#stale || changed.has('noLabels'))) return;
    this.#stale = false;
    if (this.host.noLabels || !(this.#children.size || this.#assigned.length)) {
      if (!this.#assigned.length) this.#lastGood = NO_DEFINITIONS;
      this.#dropSource(this.host.view);
    } else if (load.loaded) this.#show(load.loaded, this.host.view);
    else {
      const loading = load().then(() => this.relabel());
      this.host.attempt(loading, 'labels');
    }
  }

  #dropSource(view: View): void {
    if (this.#source) view.remove(this.#source);
    this.#source = undefined;
  }

  #show({ LabelRule, labelsOf }: typeof Labels, view: View): void {
    const good = this.#assigned.filter((definition, i) => {
      try {
        return LabelRule.of(definition);
      } catch (error) {
        this.host.report(error, `labelDefinitions[${i}]`, 'labelDefinitions');
        return false;
      }
    });
    if (good.length < this.#assigned.length)
      this.#assigned = this.#lastGood.length ? this.#lastGood : Object.freeze(good);
    this.#lastGood = this.#assigned;

    const layer = this.target();
    if (layer !== this.#source?.target) this.#dropSource(view);
    if (!layer) return;
    const children = [...this.#children].sort(([a], [b]) => byDocumentOrder(a, b));
    this.#source ??= labelsOf(layer);
    this.#source.rules = [...children.map(([, definition]) => definition), ...this.#assigned].map(LabelRule.of);
    view.add(this.#source);
  }
}
