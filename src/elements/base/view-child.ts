import type { PropertyValues } from 'lit';
import type { Extent } from '../../core/positions.js';
import { SceneError } from '../../core/scene-error.js';
import { setMember } from '../../core/set-member.js';
import type { Graphic } from '../../graphics/graphic.js';
import type { Satellite } from '../../orbits/satellite.js';
import type { View } from '../../render/view.js';
import { GlobeElement } from './globe-element.js';
import type { Messages } from './messages.js';

/** Where and when a layer's content is. */
export interface Bounds {
  extent: Extent;
  minHeight: number;
  maxHeight: number;
  /** Infinite where the content has no times. */
  start: number;
  end: number;
}

/** The bounds of something that lies on the ground at all times. */
export const groundBounds = (extent: Extent): Bounds => ({
  extent,
  minHeight: 0,
  maxHeight: 0,
  start: -Infinity,
  end: Infinity,
});

/** For sorting elements into the document's order. */
export const byDocumentOrder = (a: Element, b: Element): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** What a view offers to the elements in it. */
export interface ContainingView extends GlobeElement {
  readonly view: View;
  /** Called after every frame, drawn or not. */
  readonly frameListeners: Set<(drawn: boolean) => void>;
  /** Moves the camera and the clock to a layer. */
  readonly navigation: { fitTo(layer: ViewChild): void };
  /** A piece of built-in text. */
  message(key: keyof Messages): string;
}

/** An event finds a container through wrappers, slots and closed shadow roots alike. */
const FIND_CONTAINER = 'globe-elements-find-container';
/** Connected children with no container: one may yet be upgraded, or give them a slot. */
const orphans = new Set<ViewChild>();

/** Lets children find an element as their container. Call it in the constructor. */
export function containChildren(container: GlobeElement): void {
  container.members = new Set();
  container.addEventListener(FIND_CONTAINER, (event) =>
    (event as CustomEvent<(container: GlobeElement) => void>).detail(container),
  );
  container.addEventListener('slotchange', () =>
    [...orphans, ...container.members!].forEach((child) => child.relink()),
  );
  container.addController({ hostConnected: () => orphans.forEach((child) => child.relink()) });
}

/** An element that belongs to a view, or to a layer in one. */
export abstract class ViewChild<V extends ContainingView = ContainingView> extends GlobeElement {
  /** @internal The view or layer that it belongs to. */
  container?: GlobeElement;
  #viewElement?: ContainingView;
  #linked = false;

  /** @internal A subclass that needs more of it names the views' class as `V`. */
  get viewElement(): V | undefined {
    return this.#viewElement as V | undefined;
  }

  /** @internal */
  get view(): View | undefined {
    return this.#viewElement?.view;
  }

  /** Whether an ancestor is the kind that this belongs to. By default, a view is. */
  protected accepts(ancestor: GlobeElement): boolean {
    return ancestor.viewElement === ancestor;
  }

  /** Ends "it must be inside ...", for an element that needs a layer. */
  protected readonly needs: string = 'a view';

  /** `container` has changed, or the element has moved within it. */
  protected containerChanged?(previous: GlobeElement | undefined): void;
  /** It has come into a view. */
  protected attach?(view: View): void;
  /** It has left the view: stop timers, workers and downloads. Keep the data. */
  protected detach?(view: View): void;
  /** Is called after each of its view's frames, drawn or not. */
  protected readonly afterFrame?: () => void;

  /** @internal The graphic or satellite with this id, for a reference such as `#layer/id`. */
  lookup?(id: string): Graphic | Satellite | undefined;
  /** @internal For `goTo` and `fit`. Null while there is nothing. */
  bounds?(): Bounds | null;

  /** @internal Looks for its container again, in the next update. */
  relink(): void {
    this.#linked = false;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#linked = false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#linked = false;
  }

  /** Subclasses do their work in `update`, after calling this class's, by when the container is known. */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.#linked) return;
    this.#linked = true;
    const previous = this.container;
    let container: GlobeElement | undefined;
    let inView = false;
    const offer = (ancestor: GlobeElement): void => {
      if (!container && !inView && ancestor !== this && this.accepts(ancestor)) container = ancestor;
      inView ||= ancestor.viewElement === ancestor;
    };
    if (this.isConnected) this.emit(FIND_CONTAINER, offer, { bubbles: true, composed: true });
    setMember(orphans, this, this.isConnected && !container);
    if (container || !inView) this.clearError('container');
    else if (!this.error) this.report(new SceneError('not-found', `it must be inside ${this.needs}`), '', 'container');

    if (container !== previous) {
      this.#setView(undefined);
      previous?.members?.delete(this);
      container?.members?.add(this);
      this.container = container;
    }
    this.containerChanged?.(previous);
    if (this.attach || this.controllers) this.view?.reorder();
    this.#setView(container?.viewElement);
  }

  #setView(viewElement: ContainingView | undefined): void {
    const old = this.#viewElement;
    if (viewElement === old) return;
    if (old) {
      for (const member of this.members ?? []) member.#setView(undefined);
      for (const work of this.pending ?? []) old.view.untrack(work);
      if (this.afterFrame) old.frameListeners.delete(this.afterFrame);
      this.attachTo(undefined);
      this.detach?.(old.view);
      this.#viewElement = undefined;
      old.requestUpdate();
    }
    if (!viewElement) return;
    this.#viewElement = viewElement;
    for (const work of this.pending ?? []) void viewElement.view.track(work);
    this.attach?.(viewElement.view);
    this.attachTo(viewElement.view);
    if (this.afterFrame) viewElement.frameListeners.add(this.afterFrame);
    for (const member of this.members ?? []) member.#setView(viewElement);
    viewElement.requestUpdate();
  }
}
