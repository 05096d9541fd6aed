import type { Layer } from '../../render/layer.js';
import type { View } from '../../render/view.js';
import type { ElementController } from '../base/globe-element.js';
import type { ViewChild } from '../base/view-child.js';

/** Makes the layer that draws an element, whose code loads on first use, and keeps it in the element's view. */
export class DrawingController<L extends Layer> implements ElementController {
  /** Absent until its code has loaded. */
  layer?: L;
  #loading?: Promise<L>;

  /** `created` is called before the new layer comes into a view. */
  constructor(
    readonly host: ViewChild,
    readonly create: () => Promise<L>,
    readonly created?: () => void,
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

  hostAttached(view: View): void {
    if (this.layer) view.add(this.layer);
  }

  hostDetached(view: View): void {
    if (this.layer) view.remove(this.layer);
  }

  hostUpdate(): void {
    if (this.layer) this.layer.hidden = !!this.host.hidden;
  }

  async #load(): Promise<L> {
    const { host } = this;
    const layer = await this.create();
    this.layer = layer;
    layer.hidden = !!host.hidden;
    this.created?.();
    host.view?.add(layer);
    host.viewElement?.contentChanged();
    return layer;
  }
}
