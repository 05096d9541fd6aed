import type { ScreenPoint } from '../../camera/navigation.js';
import type { ViewElement } from '../views/view-element.js';
import { floatingBox, keepInside } from './floating.js';

/** Text that follows the pointer. */
export class Tooltip {
  readonly #box: HTMLElement;
  #at: ScreenPoint = { x: 0, y: 0 };

  constructor(readonly element: ViewElement) {
    this.#box = floatingBox(element, 'tooltip', 'tooltip');
  }

  /** No text hides it. */
  show(text: string): void {
    if (!text) return this.#box.remove();
    if (this.#box.textContent !== text) this.#box.textContent = text;
    if (!this.#box.isConnected) this.element.shadowRoot!.append(this.#box);
    this.move(this.#at);
  }

  move(at: ScreenPoint): void {
    this.#at = at;
    if (this.#box.isConnected) keepInside(this.element, this.#box, at.x + 14, at.y + 16);
  }
}
