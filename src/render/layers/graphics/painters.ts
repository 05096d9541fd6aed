import { SceneError } from '../../../core/scene-error.js';
import { PHASES, type RenderPass } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import type { GraphicsLayer } from './graphics-layer.js';
import type { Mark } from '../../symbols/mark.js';
import { KINDS, loadPainter, loadedPainters, type PainterKind } from './painter-kinds.js';
import type { Painter } from '../../symbols/painter.js';
import { zBands } from './z-bands.js';

/** A failed chunk is asked for again after this long, doubling. */
const RETRY_MS = 2000;

/** One layer's painters: made when first needed, drawn in order, and dropped when empty. */
export class Painters {
  /** Two places for each kind: raised, then draped. */
  readonly #slots: (Painter | undefined)[] = [];
  readonly #loading = new Set<PainterKind>();
  #active: Painter[] = [];
  #bands: [number, number][] | undefined;
  #retryMs = RETRY_MS;
  #retryTimer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly layer: GraphicsLayer,
    readonly view: View,
    /** Called when a kind that was missing can be asked for again. */
    readonly onLoad: () => void,
  ) {}

  /** Undefined while its code is loading. */
  get(kind: PainterKind, draped: boolean): Painter | undefined {
    const slot = KINDS.indexOf(kind) * 2 + (draped ? 1 : 0);
    const Kind = loadedPainters[kind];
    if (Kind) return (this.#slots[slot] ??= new Kind(this.layer, this.view, draped));
    if (!this.#loading.has(kind)) void this.view.track(this.#load(kind));
    return undefined;
  }

  async #load(kind: PainterKind): Promise<void> {
    this.#loading.add(kind);
    try {
      await loadPainter(kind);
      this.layer.faults.delete(kind);
      this.onLoad();
    } catch (error) {
      this.layer.faults.add(kind, SceneError.from(error, 'load-failed'));
      clearTimeout(this.#retryTimer);
      this.#retryTimer = setTimeout(() => {
        this.#loading.clear();
        this.onLoad();
      }, this.#retryMs);
      this.#retryMs = Math.min(60_000, this.#retryMs * 2);
    }
  }

  /** Call after marks were added, removed or reordered. `marks` is needed only if any has a z-index. */
  review(marks?: Iterable<Mark>): void {
    this.#slots.forEach((painter, slot) => {
      if (!painter || painter.size) return;
      painter.dispose();
      this.#slots[slot] = undefined;
    });
    this.#active = this.#slots.filter((painter) => !!painter);
    this.#bands = undefined;
    if (!marks || this.#active.length < 2) return;
    const levels = new Map(this.#active.map((painter) => [painter, new Set<number>()]));
    for (const mark of marks) levels.get(mark.painter)?.add(mark.graphic.zIndex);
    const bands = zBands([...levels.values()]);
    if (bands.length > 1) this.#bands = bands;
  }

  get followClock(): boolean {
    return this.#active.some((painter) => painter.followsClock?.());
  }

  prepare(): void {
    for (const painter of this.#active) painter.prepare?.();
  }

  draw(pass: RenderPass): void {
    const bands = this.#bands;
    const { phase } = pass;
    const { flat } = this.view.world;
    if (!bands || (!flat && phase !== 'ground' && phase !== 'markers')) return this.#drawEach(pass);
    if (flat && phase !== 'ground') return;
    for (const [min, max] of bands) {
      pass.limitZIndex(min, max);
      // On a map, a band is drawn whole, so that a fill can cover a marker too.
      for (const next of flat ? PHASES : [phase]) {
        pass.phase = next;
        this.#drawEach(pass);
      }
    }
    pass.limitZIndex();
    pass.phase = phase;
  }

  #drawEach(pass: RenderPass): void {
    for (const painter of this.#active) painter.draw(pass);
  }

  dispose(): void {
    clearTimeout(this.#retryTimer);
    for (const painter of this.#slots) painter?.dispose();
    this.#slots.length = this.#active.length = 0;
  }
}
