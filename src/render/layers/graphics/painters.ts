import { SceneError } from '../../../core/scene-error.js';
import { backOff } from '../../../io/retry.js';
import { PHASES, type RenderPass } from '../../frame/render-pass.js';
import { LinePainter } from '../../symbols/lines/line-painter.js';
import type { View } from '../../view.js';
import type { GraphicsLayer } from './graphics-layer.js';
import type { Mark } from '../../symbols/mark.js';
import { KINDS, PAINTER_LOADERS, type PainterKind } from './painter-kinds.js';
import type { Painter } from '../../symbols/painter.js';
import { zBands } from './z-bands.js';

const FIRST_RETRY_MS = 2000;

/** One layer's painters: made when first needed, drawn in order, and dropped when empty. */
export class Painters {
  /** Two places for each kind: raised, then draped. */
  readonly #slots: (Painter | undefined)[] = [];
  readonly #loading = new Set<PainterKind>();
  #active: Painter[] = [];
  #bands: [number, number][] | undefined;
  #failures = 0;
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
    if (kind === 'line') return (this.#slots[slot] ??= new LinePainter(this.layer, this.view, draped));
    const Kind = PAINTER_LOADERS[kind].loaded?.default;
    if (Kind) return (this.#slots[slot] ??= new Kind(this.layer, this.view, draped));
    if (!this.#loading.has(kind)) void this.view.track(this.#load(kind));
    return undefined;
  }

  async #load(kind: keyof typeof PAINTER_LOADERS): Promise<void> {
    this.#loading.add(kind);
    try {
      await PAINTER_LOADERS[kind]();
      this.layer.faults.delete(kind);
      this.onLoad();
    } catch (error) {
      this.layer.faults.add(kind, SceneError.from(error, 'load-failed'));
      const wait = backOff(FIRST_RETRY_MS, this.#failures++);
      clearTimeout(this.#retryTimer);
      this.#retryTimer = setTimeout(() => {
        this.#loading.clear();
        this.onLoad();
      }, wait);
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
