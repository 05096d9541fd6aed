import { narrowestExtent } from '../../core/positions.js';
import { GraphicCollection } from '../../graphics/graphic-collection.js';
import { Change, type Graphic, type Properties } from '../../graphics/graphic.js';
import { GraphicsLayer } from '../../render/layers/graphics/graphics-layer.js';
import type { GlobeElement } from '../base/globe-element.js';
import { byDocumentOrder, type Bounds } from '../base/view-child.js';

const owners = new WeakMap<Graphic, GlobeElement>();

/** The element that owns a graphic, if one does. */
export function elementOf(graphic: Graphic): Element | undefined {
  return owners.get(graphic);
}

/** A collection of graphics and the layer that draws it: an overlay's, or a view's own. */
export class GraphicHolder {
  readonly graphics = new GraphicCollection();
  readonly layer: GraphicsLayer;
  /** Called when graphics come or go, or their properties change. */
  onContent?: () => void;
  /** Goes up at each of those changes. */
  version = 0;
  readonly #owned = new Map<Element, Graphic>();
  #last?: Element;
  #sorting = false;
  #holds = 0;

  /** With `loose`, the layer takes its place in the document's order from its first graphic element. */
  constructor(
    readonly element: GlobeElement,
    readonly loose = false,
  ) {
    const layer = new GraphicsLayer(this.graphics, element, (error, graphic) => {
      const target = (graphic && owners.get(graphic)) ?? element;
      target.report(error, '', error.message);
      return () => target.clearError(error.message);
    });
    this.layer = layer;
    layer.elementOf = elementOf;
    this.graphics.onWarning = (message) => element.addWarnings([message]);
    this.graphics.observer = {
      added: (graphic) => {
        layer.added(graphic);
        this.#contentChanged();
      },
      removed: (graphic) => {
        layer.removed(graphic);
        this.#contentChanged();
      },
      changed: (graphic, changes) => {
        layer.changed(graphic, changes);
        if (changes & Change.properties) this.#contentChanged();
      },
    };
  }

  /** Puts off `onContent`, which may look at every graphic, until the function that this gives is called. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
      this.#contentChanged();
    };
  }

  #contentChanged(): void {
    this.version++;
    if (!this.#holds) this.onContent?.();
  }

  /** Adds an element's graphic, or notes that the element has moved. They are drawn in document order. */
  adopt(element: GlobeElement, graphic: Graphic): void {
    owners.set(graphic, element);
    // Comparing siblings walks them all, so the usual case of one after another is told first.
    const appended =
      !this.#last || element.previousElementSibling === this.#last || byDocumentOrder(this.#last, element) < 0;
    if (!this.#owned.size && this.loose) this.layer.element = element;
    if (!appended || this.#owned.has(element)) this.#sortSoon();
    this.#owned.set(element, graphic);
    this.#last = element;
    this.graphics.add(graphic);
  }

  release(element: Element, graphic: Graphic): void {
    this.#owned.delete(element);
    this.graphics.remove(graphic);
    if (element === this.#last || element === this.layer.element) this.#sortSoon();
  }

  #sortSoon(): void {
    if (this.#sorting) return;
    this.#sorting = true;
    void this.element.track(Promise.resolve().then(() => this.#sort()));
  }

  #sort(): void {
    this.#sorting = false;
    const ranks = new Map<Element, number>();
    const visit = (node: Element): void => {
      if (this.#owned.has(node)) ranks.set(node, ranks.size);
      const assigned = node instanceof HTMLSlotElement ? node.assignedElements() : [];
      for (const child of assigned.length ? assigned : ((node !== this.element && node.shadowRoot) || node).children)
        visit(child);
    };
    visit(this.element);
    const elements = [...this.#owned.keys()].sort(
      (a, b) => (ranks.get(a) ?? ranks.size) - (ranks.get(b) ?? ranks.size),
    );
    this.graphics.reorder(elements.map((element) => this.#owned.get(element)!));
    this.#last = elements.at(-1);
    if (!this.loose) return;
    this.layer.element = elements[0] ?? this.element;
    this.layer.view?.reorder();
  }

  *records(): Iterable<Readonly<Properties>> {
    for (const graphic of this.graphics) yield graphic.rawProperties;
  }

  bounds(): Bounds | null {
    const lists: Float64Array[] = [];
    const bounds = { minHeight: Infinity, maxHeight: -Infinity, start: Infinity, end: -Infinity };
    for (const { geographic, start, end } of this.graphics) {
      const coords = geographic?.coords;
      if (!coords) continue;
      lists.push(coords);
      for (let i = 2; i < coords.length; i += 3) {
        bounds.minHeight = Math.min(bounds.minHeight, coords[i]);
        bounds.maxHeight = Math.max(bounds.maxHeight, coords[i]);
      }
      for (const time of [start, end]) {
        if (!Number.isFinite(time)) continue;
        bounds.start = Math.min(bounds.start, time);
        bounds.end = Math.max(bounds.end, time);
      }
    }
    const extent = narrowestExtent(lists);
    const hasTimes = bounds.start <= bounds.end;
    return extent && { extent, ...bounds, ...(!hasTimes && { start: -Infinity, end: Infinity }) };
  }
}
