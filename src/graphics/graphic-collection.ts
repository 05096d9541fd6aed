import { SceneError, invalid, quote } from '../core/scene-error.js';
import { setMember } from '../core/set-member.js';
import { Change } from './change.js';
import { reconcile, type ReconcileOptions, type Reconciled } from './data/reconcile.js';
import { recordToInit, type RecordContext } from './data/records.js';
import { Graphic, type GraphicInit } from './graphic.js';

/** @internal Told of every change, at once. `flags` are bits of `Change`. */
export interface GraphicObserver {
  added(graphic: Graphic): void;
  removed(graphic: Graphic): void;
  changed(graphic: Graphic, flags: number): void;
}

/** A graphic, or its id. */
export type GraphicKey = Graphic | string | number;

const byOrder = (a: Graphic, b: Graphic): number => a.order - b.order;

/** The graphics of an overlay, in order. A graphic is in one collection at a time: adding it to another moves it. */
export class GraphicCollection implements Iterable<Graphic> {
  /** @internal */
  observer?: GraphicObserver;
  /** @internal Told what is doubtful about a feature that is added. */
  onWarning?: (message: string) => void;

  readonly #context: RecordContext = { settings: { smallAreMs: true }, warn: (message) => this.onWarning?.(message) };
  #graphics = new Set<Graphic>();
  /** Files do repeat ids, and no graphic is dropped for that. */
  readonly #byId = new Map<string, Graphic | Set<Graphic>>();
  readonly #selected = new Set<Graphic>();
  #inOrder = true;
  #nextOrder = 0;
  #front = 0;
  #back = 0;

  /** Keeps Vue and its like from wrapping the collection in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'GraphicCollection';
  }

  get size(): number {
    return this.#graphics.size;
  }

  /** @internal The selected graphics, in order. */
  get selection(): Graphic[] {
    return [...this.#selected].sort(byOrder);
  }

  [Symbol.iterator](): IterableIterator<Graphic> {
    if (!this.#inOrder) this.#graphics = new Set([...this.#graphics].sort(byOrder));
    this.#inOrder = true;
    return this.#graphics.values();
  }

  /** The first graphic added with this id. */
  get(id: string | number): Graphic | undefined {
    const found = this.#byId.get(String(id));
    return found instanceof Set ? found.values().next().value : found;
  }

  has(graphic: GraphicKey): boolean {
    return !!this.#find(graphic);
  }

  /** Adds a graphic, or makes one from its fields or a GeoJSON feature, and returns it. */
  add(item: Graphic | GraphicInit): Graphic {
    const graphic = this.#toGraphic(item);
    if (graphic.owner === this) return graphic;
    graphic.owner?.remove(graphic);
    graphic.owner = this;
    graphic.order = this.#nextOrder++;
    this.#graphics.add(graphic);
    this.#index(graphic);
    if (graphic.selected) this.#selected.add(graphic);
    this.#noteDepth(graphic);
    this.observer?.added(graphic);
    return graphic;
  }

  /** Adds them all, or none if one is bad, and returns them. */
  addMany(items: Iterable<Graphic | GraphicInit>): Graphic[] {
    if (typeof items !== 'object' || !items?.[Symbol.iterator]) throw invalid(items, 'a list of graphics');
    const graphics: Graphic[] = [];
    try {
      for (const item of items) graphics.push(this.#toGraphic(item));
    } catch (cause) {
      throw SceneError.from(cause, 'invalid-value', `graphic ${graphics.length + 1}`);
    }
    for (const graphic of graphics) this.add(graphic);
    return graphics;
  }

  /** Removes a graphic, and says whether it was here. */
  remove(graphic: GraphicKey): boolean {
    const found = this.#find(graphic);
    if (!found) return false;
    this.#graphics.delete(found);
    this.#selected.delete(found);
    this.#unindex(found, found.id);
    found.owner = null;
    this.observer?.removed(found);
    return true;
  }

  clear(): void {
    for (const graphic of [...this.#graphics]) this.remove(graphic);
  }

  /** Gives a graphic a `zIndex` above all others. */
  bringToFront(graphic: GraphicKey): void {
    this.#require(graphic).zIndex = this.#front + 1;
  }

  /** Gives a graphic a `zIndex` below all others. */
  sendToBack(graphic: GraphicKey): void {
    this.#require(graphic).zIndex = this.#back - 1;
  }

  /** @internal Puts these graphics in this order, within the places that they already hold. */
  reorder(graphics: readonly Graphic[]): void {
    const held = graphics.filter((graphic) => graphic.owner === this);
    if (held.every((graphic, i) => !i || held[i - 1].order < graphic.order)) return;
    const places = Float64Array.from(held, (graphic) => graphic.order).sort();
    const moved = held.filter((graphic, i) => graphic.order !== places[i]);
    held.forEach((graphic, i) => (graphic.order = places[i]));
    this.#inOrder = false;
    for (const graphic of moved) this.observer?.changed(graphic, Change.order);
  }

  /** @internal Makes the graphics that came from a layer's last `data` match its new one. */
  reconcile(previous: readonly Graphic[], items: unknown, options?: ReconcileOptions): Reconciled {
    return reconcile(this, previous, items, options);
  }

  /** @internal Called by a graphic. */
  changed(graphic: Graphic, flags: number): void {
    if (flags & Change.state) setMember(this.#selected, graphic, graphic.selected);
    if (flags & Change.order) this.#noteDepth(graphic);
    this.observer?.changed(graphic, flags);
  }

  /** @internal Called by a graphic. */
  renamed(graphic: Graphic, before: string | number | undefined): void {
    this.#unindex(graphic, before);
    this.#index(graphic);
  }

  #toGraphic(item: Graphic | GraphicInit): Graphic {
    return item instanceof Graphic ? item : new Graphic(recordToInit(item, 'an added feature', this.#context));
  }

  #find(key: GraphicKey): Graphic | undefined {
    if (key instanceof Graphic) return key.owner === this ? key : undefined;
    return typeof key === 'string' || typeof key === 'number' ? this.get(key) : undefined;
  }

  #require(key: GraphicKey): Graphic {
    const graphic = this.#find(key);
    if (graphic) return graphic;
    throw new SceneError('not-found', `graphic ${quote(key instanceof Graphic ? key.id : key)} is not in this overlay`);
  }

  #noteDepth({ zIndex }: Graphic): void {
    this.#front = Math.max(this.#front, zIndex);
    this.#back = Math.min(this.#back, zIndex);
  }

  #index(graphic: Graphic): void {
    if (graphic.id === undefined) return;
    const key = String(graphic.id);
    const others = this.#byId.get(key);
    if (others instanceof Set) others.add(graphic);
    else this.#byId.set(key, others ? new Set([others, graphic]) : graphic);
  }

  #unindex(graphic: Graphic, id: string | number | undefined): void {
    if (id === undefined) return;
    const found = this.#byId.get(String(id));
    if (found instanceof Set) found.delete(graphic);
    if (!(found instanceof Set && found.size)) this.#byId.delete(String(id));
  }
}
