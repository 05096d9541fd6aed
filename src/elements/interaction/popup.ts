import { html, render } from 'lit';
import type { Position } from '../../core/ellipsoid.js';
import { fieldReader } from '../../graphics/fields.js';
import { Graphic } from '../../graphics/graphic.js';
import type { SelectionController, SelectionHost } from '../controllers/selection-controller.js';
import { isShown, poseOf, type Subject } from '../base/references.js';
import type { ViewElement } from '../views/view-element.js';
import { floatingBox, keepInside } from './floating.js';

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  try {
    return JSON.stringify(value);
  } catch {
    return '…';
  }
}

/** A table of one thing's properties, which follows the thing and keeps up with its values. */
export class Popup {
  readonly #box: HTMLElement;
  #shown?: { subject: Subject; position: Position; layer: SelectionHost };
  #returnFocus?: Element | null;

  constructor(readonly element: ViewElement) {
    this.#box = floatingBox(element, 'popup', 'dialog');
    this.#box.tabIndex = 0;
    this.#box.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      this.close();
    });
  }

  open(subject: Subject, position: Position, owner: SelectionController): void {
    const { element } = this;
    if (!this.#shown) this.#returnFocus = element.shadowRoot!.activeElement ?? element;
    this.#shown = { subject, position, layer: owner.host };
    this.#box.setAttribute('aria-label', owner.tooltipFor(subject) || element.message('details'));
    element.shadowRoot!.append(this.#box);
    element.frameListeners.add(this.#follow);
    this.#follow(true);
    this.#box.focus({ preventScroll: true });
  }

  close(): void {
    const hadFocus = this.#box.matches(':focus-within');
    this.#shown = undefined;
    this.#box.remove();
    this.element.frameListeners.delete(this.#follow);
    if (hadFocus) (this.#returnFocus as HTMLElement | undefined)?.focus({ preventScroll: true });
  }

  readonly #follow = (drawn: boolean): void => {
    if (!drawn || !this.#shown) return;
    const { element } = this;
    const { subject, position, layer } = this.#shown;
    if (layer.popup === null || layer.hidden || !layer.isConnected || !isShown(subject, element.time))
      return this.close();
    const { properties } = subject;
    const fields = layer.popup.trim() ? layer.popup.split(',').map((name) => name.trim()) : Object.keys(properties);
    const rows = fields.map(
      (name) =>
        html`<dt>${name}</dt>
          <dd>${textOf(fieldReader(name)(properties))}</dd>`,
    );
    const button = html`<button part="popup-close" aria-label=${element.message('close')} @click=${() => this.close()}>
      ×
    </button>`;
    render(
      html`<dl>${rows}</dl>
        ${button}`,
      this.#box,
    );

    // On a line or an area it stays where the click was.
    const still = subject instanceof Graphic && !subject.times && subject.geometry?.type !== 'point';
    const { x, y, visible } = element.toScreen((!still && poseOf(subject, element.time)?.position) || position);
    const { offsetWidth, offsetHeight } = this.#box;
    this.#box.style.visibility = visible ? '' : 'hidden';
    keepInside(element, this.#box, x - offsetWidth / 2, y - offsetHeight - 14 < 0 ? y + 14 : y - offsetHeight - 14);
  };
}
