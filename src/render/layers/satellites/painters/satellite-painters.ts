import { addToGroup } from '../../../../core/add-to-group.js';
import { lazy, type Lazy } from '../../../../core/lazy.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import { DotPainter } from './dot-painter.js';
import type { CatalogueLayer } from '../catalogue-layer.js';
import type { SatelliteMark, SatellitePainter, SatellitePainterClass } from './satellite-painter.js';

type PainterLoader = Lazy<{ default: SatellitePainterClass }>;

const sprites = lazy('pictures and text', () => import('./satellite-sprites.js'));
const solids = lazy('solids and models', () => import('./satellite-solid-painter.js'));
/** The painter for each type of symbol but the marker. Types with the same loader share one painter. */
const LOADERS: Partial<Record<string, PainterLoader>> = {
  picture: sprites,
  text: sprites,
  solid: solids,
  model: solids,
};

/** The painters of one layer in one view. It hands each its marks, and loads the code for a kind when one appears. */
export class SatellitePainters {
  readonly #painters = new Map<SatellitePainterClass, SatellitePainter>();
  readonly #failed = new Set<PainterLoader>();

  /** `onLoaded` asks for the marks to be set again. */
  constructor(
    readonly layer: CatalogueLayer,
    readonly view: View,
    readonly onLoaded: () => void,
  ) {}

  setMarks(marks: readonly SatelliteMark[]): void {
    const groups = new Map<SatellitePainterClass, SatelliteMark[]>();
    const missing = new Set<PainterLoader>();
    for (const mark of marks) {
      // Dots stand in for a kind whose code cannot be had.
      const loader = LOADERS[mark.symbol.type];
      const kind = loader && !this.#failed.has(loader) ? loader.loaded?.default : DotPainter;
      if (!kind) missing.add(loader!);
      else addToGroup(groups, kind, mark);
    }
    for (const loader of missing) void this.view.track(this.#load(loader));
    for (const [kind, painter] of this.#painters)
      if (!groups.has(kind) && this.#painters.delete(kind)) painter.dispose();
    for (const [Kind, group] of groups) {
      if (!this.#painters.has(Kind)) this.#painters.set(Kind, new Kind(this.layer, this.view));
      this.view.guard(this.layer, () => this.#painters.get(Kind)!.setMarks(group));
    }
  }

  prepare(): void {
    for (const painter of this.#painters.values()) painter.prepare?.();
  }

  draw(pass: RenderPass): void {
    for (const painter of this.#painters.values()) painter.draw(pass);
  }

  dispose(): void {
    this.setMarks([]);
  }

  async #load(loader: PainterLoader): Promise<void> {
    try {
      await loader();
    } catch (error) {
      this.#failed.add(loader);
      this.view.fail(this.layer, error);
    }
    this.onLoaded();
  }
}
