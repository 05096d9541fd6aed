import type { SceneError } from '../../../core/scene-error.js';
import { Rank, type Layer } from '../../layer.js';
import type { ChildSource } from './child-source.js';
import type { CatalogueLayer } from './catalogue-layer.js';

/** What draws one link or sensor element. It shows only while its satellite layer does. */
export abstract class ChildLayer<Source extends ChildSource> implements Layer {
  readonly rank = Rank.graphics;

  constructor(
    readonly satellites: CatalogueLayer,
    readonly element: Source,
  ) {}

  get hidden(): boolean {
    return !!this.element.hidden || this.satellites.hidden;
  }

  onError(error: SceneError): void {
    this.element.setFault('drawing', error);
  }
}
