import { css } from 'lit';
import type { ViewElement } from '../views/view-element.js';

const styles = css`
  .floating {
    position: absolute;
    top: 0;
    left: 0;
    z-index: 3;
    box-sizing: border-box;
    width: max-content;
    max-width: min(22em, 90%);
    border: 1px solid rgb(255 255 255 / 0.2);
    border-radius: 6px;
    background: rgb(12 19 32 / 0.96);
    color: #e8eef7;
    overflow-wrap: anywhere;
  }
  .tooltip {
    padding: 3px 8px;
    white-space: pre-line;
    pointer-events: none;
  }
  .popup {
    max-height: 45%;
    padding: 8px 32px 8px 10px;
    overflow: auto;
  }
  .popup dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 2px 12px;
    margin: 0;
  }
  .popup dt {
    color: #a9b8cc;
    overflow-wrap: break-word;
  }
  .popup dd {
    margin: 0;
  }
  .popup button {
    position: absolute;
    top: 3px;
    right: 3px;
    width: 26px;
    height: 26px;
    border: 0;
    background: none;
    color: inherit;
    font:
      18px/1 system-ui,
      sans-serif;
    cursor: pointer;
  }
`;

/** A box for a view's shadow root, whose class and part are `name`. */
export function floatingBox(view: ViewElement, name: 'tooltip' | 'popup', role: string): HTMLElement {
  const root = view.shadowRoot!;
  if (!root.adoptedStyleSheets.includes(styles.styleSheet!))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, styles.styleSheet!];
  const box = document.createElement('div');
  box.className = `floating ${name}`;
  box.setAttribute('part', name);
  box.setAttribute('role', role);
  return box;
}

/** Puts a box's top left at a point, moved as needed to stay inside the view. */
export function keepInside(view: ViewElement, box: HTMLElement, x: number, y: number): void {
  const left = Math.max(4, Math.min(x, view.view.width - box.offsetWidth - 4));
  const top = Math.max(4, Math.min(y, view.view.height - box.offsetHeight - 4));
  box.style.transform = `translate(${Math.round(left)}px, ${Math.round(top)}px)`;
}
