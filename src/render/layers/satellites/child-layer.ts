import type { SceneError } from '../../../core/scene-error.js';
import { parseColor } from '../../color.js';
import { Rank, type Layer } from '../../layer.js';
import type { LineStyle } from '../../symbols/lines/line-batch.js';
import type { CatalogueLayer } from './catalogue-layer.js';

/** The element of a path, link or sensor, from which drawing reads the attributes. */
export interface ChildSource extends HTMLElement {
  /** Rises when any of them changes. */
  readonly revision: number;
  readonly color: string | null;
  readonly width: number;
  readonly opacity: number;
  readonly dash: readonly number[] | null;
  readonly dashSpeed: number | null;
  readonly pulse: number | null;
  /** Reports an error that stands until it is set to null under the same key. The same one again is not repeated. */
  setFault(key: string, error: SceneError | null): void;
}

export function strokeOf(
  { color, width, opacity, dash, dashSpeed, pulse }: ChildSource,
  defaultColor: string,
): LineStyle {
  return {
    color: parseColor(color ?? defaultColor),
    width,
    opacity,
    dash: dash ?? undefined,
    dashSpeed: dashSpeed ?? undefined,
    pulse: pulse ?? undefined,
  };
}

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
