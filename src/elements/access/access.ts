import { html } from 'lit';
import { lazy } from '../../core/lazy.js';
import type { ViewElement } from '../base/view-element.js';
import type { Guide } from './guide.js';

const loadGuide = lazy('keyboard access', () => import('./guide.js'));

type Action = 'next' | 'previous' | 'select' | 'add' | 'leave' | 'summarize';
const KEYS: Readonly<Record<string, Action>> = {
  '.': 'next',
  ',': 'previous',
  Enter: 'select',
  ' ': 'add',
  Escape: 'leave',
};

/** A view's name and role, what it says aloud, and the keys and buttons that reach its graphics. */
export class Access {
  readonly #voice = document.createElement('div');
  #guide?: Guide;
  #ownLabel: string | null = null;

  constructor(readonly element: ViewElement) {
    this.#voice.className = 'voice';
    this.#voice.setAttribute('aria-live', 'polite');
    this.#voice.setAttribute('aria-atomic', 'true');
    element.addEventListener('navigation-end', (event) => event.target === element && this.#do('summarize'));
    element.addEventListener('keydown', (event) => {
      const action = KEYS[event.key];
      const plain = !event.ctrlKey && !event.metaKey && !event.altKey && !event.defaultPrevented;
      if (!action || !plain || event.composedPath()[0] !== element) return;
      // Until something is chosen, Space still scrolls the page and Escape still closes its dialog.
      if (this.#guide?.current || action === 'next' || action === 'previous') event.preventDefault();
      this.#do(action);
    });
  }

  say(text: string): void {
    this.#voice.textContent = text;
  }

  /** Sets the role and the name, unless the page has. */
  label(): void {
    const { element } = this;
    if (!element.hasAttribute('role')) element.setAttribute('role', 'region');
    if (element.getAttribute('aria-label') !== this.#ownLabel && element.hasAttribute('aria-label')) return;
    this.#ownLabel = element.alt || element.message(element.view.world.flat ? 'map' : 'globe');
    element.setAttribute('aria-label', this.#ownLabel);
    element.setAttribute('aria-description', element.message('keys'));
  }

  /** Buttons too, since a screen reader keeps most keys for itself. They show only while focused. */
  template(): unknown {
    const button = (action: 'previous' | 'next' | 'select'): unknown =>
      html`<button @click=${() => this.#do(action)}>${this.element.message(action)}</button>`;
    return html`<div class="tour" part="tour">${button('previous')}${button('next')}${button('select')}</div>
      ${this.#voice}`;
  }

  reset(): void {
    this.#guide?.leave();
  }

  #do(action: Action): void {
    const { element } = this;
    const done = loadGuide().then(({ Guide }) => (this.#guide ??= new Guide(element, this))[action]());
    void element.track(done.catch((error: unknown) => element.report(error, '', 'access')));
  }
}
