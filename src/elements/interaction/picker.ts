import type { ScreenPoint } from '../../camera/navigation.js';
import { sameThing } from '../../render/picking/pick.js';
import { controllerOf } from '../base/globe-element.js';
import { SelectionController } from '../controllers/selection-controller.js';
import { ViewChild } from '../base/view-child.js';
import type { ViewElement } from '../views/view-element.js';
import { floatingBox, keepInside } from './floating.js';
import { identify, type IdentifyResult } from './identify.js';
import { Popup } from './popup.js';

const BUBBLING = { bubbles: true, composed: true };

/** That of the layer whose attributes say how a thing responds. */
function selectionOf(hit: IdentifyResult | undefined): SelectionController | undefined {
  const element = hit?.element;
  const container = element instanceof ViewChild ? element.container : undefined;
  return controllerOf(element, SelectionController) ?? controllerOf(container, SelectionController);
}

/** What a click or a hover does: events, selection, tooltips and popups. */
export class Picker {
  readonly popup: Popup;
  readonly #tooltip: HTMLElement;
  #pointer: ScreenPoint | null = null;
  #hovered?: IdentifyResult;
  #asking = false;
  #askAgain = false;
  #clicks = 0;

  constructor(readonly element: ViewElement) {
    this.popup = new Popup(element);
    this.#tooltip = floatingBox(element, 'tooltip', 'tooltip');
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
    const owner = selectionOf(hit);
    if (!(hit?.element ?? this.element).dispatchEvent(event)) return;
    for (const layer of this.element.members ?? []) {
      const selection = controllerOf(layer, SelectionController);
      selection?.click(selection === owner ? subject : undefined, adding);
    }
    if (hit && subject && owner && owner.host.popup !== null) this.popup.open(subject, hit.position, owner);
    else this.popup.close();
  }

  /** The query waits for the next frame, so there is at most one in each. */
  hover(at: ScreenPoint | null): void {
    this.#pointer = at;
    this.#askAgain = !!at;
    if (!at) return this.#hovering(undefined);
    this.#placeTooltip();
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
    const owner = selectionOf(hit);
    this.#showTooltip((subject && owner?.tooltipFor(subject)) ?? '');
    element.surface.style.cursor = owner && (owner.host.selectable || owner.host.popup !== null) ? 'pointer' : '';
    if (sameThing(hit, this.#hovered)) return;
    this.#hovered = hit;
    const detail = hit ?? { position: this.#pointer && element.toPosition(this.#pointer) };
    (hit?.element ?? element).dispatchEvent(new CustomEvent('scene-hover', { ...BUBBLING, detail }));
  }

  /** No text hides it. */
  #showTooltip(text: string): void {
    if (!text) return this.#tooltip.remove();
    if (this.#tooltip.textContent !== text) this.#tooltip.textContent = text;
    if (!this.#tooltip.isConnected) this.element.shadowRoot!.append(this.#tooltip);
    this.#placeTooltip();
  }

  #placeTooltip(): void {
    const at = this.#pointer;
    if (at && this.#tooltip.isConnected) keepInside(this.element, this.#tooltip, at.x + 14, at.y + 16);
  }

  dispose(): void {
    this.element.frameListeners.delete(this.#afterFrame);
    this.#pointer = null;
    this.#tooltip.remove();
    this.popup.close();
  }
}
