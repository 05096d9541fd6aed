import { lazy } from '../../core/lazy.js';
import type { Graphic } from '../../graphics/graphic.js';
import { FeatureElement } from './feature-element.js';
import { GraphicHolder } from './graphic-holder.js';
import type { Content } from './source-element.js';
import { attribute } from './attribute.js';
import { text } from './codecs.js';

const loadReaders = lazy('reading files', () => import('../../formats/index.js'));

/** How an overlay comes by its graphics. */
export abstract class GraphicsSource extends FeatureElement {
  /** The column whose value tells one track from another. */
  @attribute(text) trackField!: string | null;
  /** The unit of the heights in a table. */
  @attribute(text) zUnit!: string | null;

  /** @internal */
  readonly holder: GraphicHolder = new GraphicHolder(this);
  #loaded: Graphic[] = [];

  protected async read({ value, url, signal }: Content): Promise<void> {
    let warnings: string[] = [];
    if (typeof value === 'string' || value instanceof Uint8Array) {
      const options = { name: url, trackField: this.trackField ?? undefined, zUnit: this.zUnit ?? undefined };
      ({ graphics: value, warnings } = await (await loadReaders()).readGraphics(value, options));
      if (signal.aborted) return;
    }
    const result = this.holder.graphics.reconcile(this.#loaded, value);
    this.#loaded = result.graphics;
    this.warnings = [...warnings, ...result.warnings];
  }
}
