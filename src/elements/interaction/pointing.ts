import { lazy } from '../../core/lazy.js';
import type { GlobeElement } from '../base/globe-element.js';
import type { ViewElement } from '../base/view-element.js';
import type { ScreenPoint } from './identify.js';
import type { Responses } from './responses.js';

const loadResponses = lazy('picking', () => import('./responses.js'));

function wantsHover(element: GlobeElement): boolean {
  if (element.hoverListeners?.size || (element.values.tooltip && !element.hidden)) return true;
  for (const member of element.members ?? []) if (wantsHover(member)) return true;
  return false;
}

/** Takes a view's clicks and hovering, and fetches the code that answers them only when there is a need. */
export class Pointing {
  #responses?: Responses;
  #inside = false;
  #heardElsewhere = false;

  constructor(readonly element: ViewElement) {}

  click(at: ScreenPoint, event: MouseEvent): void {
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    void this.respond((responses) => responses.click(at, adding));
  }

  /** Null when the pointer leaves. */
  hover(at: ScreenPoint | null): void {
    const entered = !!at && !this.#inside;
    const wanted = wantsHover(this.element);
    this.#inside = !!at;
    if (entered && !wanted) this.#heardElsewhere = this.#isHeard(at);
    if (at && (wanted || this.#heardElsewhere))
      void this.respond((responses) => responses.hover(this.#inside ? at : null));
    else this.#responses?.hover(null);
  }

  /** Runs `use` once the code that selects and shows popups has loaded. */
  async respond(use: (responses: Responses) => void | Promise<void>): Promise<void> {
    try {
      const { Responses } = await loadResponses();
      await use((this.#responses ??= new Responses(this.element)));
      this.element.clearError('picking');
    } catch (error) {
      this.element.report(error, '', 'picking');
    }
  }

  reset(): void {
    this.#inside = false;
    this.#responses?.dispose();
    this.#responses = undefined;
  }

  /**
   * A listener on an ancestor, or one added before the upgrade, cannot be seen. So when the pointer enters, the view
   * fires the event for hovering over nothing, and notes whether anyone looks at it.
   */
  #isHeard(at: ScreenPoint): boolean {
    const { element } = this;
    const event = new CustomEvent('scene-hover', { bubbles: true, composed: true });
    let heard = false;
    const get = (): unknown => {
      heard = true;
      return { position: element.toPosition(at) };
    };
    element.dispatchEvent(Object.defineProperty(event, 'detail', { get }));
    return heard;
  }
}
