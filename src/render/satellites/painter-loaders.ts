import type { LeafSymbol } from '../graphics/mark.js';
import type { SatellitePainterClass } from './satellite-painter.js';

export type PainterLoader = () => Promise<{ default: SatellitePainterClass }>;

/** The painter for each type of symbol but the marker. Types with the same loader share one painter. */
export const PAINTER_LOADERS: Partial<Record<LeafSymbol['type'], PainterLoader>> = {};
