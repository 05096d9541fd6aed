import { lazy } from '../../../../core/lazy.js';
import type { LeafSymbol } from '../../../symbols/mark.js';
import type { SatellitePainterClass } from './satellite-painter.js';

export type PainterLoader = () => Promise<{ default: SatellitePainterClass }>;

const loadSolids = lazy('solids and models', () => import('./satellite-solid-painter.js'));

const sprites = lazy('pictures and text', () => import('./satellite-sprites.js'));

/** The painter for each type of symbol but the marker. Types with the same loader share one painter. */
export const PAINTER_LOADERS: Partial<Record<LeafSymbol['type'], PainterLoader>> = {
  picture: sprites,
  text: sprites,
  solid: loadSolids,
  model: loadSolids,
};
