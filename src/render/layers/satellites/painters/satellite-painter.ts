import { forEachLeaf, type LeafSymbol } from '../../../symbols/mark.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import type { CatalogueLayer } from '../catalogue-layer.js';
import type { Look, SatelliteStyle } from '../satellite-style.js';

/** One symbol that is not made of others, on all the satellites of one look. */
export interface SatelliteMark<S extends LeafSymbol = LeafSymbol> {
  symbol: S;
  /** `CatalogueLayer.indexesOf(look)` lists the satellites. */
  look: number;
  /** The symbol's colour, else that of `color-by`, else the layer's, if any. */
  color: string | undefined;
  opacity: number;
  /** The camera distances between which it shows. */
  near: number;
  far: number;
}

/** Draws all of a layer's marks of one kind, at the places that satellite-place.ts gives. */
export interface SatellitePainter {
  /** Replaces everything. It is called again whenever a symbol changes, or a satellite changes its look. */
  setMarks(marks: readonly SatelliteMark[]): void;
  /** Before each picture, once positions and `view.frustum` are known. */
  prepare?(): void;
  draw(pass: RenderPass): void;
  dispose(): void;
}

export type SatellitePainterClass = new (layer: CatalogueLayer, view: View) => SatellitePainter;

export const DEFAULT_DOT_SIZE = 3;
/** A guess at what has no stated size in pixels. */
const OTHER_SIZE = 16;
const DOT: LeafSymbol = { type: 'marker' };

/** The leaves of a look's symbol. One that cannot stand at a point lends its colour to a dot. */
export function marksOf({ symbol, color }: Look, look: number, style: SatelliteStyle): SatelliteMark[] {
  const marks: SatelliteMark[] = [];
  forEachLeaf(symbol ?? style.symbol ?? DOT, (next, near, far) => {
    marks.push({
      symbol: ['line', 'strip', 'tube', 'fill'].includes(next.type) ? DOT : next,
      look,
      color: (next as { color?: string }).color ?? color ?? style.color,
      opacity: (next.opacity ?? 1) * (style.opacity ?? 1),
      near,
      far,
    });
  });
  return marks;
}

/** The pixels across the largest of some marks. */
export function pixelSizeOf(marks: readonly SatelliteMark[], style: SatelliteStyle): number {
  const sizes = marks.map(({ symbol }) => {
    if (symbol.type === 'marker') return symbol.size ?? style.size ?? DEFAULT_DOT_SIZE;
    if (symbol.type === 'picture') return symbol.width ?? symbol.height ?? OTHER_SIZE;
    return (symbol.type === 'model' && symbol.minPixelSize) || OTHER_SIZE;
  });
  return Math.max(0, ...sizes);
}
