import { css } from 'lit';

export const viewStyles = css`
  :host {
    display: block;
    position: relative;
    height: 480px;
    overflow: hidden;
    contain: strict;
    background: #03060c;
    color: #e8eef7;
    font:
      13px/1.4 system-ui,
      sans-serif;
  }
  :host([hidden]) {
    display: none;
  }
  .surface,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    user-select: none;
    -webkit-user-select: none;
  }
  .corner {
    position: absolute;
    display: flex;
    flex-direction: column;
    gap: 8px;
    box-sizing: border-box;
    max-width: 100%;
    max-height: 100%;
    padding: 10px;
    pointer-events: none;
    z-index: 2;
  }
  .corner ::slotted(*) {
    pointer-events: auto;
  }
  .top {
    top: 0;
  }
  .bottom {
    bottom: 0;
  }
  .left {
    left: 0;
    align-items: flex-start;
  }
  .right {
    right: 0;
    align-items: flex-end;
  }
  .attribution {
    position: absolute;
    right: 0;
    bottom: 0;
    z-index: 1;
    padding: 1px 6px;
    background: rgb(3 6 12 / 0.75);
    font-size: 11px;
  }
  .notice {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    padding: 2em;
    background: rgb(3 6 12 / 0.7);
    font-size: 15px;
    text-align: center;
    pointer-events: none;
  }
  :host(:focus-visible) {
    outline: none;
  }
  :host(:focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 4;
    border: 3px solid var(--focus-color, #5cb3ff);
    pointer-events: none;
  }
  .tour {
    position: absolute;
    top: 10px;
    left: 50%;
    z-index: 3;
    display: flex;
    gap: 4px;
    translate: -50%;
    white-space: nowrap;
  }
  .tour button {
    padding: 6px 10px;
    font: inherit;
  }
  .tour:not(:focus-within),
  .voice {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media (forced-colors: active) {
    /* The picture keeps its own colours, so it needs its own dark ground. */
    .surface {
      forced-color-adjust: none;
      background: #03060c;
    }
    :host(:focus-visible)::after {
      border-color: Highlight;
    }
  }
  .attribution:empty,
  .notice:empty {
    display: none;
  }
`;
