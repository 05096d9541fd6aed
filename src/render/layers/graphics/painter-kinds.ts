import { lazy } from '../../../core/lazy.js';
import { LinePainter } from '../../symbols/lines/line-painter.js';
import type { PainterClass } from '../../symbols/painter.js';

/** In the order of drawing, among marks of equal z-index. */
export const KINDS = ['fill', 'tube', 'line', 'solid', 'marker', 'picture', 'text'] as const;
export type PainterKind = (typeof KINDS)[number];

/** Kinds that stand at one point, and so ride along a track. */
export const ANCHORED: readonly PainterKind[] = ['solid', 'marker', 'picture', 'text'];

const LOADERS: Record<Exclude<PainterKind, 'line'>, () => Promise<{ default: unknown }>> = {
  fill: lazy('polygons', () => import('../../symbols/fills/fill-painter.js')),
  tube: lazy('strips and tubes', () => import('../../symbols/tubes/tube-painter.js')),
  solid: lazy('solids and models', () => import('../../symbols/bodies/solid-painter.js')),
  marker: lazy('markers', () => import('../../symbols/markers/marker-painter.js')),
  picture: lazy('pictures', () => import('../../symbols/pictures/picture-painter.js')),
  text: lazy('text', () => import('../../symbols/text/text-painter.js')),
};

export const loadedPainters: Partial<Record<PainterKind, PainterClass>> = { line: LinePainter };

export async function loadPainter(kind: PainterKind): Promise<void> {
  if (kind !== 'line') loadedPainters[kind] = (await LOADERS[kind]()).default as PainterClass;
}
