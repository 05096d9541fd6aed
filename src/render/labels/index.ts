import { GraphicsLayer } from '../graphics/graphics-layer.js';
import type { Layer } from '../layer.js';
import { GraphicLabels } from './graphic-labels.js';
import type { LabelSource } from './label-source.js';

export { LabelRule } from './label-rule.js';
export type { LabelSource };

/** The labels of an overlay's layer or a satellite layer. */
export function labelsOf(layer: Layer): LabelSource {
  return new GraphicLabels(layer as GraphicsLayer);
}
