import { GraphicsLayer } from '../graphics/graphics-layer.js';
import type { Layer } from '../../layer.js';
import type { CatalogueLayer } from '../satellites/catalogue-layer.js';
import { GraphicLabels } from './graphic-labels.js';
import type { LabelSource } from './label-source.js';
import { SatelliteLabels } from './satellite-labels.js';

export { LabelRule } from './label-rule.js';
export type { LabelSource };

/** The labels of an overlay's layer or a satellite layer. */
export function labelsOf(layer: Layer): LabelSource {
  return layer instanceof GraphicsLayer ? new GraphicLabels(layer) : new SatelliteLabels(layer as CatalogueLayer);
}
