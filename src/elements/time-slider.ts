import { css, type CSSResultGroup, type PropertyValues } from 'lit';
import { lazy } from '../core/lazy.js';
import { SceneError } from '../core/scene-error.js';
import { parseNumber } from '../core/units.js';
import { attribute } from './base/attribute.js';
import { list, text } from './base/codecs.js';
import { elementById } from './base/references.js';
import { ViewChild } from './base/view-child.js';
import { ViewElement } from './views/view-element.js';
import { parseTimeZone } from './time/format-time.js';
import type { SliderControls } from './time/slider-controls.js';

const loadControls = lazy('the time slider', () => import('./time/slider-controls.js'));
const RATES: readonly number[] = [-3600, -600, -60, -10, -1, 1, 10, 60, 600, 3600];

const rates = list('a list of rates', parseNumber);
const parseRates = (value: unknown): readonly number[] =>
  rates(typeof value === 'string' && !value.includes('[') ? value.trim().split(/[\s,]+/) : value);

/**
 * Plays, pauses, scrubs and sets the rate of a view's clock.
 *
 * @tag time-slider
 * @csspart bar - The box round all the controls.
 * @csspart play - The play and pause button.
 * @csspart track - The range input.
 * @csspart time - The time shown.
 * @csspart rate - The menu of rates.
 * @csspart now - The button that returns to the present.
 * @cssprop --time-slider-background - The colour of the bar.
 * @cssprop --time-slider-color - The colour of its text.
 * @cssprop --time-slider-accent - The colour of the thumb and the focus ring.
 * @cssprop --time-slider-radius - The rounding of its corners.
 */
export class TimeSlider extends ViewChild {
  static override styles: CSSResultGroup = css`
    :host(:not([for], [slot])) {
      position: absolute;
      inset: auto 10px 20px;
      z-index: 2;
      pointer-events: none;
    }
  `;

  /** The id of its view. Without it, the view that it is in. */
  @attribute(text) for!: string | null;
  /** The rates on offer, separated by spaces or commas. Negative runs backward. */
  @attribute(parseRates, RATES) rates!: readonly number[];
  /** How the time is shown: `UTC`, `local`, or a name such as `Europe/Zurich`. */
  @attribute(parseTimeZone, 'UTC') timeZone!: string;

  #target?: ViewElement;
  #controls?: SliderControls;
  #resizes?: ResizeObserver;
  /** Watches for the view that `for` names, until it is there. */
  #arrivals?: MutationObserver;

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const id = this.for?.replace(/^#/, '');
    const named = id ? elementById(this, id) : this.viewElement;
    const target = this.isConnected && named instanceof ViewElement ? named : undefined;
    this.#await(this.isConnected && !target ? id : undefined);
    if (target !== this.#target) this.#control(target);
    this.#controls?.show(true);
  }

  #await(id: string | undefined): void {
    this.#arrivals?.disconnect();
    if (!id) return this.clearError('view');
    this.#arrivals = new MutationObserver(() => this.requestUpdate());
    this.#arrivals.observe(this.getRootNode(), { childList: true, subtree: true, attributeFilter: ['id'] });
    if (this.error || this.ownerDocument.readyState === 'loading') return;
    this.report(new SceneError('not-found', `there is no view with the id "${id}"`), 'for', 'view');
  }

  #control(target: ViewElement | undefined): void {
    this.#controls?.dispose();
    this.#resizes?.disconnect();
    this.#target?.reserveFooter(0);
    this.#controls = undefined;
    this.#target = target;
    if (!target) return;
    const loading = loadControls().then(({ SliderControls }) => {
      if (this.#target !== target || this.#controls) return;
      this.#controls = new SliderControls(this, target);
      this.#controls.show(true);
      if (this.viewElement !== target || this.slot || this.for) return;
      this.#resizes = new ResizeObserver(() => target.reserveFooter(this.offsetHeight && this.offsetHeight + 18));
      this.#resizes.observe(this);
    });
    void target.track(loading.catch((error: unknown) => this.report(error)));
  }
}
