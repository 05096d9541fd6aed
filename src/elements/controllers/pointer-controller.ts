import type { InputTool } from '../../camera/input/input-tool.js';
import type { ScreenPoint } from '../../camera/navigation.js';
import { lazy } from '../../core/lazy.js';
import type { ElementController, GlobeElement } from '../base/globe-element.js';
import type { ViewElement } from '../views/view-element.js';
import type { Picker } from '../interaction/picker.js';

const loadPicker = lazy('picking', () => import('../interaction/picker.js'));

function wantsHover(element: GlobeElement): boolean {
  if (element.hoverListeners?.size || (element.values.tooltip && !element.hidden)) return true;
  for (const member of element.members ?? []) if (wantsHover(member)) return true;
  return false;
}

/** A view's last tool: it picks at the clicks and hovers that no other took, and loads that code only when needed. */
export class PointerController implements ElementController, InputTool {
  #picker?: Picker;
  #inside = false;
  #heardElsewhere = false;

  constructor(readonly host: ViewElement) {
    host.addController(this);
    host.navigation.input.addTool(this);
  }

  click(at: ScreenPoint, event: MouseEvent): boolean {
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    void this.withPicker((picker) => picker.click(at, adding));
    return false;
  }

  hover(at: ScreenPoint | null): boolean {
    const entered = !!at && !this.#inside;
    const wanted = wantsHover(this.host);
    this.#inside = !!at;
    if (entered && !wanted) this.#heardElsewhere = this.#isHeard(at);
    if (at && (wanted || this.#heardElsewhere))
      void this.withPicker((picker) => picker.hover(this.#inside ? at : null));
    else this.#picker?.hover(null);
    return false;
  }

  /** Runs `use` once the code that selects and shows popups has loaded. */
  async withPicker(use: (picker: Picker) => void | Promise<void>): Promise<void> {
    try {
      const { Picker } = await loadPicker();
      await use((this.#picker ??= new Picker(this.host)));
      this.host.clearError('picking');
    } catch (error) {
      this.host.report(error, '', 'picking');
    }
  }

  hostDetached(): void {
    this.#inside = false;
    this.#picker?.dispose();
    this.#picker = undefined;
  }

  /**
   * A listener on an ancestor, or one added before the upgrade, cannot be seen. So when the pointer enters, the view
   * fires the event for hovering over nothing, and notes whether anyone looks at it.
   */
  #isHeard(at: ScreenPoint): boolean {
    const { host } = this;
    const event = new CustomEvent('scene-hover', { bubbles: true, composed: true });
    let heard = false;
    const get = (): unknown => {
      heard = true;
      return { position: host.toPosition(at) };
    };
    host.dispatchEvent(Object.defineProperty(event, 'detail', { get }));
    return heard;
  }
}
