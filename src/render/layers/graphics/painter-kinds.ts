import { lazy } from '../../../core/lazy.js';

/** In the order of drawing, among marks of equal z-index. */
export const KINDS = ['fill', 'tube', 'line', 'solid', 'marker', 'picture', 'text'] as const;
export type PainterKind = (typeof KINDS)[number];

/** Kinds that stand at one point, and so ride along a track. */
export const ANCHORED: readonly PainterKind[] = ['solid', 'marker', 'picture', 'text'];

/** Lines need no loading. */
export const PAINTER_LOADERS = {
  fill: lazy('polygons', () => import('../../symbols/fills/fill-painter.js')),
  tube: lazy('strips and tubes', () => import('../../symbols/tubes/tube-painter.js')),
  solid: lazy('solids and models', () => import('../../symbols/bodies/solid-painter.js')),
  marker: lazy('markers', () => import('../../symbols/markers/marker-painter.js')),
  picture: lazy('pictures', () => import('../../symbols/pictures/picture-painter.js')),
  text: lazy('text', () => import('../../symbols/text/text-painter.js')),
};
