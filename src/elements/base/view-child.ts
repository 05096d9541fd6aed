import type { PropertyValues } from 'lit';
import type { Extent } from '../../core/positions.js';
import { SceneError } from '../../core/scene-error.js';
import type { Graphic } from '../../graphics/graphic.js';
import type { Satellite } from '../../orbits/satellite.js';
import type { View } from '../../render/view.js';
import { GlobeElement } from './globe-element.js';
import type { ViewElement } from './view-element.js';

/** Where and when a layer's content is. */
export interface Bounds {
  extent: Extent;
  minHeight: number;
  maxHeight: number;
  /** Infinite where the content has no times. */
  start: number;
  end: number;
}

/** An event finds a host through wrappers, slots and closed shadow roots alike. */
const FIND_HOST = 'globe-elements-find-host';
/** Connected children with no host: one may yet be upgraded, or give them a slot. */
const orphans = new Set<ViewChild>();

/** Lets children find an element as their host. Call it in the constructor. */
export function hostChildren(host: GlobeElement): void {
  host.members = new Set();
  host.addEventListener(FIND_HOST, (event) => (event as CustomEvent<(host: GlobeElement) => void>).detail(host));
  host.addEventListener('slotchange', () => [...orphans, ...host.members!].forEach((child) => child.relink()));
  host.addController({ hostConnected: () => orphans.forEach((child) => child.relink()) });
}

/** An element that belongs to a view, or to a layer in one. */
export abstract class ViewChild extends GlobeElement {
  /** @internal */
  host?: GlobeElement;
  #viewElement?: ViewElement;
  #linked = false;

  /** @internal */
  get viewElement(): ViewElement | undefined {
    return this.#viewElement;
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
  protected get needs(): string {
    return 'a view';
  }

  /** `host` has changed, or the element has moved within it. */
  protected hostChanged?(previous: GlobeElement | undefined): void;
  /** It has come into a view: add layers here. */
  protected attach?(view: View): void;
  /** It has left the view: remove them, and stop timers, workers and downloads. Keep the data. */
  protected detach?(view: View): void;

  /** @internal The graphic or satellite with this id, for a reference such as `#layer/id`. */
  lookup?(id: string): Graphic | Satellite | undefined;
  /** @internal For `goTo` and `fit`. Null while there is nothing. */
  bounds?(): Bounds | null;

  /** @internal Looks for its host again, in the next update. */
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

  /** Subclasses do their work in `update`, after calling this class's, by when the host is known. */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.#linked) return;
    this.#linked = true;
    const previous = this.host;
    let host: GlobeElement | undefined;
    let inView = false;
    const offer = (ancestor: GlobeElement): void => {
      if (!host && !inView && ancestor !== this && this.accepts(ancestor)) host = ancestor;
      inView ||= ancestor.viewElement === ancestor;
    };
    if (this.isConnected) this.emit(FIND_HOST, offer, { bubbles: true, composed: true });
    orphans[this.isConnected && !host ? 'add' : 'delete'](this);
    if (host || !inView) this.clearError('host');
    else if (!this.error) this.report(new SceneError('not-found', `it must be inside ${this.needs}`), '', 'host');

    if (host !== previous) {
      this.#setView(undefined);
      previous?.members?.delete(this);
      host?.members?.add(this);
      this.host = host;
    }
    this.hostChanged?.(previous);
    if (this.attach) this.view?.reorder();
    this.#setView(host?.viewElement);
  }

  #setView(viewElement: ViewElement | undefined): void {
    const old = this.#viewElement;
    if (viewElement === old) return;
    if (old) {
      for (const member of this.members ?? []) member.#setView(undefined);
      for (const work of this.pending ?? []) old.view.untrack(work);
      this.detach?.(old.view);
      this.#viewElement = undefined;
      old.contentChanged();
    }
    if (!viewElement) return;
    this.#viewElement = viewElement;
    for (const work of this.pending ?? []) void viewElement.view.track(work);
    this.attach?.(viewElement.view);
    for (const member of this.members ?? []) member.#setView(viewElement);
    viewElement.contentChanged();
  }
}
