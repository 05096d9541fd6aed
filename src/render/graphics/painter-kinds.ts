import { lazy } from '../../core/lazy.js';
import { LinePainter } from '../lines/line-painter.js';
import type { PainterClass } from './painter.js';

/** In the order of drawing, among marks of equal z-index. */
export const KINDS = ['fill', 'tube', 'line', 'solid', 'marker', 'picture', 'text'] as const;
export type PainterKind = (typeof KINDS)[number];

/** Kinds that stand at one point, and so ride along a track. */
export const ANCHORED: readonly PainterKind[] = ['solid', 'marker', 'picture', 'text'];

const LOADERS: Record<Exclude<PainterKind, 'line'>, () => Promise<{ default: unknown }>> = {
  fill: lazy('polygons', () => import('../fills/fill-painter.js')),
  tube: lazy('strips and tubes', () => import('../tubes/tube-painter.js')),
  solid: lazy('solids and models', () => import('../solids/solid-painter.js')),
  marker: lazy('markers', () => import('../markers/marker-painter.js')),
  picture: lazy('pictures', () => import('../pictures/picture-painter.js')),
  text: lazy('text', () => import('../text/text-painter.js')),
};

export const loadedPainters: Partial<Record<PainterKind, PainterClass>> = { line: LinePainter };

export async function loadPainter(kind: PainterKind): Promise<void> {
  if (kind !== 'line') loadedPainters[kind] = (await LOADERS[kind]()).default as PainterClass;
}
