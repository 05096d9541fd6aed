import { css } from 'lit';

export const sliderStyles = css`
  :host {
    display: block;
    container-type: inline-size;
    color: var(--time-slider-color, #e8eef7);
    font:
      13px/1.4 system-ui,
      sans-serif;
  }
  :host([hidden]) {
    display: none;
  }
  :host([slot]) {
    width: min(30em, 90vw);
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 8px;
    box-sizing: border-box;
    max-width: 60em;
    margin: 0 auto;
    padding: 4px 8px;
    border: 1px solid rgb(255 255 255 / 0.16);
    border-radius: var(--time-slider-radius, 10px);
    background: var(--time-slider-background, #0c1320);
    pointer-events: auto;
  }
  button,
  select {
    min-width: 36px;
    height: 36px;
    padding: 0 8px;
    border: 0;
    border-radius: 6px;
    background: var(--time-slider-background, #0c1320);
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  /* WebKit paints its own menu white, whatever the background, so the arrow is ours too. */
  select {
    appearance: none;
    padding-right: 22px;
    background-image: conic-gradient(from -45deg at 50% 100%, currentColor 90deg, transparent 0);
    background-position: right 8px center;
    background-size: 8px 4px;
    background-repeat: no-repeat;
  }
  button:hover,
  select:hover {
    box-shadow: inset 0 0 0 1px rgb(128 148 176 / 0.6);
  }
  :focus-visible {
    outline: 2px solid var(--time-slider-accent, #5cb3ff);
  }
  svg {
    display: block;
    width: 20px;
    fill: currentColor;
  }
  input {
    flex: 1 1 6em;
    min-width: 0;
    height: 32px;
    margin: 0;
    accent-color: var(--time-slider-accent, #5cb3ff);
    color-scheme: dark;
    cursor: pointer;
  }
  time {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  @container (max-width: 520px) {
    .bar {
      column-gap: 0;
    }
    input {
      flex-basis: calc(100% - 48px);
    }
    time {
      flex: 1;
      padding-left: 8px;
      font-size: 12px;
    }
  }
  @media (forced-colors: active) {
    button,
    select {
      appearance: auto;
      border: 1px solid;
    }
  }
`;
