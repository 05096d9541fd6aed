import { prefersReducedMotion } from '../../core/reduced-motion.js';
import type { ContainingView } from '../base/view-child.js';

/** A quicker load shows nothing, so that the view does not flicker. */
const DELAY_MS = 250;

/** One load's bar along the top of a view. Styles are set as properties, which any security policy allows. */
export class LoadingBar {
  readonly #timer: ReturnType<typeof setTimeout>;
  #bar?: HTMLElement;
  #fraction?: number;

  constructor(view: ContainingView, signal: AbortSignal) {
    signal.addEventListener('abort', () => this.end());
    this.#timer = setTimeout(() => {
      const bar = document.createElement('div');
      this.#bar = bar;
      bar.part.add('progress');
      bar.setAttribute('role', 'progressbar');
      bar.setAttribute('aria-label', view.message('loading'));
      bar.style.cssText = 'position:absolute;inset:0 0 auto;z-index:3;height:4px;pointer-events:none';
      view.shadowRoot?.append(bar);
      // It breathes, so that a long step does not look like a hang.
      if (!prefersReducedMotion()) bar.animate({ opacity: [1, 0.6, 1] }, { duration: 1400, iterations: Infinity });
      this.show(this.#fraction);
    }, DELAY_MS);
  }

  /** `fraction` is undefined while the size is not known. */
  show(fraction: number | undefined): void {
    this.#fraction = fraction;
    if (!this.#bar) return;
    const percent = Math.round((fraction ?? 0) * 100);
    const color = 'var(--progress-color, #5cb3ff)';
    this.#bar.style.background = `linear-gradient(90deg, ${color} ${Math.max(4, percent)}%, rgb(92 179 255 / 0.25) 0)`;
    if (fraction !== undefined) this.#bar.setAttribute('aria-valuenow', String(percent));
  }

  end(): void {
    clearTimeout(this.#timer);
    for (const animation of this.#bar?.getAnimations() ?? []) animation.cancel();
    this.#bar?.remove();
  }
}
