import type { PropertyValues } from 'lit';
import { lazy } from '../../core/lazy.js';
import {
  parseLabelDefinitions,
  type LabelDefinition,
  type LabelDefinitionInit,
  type LabelDefinitionJSON,
} from '../../graphics/labels/label-definition.js';
import type * as Labels from '../../render/labels/index.js';
import type { Layer } from '../../render/layer.js';
import type { View } from '../../render/view.js';
import { attribute, property } from '../base/attribute.js';
import { flag } from '../base/codecs.js';
import { SourceElement } from '../base/source-element.js';

const load = lazy('labels', () => import('../../render/labels/index.js'));
let labels: typeof Labels | undefined;
const NONE: readonly LabelDefinition[] = [];

/** A layer that can be labelled, by `<label-definition>` children and by `labelDefinitions`. */
export abstract class LabelledElement extends SourceElement {
  /** Hides its labels and keeps their definitions. */
  @attribute(flag, false) noLabels!: boolean;

  #assigned = NONE;
  /** The last of those whose expressions were all good. */
  #lastGood = NONE;
  readonly #children = new Map<Element, LabelDefinition>();
  #stale = false;
  #source?: Labels.LabelSource;

  /** Definitions besides its children's: `LabelDefinition` objects, or their JSON. Assign a new list to change them. */
  @property(parseLabelDefinitions, NONE)
  get labelDefinitions(): readonly LabelDefinition[] {
    return this.#assigned;
  }
  set labelDefinitions(
    value: readonly (LabelDefinition | LabelDefinitionJSON | LabelDefinitionInit)[] | string | null | undefined,
  ) {
    const definitions = value as readonly LabelDefinition[];
    // Frameworks assign an equal list on every render, which must not start the labels afresh.
    if (JSON.stringify(definitions) !== JSON.stringify(this.#assigned)) this.#assigned = definitions;
    this.#stale = true;
  }

  /** @internal The layer whose features are labelled. While it is undefined, call `relabel` when it comes. */
  get labelledLayer(): Layer | undefined {
    return (this as { holder?: { layer: Layer } }).holder?.layer;
  }

  /** @internal Called by a `<label-definition>`. */
  defineLabels(child: Element, definition: LabelDefinition | null): void {
    if (definition) this.#children.set(child, definition);
    else this.#children.delete(child);
    this.relabel();
  }

  /** @internal */
  relabel(): void {
    this.#stale = true;
    this.requestUpdate();
  }

  protected override attach(view: View): void {
    super.attach(view);
    if (this.#children.size || this.#assigned.length) this.relabel();
  }

  protected override detach(view: View): void {
    super.detach(view);
    this.#dropSource(view);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.view || !(this.#stale || changed.has('noLabels'))) return;
    this.#stale = false;
    if (this.noLabels || !(this.#children.size || this.#assigned.length)) {
      if (!this.#assigned.length) this.#lastGood = NONE;
      this.#dropSource(this.view);
    } else if (labels) this.#show(labels, this.view);
    else {
      const loaded = (module: typeof Labels): void => {
        labels = module;
        this.clearError('labels');
        this.relabel();
      };
      void this.track(load().then(loaded, (error: unknown) => this.report(error, 'labels')));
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
        this.report(error, `labelDefinitions[${i}]`, 'labelDefinitions');
        return false;
      }
    });
    if (good.length < this.#assigned.length)
      this.#assigned = this.#lastGood.length ? this.#lastGood : Object.freeze(good);
    this.#lastGood = this.#assigned;

    const layer = this.labelledLayer;
    if (layer !== this.#source?.target) this.#dropSource(view);
    if (!layer) return;
    const children = [...this.#children].sort(([a], [b]) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    this.#source ??= labelsOf(layer);
    this.#source.rules = [...children.map(([, definition]) => definition), ...this.#assigned].map(LabelRule.of);
    view.add(this.#source);
  }
}
