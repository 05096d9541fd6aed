import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { clamp } from '../../core/angles.js';
import type { ViewElement } from '../views/view-element.js';
import type { TimeSlider } from '../time-slider.js';
import { formatTime } from './format-time.js';
import { sliderStyles } from './slider-styles.js';
import { TimeRange } from './time-range.js';

const STEPS = 1000;
const [PLAY, PAUSE] = ['M7 4v16l13-8z', 'M6 4h4v16H6zm8 0h4v16h-4z'];

/** The inside of a `<time-slider>`, kept in step with one view. */
export class SliderControls {
  readonly #range = new TimeRange();
  #span: [number, number] = [0, 1];
  /** While the thumb is held, whether the clock was paused before. */
  #wasPaused?: boolean;
  #shown = '';
  readonly #listening = new AbortController();

  constructor(
    readonly slider: TimeSlider,
    readonly view: ViewElement,
  ) {
    const root = slider.shadowRoot!;
    const { signal } = this.#listening;
    const sheet = sliderStyles.styleSheet!;
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    view.frameListeners.add(this.show);
    view.addEventListener('load', () => this.#range.invalidate(), { capture: true, signal });
    for (const type of ['pointerup', 'pointercancel'])
      slider.ownerDocument.addEventListener(type, this.#release, { capture: true, signal });
  }

  dispose(): void {
    this.#release();
    this.#listening.abort();
    this.view.frameListeners.delete(this.show);
    render(null, this.slider.shadowRoot!);
  }

  /** `anew` says that more than the clock may have changed. */
  readonly show = (anew: boolean): void => {
    const { view, slider } = this;
    if (this.#wasPaused === undefined) this.#span = this.#range.of(view, anew);
    const [start, end] = this.#span;
    const { time, rate } = view;
    const step = Math.round(clamp((time - start) / (end - start || 1), 0, 1) * STEPS);
    const playing = this.#wasPaused === undefined ? view.view.clock.running : !this.#wasPaused;
    const names = (['play', 'pause', 'time', 'rate', 'now'] as const).map((key) => view.message(key));
    const state = [Math.floor(time / 1000), step, rate, playing, slider.rates, slider.timeZone, names].join();
    if (state === this.#shown) return;
    this.#shown = state;

    const [play, pause, timeName, rateName, now] = names;
    const text = formatTime(time, slider.timeZone);
    const rates = [...new Set([...slider.rates, rate])].sort((a, b) => a - b);
    const template = html`<div class="bar" part="bar">
      <button part="play" aria-label=${playing ? pause : play} @click=${() => this.#play(!playing)}>
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${playing ? PAUSE : PLAY} /></svg>
      </button>
      <input
        part="track"
        type="range"
        max=${STEPS}
        aria-label=${timeName}
        aria-valuetext=${text}
        .value=${live(String(step))}
        @pointerdown=${this.#hold}
        @input=${this.#scrub}
      />
      <time part="time" datetime=${new Date(time).toISOString()}>${text}</time>
      <select part="rate" aria-label=${rateName} @change=${this.#setRate}>
        ${rates.map((value) => html`<option value=${value} .selected=${live(value === rate)}>${value}×</option>`)}
      </select>
      <button part="now" @click=${this.#toNow}>${now}</button>
    </div>`;
    render(template, slider.shadowRoot!);
  };

  #play(playing: boolean): void {
    const { view } = this;
    view.paused = !playing;
    view.rate ||= 1;
    // At the end, play starts again.
    if (playing && !view.view.clock.running) view.time = this.#span[view.rate > 0 ? 0 : 1];
    this.show(false);
  }

  /** The range stays as it is while the thumb is held. */
  #refreshSpan(): void {
    if (this.#wasPaused !== undefined) return;
    this.#range.catchUp();
    this.#span = this.#range.of(this.view, false);
  }

  readonly #hold = (): void => {
    this.#refreshSpan();
    this.#wasPaused ??= this.view.paused;
    this.view.paused = true;
  };

  readonly #release = (): void => {
    if (this.#wasPaused !== undefined) this.view.paused = this.#wasPaused;
    this.#wasPaused = undefined;
  };

  readonly #scrub = (event: Event): void => {
    this.#refreshSpan();
    const [start, end] = this.#span;
    this.view.time = Math.round(start + ((end - start) * (event.target as HTMLInputElement).valueAsNumber) / STEPS);
    this.show(false);
  };

  readonly #setRate = (event: Event): void => {
    this.view.rate = Number((event.target as HTMLSelectElement).value);
  };

  readonly #toNow = (): void => {
    Object.assign(this.view, { time: Date.now(), rate: 1, paused: false });
    this.show(false);
  };
}
