import type { ScreenPoint } from '../../camera/navigation.js';
import { sameThing } from '../../render/picking/pick.js';
import { FeatureElement } from '../base/feature-element.js';
import type { Subject } from '../base/references.js';
import { ViewChild } from '../base/view-child.js';
import type { ViewElement } from '../views/view-element.js';
import { identify, type IdentifyResult } from './identify.js';
import { Popup } from './popup.js';
import { Tooltip } from './tooltip.js';

const BUBBLING = { bubbles: true, composed: true };

/** The layer whose attributes say how a thing responds. */
function layerOf(hit: IdentifyResult | undefined): FeatureElement | undefined {
  const element = hit?.element;
  const layer =
    element instanceof FeatureElement ? element : element instanceof ViewChild ? element.container : undefined;
  return layer instanceof FeatureElement ? layer : undefined;
}

/** What a click or a hover does: events, selection, tooltips and popups. */
export class Picker {
  readonly popup: Popup;
  readonly #tooltip: Tooltip;
  #pointer: ScreenPoint | null = null;
  #hovered?: IdentifyResult;
  #asking = false;
  #askAgain = false;
  #clicks = 0;

  constructor(readonly element: ViewElement) {
    this.popup = new Popup(element);
    this.#tooltip = new Tooltip(element);
    element.frameListeners.add(this.#afterFrame);
  }

  async click(at: ScreenPoint, adding: boolean): Promise<void> {
    const click = ++this.#clicks;
    const position = this.element.toPosition(at);
    const [hit] = await identify(this.element, at, { maxResults: 1 });
    if (click === this.#clicks || adding) this.activate(hit, adding, position);
  }

  /** Does what a click on a thing, or on nothing, does. Cancelling `scene-pick` keeps the selection and popup as they are. */
  activate(hit: IdentifyResult | undefined, adding: boolean, position: IdentifyResult['position'] | null = null): void {
    const event = new CustomEvent('scene-pick', { ...BUBBLING, cancelable: true, detail: hit ?? { position } });
    const subject = hit?.graphic ?? hit?.satellite;
    const layer = layerOf(hit);
    if (!(hit?.element ?? this.element).dispatchEvent(event)) return;
    this.#select(layer?.selectable ? subject : undefined, layer, adding);
    if (hit && subject && layer && layer.popup !== null) this.popup.open(subject, hit.position, layer);
    else this.popup.close();
  }

  #select(subject: Subject | undefined, owner: FeatureElement | undefined, adding: boolean): void {
    for (const layer of this.element.members ?? []) {
      if (!(layer instanceof FeatureElement) || !layer.selectable) continue;
      const before = layer.selection;
      if (!adding) for (const other of before) other.selected = other === subject;
      if (subject && layer === owner) subject.selected = !adding || !subject.selected;
      const { selection } = layer;
      if (selection.length !== before.length || selection.some((thing, i) => thing !== before[i])) {
        layer.emit('selection-change', { selection }, BUBBLING);
      }
    }
  }

  /** The query waits for the next frame, so there is at most one in each. */
  hover(at: ScreenPoint | null): void {
    this.#pointer = at;
    this.#askAgain = !!at;
    if (!at) return this.#hovering(undefined);
    this.#tooltip.move(at);
    this.element.view.requestStep();
  }

  readonly #afterFrame = (drawn: boolean): void => {
    const at = this.#pointer;
    // What was under a still pointer may have moved away.
    this.#askAgain ||= drawn && !!this.#hovered;
    if (!at || this.#asking || !this.#askAgain) return;
    this.#asking = true;
    this.#askAgain = false;
    identify(this.element, at, { maxResults: 1 })
      .then(([hit]) => this.#hovering(this.#pointer ? hit : undefined))
      .catch((error: unknown) => this.element.report(error, '', 'picking'))
      .finally(() => {
        this.#asking = false;
        if (this.#askAgain) this.element.view.requestStep();
      });
  };

  #hovering(hit: IdentifyResult | undefined): void {
    const { element } = this;
    const subject = hit?.graphic ?? hit?.satellite;
    const layer = layerOf(hit);
    this.#tooltip.show((subject && layer?.tooltipFor(subject)) ?? '');
    element.surface.style.cursor = layer && (layer.selectable || layer.popup !== null) ? 'pointer' : '';
    if (sameThing(hit, this.#hovered)) return;
    this.#hovered = hit;
    const detail = hit ?? { position: this.#pointer && element.toPosition(this.#pointer) };
    (hit?.element ?? element).dispatchEvent(new CustomEvent('scene-hover', { ...BUBBLING, detail }));
  }

  dispose(): void {
    this.element.frameListeners.delete(this.#afterFrame);
    this.#pointer = null;
    this.#tooltip.show('');
    this.popup.close();
  }
}
