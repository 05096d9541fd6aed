import { sameItems } from '../../../../core/same-items.js';
import { Change } from '../../../../graphics/graphic.js';
import { GraphicsLayer } from '../../graphics/graphics-layer.js';
import { drawnOf } from '../../../symbols/mark.js';
import { Rank, type Layer } from '../../../layer.js';
import type { View } from '../../../view.js';
import { Roofs } from './roofs.js';

/** A layer, other than an overlay, that graphics can stand on. */
export interface Support extends Layer {
  /** Changes whenever `topAt` does. */
  readonly topVersion: number;
  /** Metres above the ellipsoid, or NaN. */
  topAt(lon: number, lat: number): number;
}

const isSupport = (layer: Layer): layer is Support => 'topAt' in layer && !layer.hidden;
const instances = new WeakMap<View, SceneHeights>();

/** What `relative-to-scene` stands on. It places those graphics again when that changes. */
export class SceneHeights implements Layer {
  /** After the overlays, whose changes it follows. */
  readonly rank = Rank.objects;
  readonly #roofs = new Map<GraphicsLayer, Roofs>();
  /** The layers and their versions, as the graphics were last placed for. */
  #placedFor?: unknown[];

  private constructor(readonly view: View) {}

  /** A view's one, which is at work until nothing in the view needs it. */
  static of(view: View): SceneHeights {
    if (!instances.has(view)) {
      const heights = new SceneHeights(view);
      instances.set(view, heights);
      view.add(heights);
      view.requestStep();
    }
    return instances.get(view)!;
  }

  get settled(): boolean {
    return this.#isPlaced && [...this.#roofs.values()].every((roofs) => roofs.isCurrent);
  }

  get #overlays(): GraphicsLayer[] {
    return this.view.layers.filter((layer) => layer instanceof GraphicsLayer);
  }

  get #state(): unknown[] {
    const supports = this.view.layers.filter(isSupport).flatMap((layer) => [layer, layer.topVersion]);
    return [...supports, ...this.#overlays.filter(({ hidden }) => !hidden)];
  }

  get #isPlaced(): boolean {
    return sameItems(this.#state, this.#placedFor);
  }

  /**
   * The top of the meshes and extruded polygons at a place, or -Infinity. Polygons that stand on the scene themselves
   * carry only later overlays than their own, so that nothing stands on itself.
   */
  highestAt(lon: number, lat: number, overlay: object): number {
    let top = -Infinity;
    let isEarlier = true;
    for (const layer of this.view.layers) {
      isEarlier &&= layer !== overlay;
      const height = isSupport(layer)
        ? layer.topAt(lon, lat)
        : this.#roofs.get(layer as GraphicsLayer)?.topAt(lon, lat, isEarlier);
      if (height !== undefined && height > top) top = height;
    }
    return top;
  }

  onUpdate(view: View): void {
    const overlays = this.#overlays;
    let differs = !this.#isPlaced;
    this.#placedFor = this.#state;
    for (const [layer, roofs] of this.#roofs) {
      if ((layer.hidden || !overlays.includes(layer)) && this.#roofs.delete(layer)) roofs.dispose();
    }
    for (const layer of overlays) {
      if (!layer.hidden && !this.#roofs.has(layer)) this.#roofs.set(layer, new Roofs(layer));
      if (this.#roofs.get(layer)?.update(view.time)) differs = true;
    }
    if (!differs) return;

    let isNeeded = false;
    for (const layer of overlays) {
      for (const graphic of layer.graphics) {
        if (!drawnOf(graphic)?.marks.some((mark) => layer.heights.modeOf(mark) === 'relative-to-scene')) continue;
        layer.changed(graphic, Change.geometry);
        isNeeded = true;
      }
    }
    if (isNeeded) view.requestStep();
    else view.remove(this);
  }

  onRemove(): void {
    for (const roofs of this.#roofs.values()) roofs.dispose();
    this.#roofs.clear();
    this.#placedFor = undefined;
    if (!this.view.layers.includes(this)) instances.delete(this.view);
  }
}
