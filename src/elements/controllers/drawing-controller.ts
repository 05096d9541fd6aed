import type { PropertyValues } from 'lit';
import type { Layer } from '../../render/layer.js';
import { anyChanged } from '../base/attribute.js';
import type { ElementController } from '../base/globe-element.js';
import type { ViewChild } from '../base/view-child.js';

export interface DrawingOptions<L> {
  /** Loads the layer's code, and makes it. */
  create(): Promise<L>;
  /** Is called before the new layer comes into a view, and again when one of `properties` changes. */
  configure?(layer: L): void;
  properties?: readonly string[];
}

/** Makes the layer that draws an element, whose code loads on first use, and keeps it in the element's view. */
export class DrawingController<L extends Layer> implements ElementController {
  /** Absent until its code has loaded. */
  layer?: L;
  #loading?: Promise<L>;

  constructor(
    readonly host: ViewChild,
    readonly options: DrawingOptions<L>,
  ) {
    host.addController(this);
  }

  /** After a failure, the next call tries afresh. */
  load(): Promise<L> {
    return (this.#loading ??= this.#load().catch((error: unknown) => {
      this.#loading = undefined;
      throw error;
    }));
  }

  hostUpdate(): void {
    if (this.layer) this.layer.hidden = !!this.host.hidden;
  }

  hostChanged(changed: PropertyValues): void {
    if (!this.layer || !anyChanged(changed, this.options.properties ?? [])) return;
    this.options.configure?.(this.layer);
    this.host.view?.requestRender();
  }

  async #load(): Promise<L> {
    const { host } = this;
    const layer = await this.options.create();
    this.layer = layer;
    layer.hidden = !!host.hidden;
    this.options.configure?.(layer);
    host.showLayer(layer);
    host.viewElement?.requestUpdate();
    return layer;
  }
}
