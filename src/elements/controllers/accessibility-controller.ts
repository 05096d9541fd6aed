import { html } from 'lit';
import type { InputTool } from '../../camera/input/input-tool.js';
import { lazy } from '../../core/lazy.js';
import type { ElementController } from '../base/globe-element.js';
import type { ViewElement } from '../views/view-element.js';
import type { KeyboardTour } from '../interaction/keyboard-tour.js';

const loadTour = lazy('keyboard access', () => import('../interaction/keyboard-tour.js'));

const ACTIONS = {
  next: (tour: KeyboardTour) => tour.step(1),
  previous: (tour: KeyboardTour) => tour.step(-1),
  select: (tour: KeyboardTour) => tour.activate(false),
  add: (tour: KeyboardTour) => tour.activate(true),
  leave: (tour: KeyboardTour) => tour.leave(),
  summarize: (tour: KeyboardTour) => tour.summarize(),
};
type Action = keyof typeof ACTIONS;
const KEYS: Record<string, Action> = { '.': 'next', ',': 'previous', Enter: 'select', ' ': 'add', Escape: 'leave' };

/** A view's name and role, what it says aloud, and the keys and buttons that reach its graphics. */
export class AccessibilityController implements ElementController, InputTool {
  readonly #voice = document.createElement('div');
  #tour?: KeyboardTour;
  #ownLabel: string | null = null;

  constructor(readonly host: ViewElement) {
    this.#voice.className = 'voice';
    this.#voice.setAttribute('aria-live', 'polite');
    this.#voice.setAttribute('aria-atomic', 'true');
    host.addEventListener('navigation-end', (event) => event.target === host && this.#do('summarize'));
    host.navigation.input.addTool(this);
    host.addController(this);
  }

  key(event: KeyboardEvent): boolean {
    const action = KEYS[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return false;
    this.#do(action);
    // Until something is chosen, Space still scrolls the page and Escape still closes its dialog.
    return !!this.#tour?.current || action === 'next' || action === 'previous';
  }

  say(text: string): void {
    this.#voice.textContent = text;
  }

  /** Sets the role and the name, unless the page has. */
  hostUpdated(): void {
    const { host } = this;
    if (!host.hasAttribute('role')) host.setAttribute('role', 'region');
    if (host.getAttribute('aria-label') !== this.#ownLabel && host.hasAttribute('aria-label')) return;
    this.#ownLabel = host.alt || host.message(host.view.world.flat ? 'map' : 'globe');
    host.setAttribute('aria-label', this.#ownLabel);
    host.setAttribute('aria-description', host.message('keys'));
  }

  /** Buttons too, since a screen reader keeps most keys for itself. They show only while focused. */
  template(): unknown {
    const button = (action: 'previous' | 'next' | 'select'): unknown =>
      html`<button @click=${() => this.#do(action)}>${this.host.message(action)}</button>`;
    return html`<div class="tour" part="tour">${button('previous')}${button('next')}${button('select')}</div>
      ${this.#voice}`;
  }

  hostDetached(): void {
    this.#tour?.leave();
  }

  #do(action: Action): void {
    const { host } = this;
    const done = loadTour().then(({ KeyboardTour }) => ACTIONS[action]((this.#tour ??= new KeyboardTour(host, this))));
    host.attempt(done, '', 'access');
  }
}
