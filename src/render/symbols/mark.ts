import type { AnyGeometry } from '../../geometry/shapes/index.js';
import type { AnimatedStyle, Graphic } from '../../graphics/graphic.js';
import type { GraphicSymbol } from '../../graphics/symbols/parse-symbol.js';
import type { GraphicsLayer } from '../layers/graphics/graphics-layer.js';
import type { Painter } from './painter.js';

/** A symbol that is not made of others. */
export type LeafSymbol = Exclude<GraphicSymbol, { type: 'composite' | 'distance-composite' }>;
/** A WGS 84 shape that is not made of others, and has no curves. */
export type LeafGeometry = Exclude<AnyGeometry, { type: 'collection' | 'envelope' }>;

type LeafVisitor = (leaf: LeafSymbol, near: number, far: number) => void;

/** One symbol on one shape of a graphic: the unit that a painter draws. */
export interface Mark<S extends LeafSymbol = LeafSymbol> {
  readonly graphic: Graphic;
  symbol: S;
  geometry: LeafGeometry;
  /** Which point of a multipoint; otherwise 0. */
  vertex: number;
  /** Its turn among the graphic's marks, the first lowest. */
  index: number;
  /** The camera distances between which it shows. */
  near: number;
  far: number;
  /** The value of the overlay's `extrusion` for this graphic, or NaN. */
  extrusion: number;
  painter: Painter;
  /** For the painter's own use. */
  row: number;
}

/** What a layer keeps for each graphic, as `graphic.drawn`. */
export interface Drawn {
  readonly graphic: Graphic;
  readonly layer: GraphicsLayer;
  marks: readonly Mark[];
  /** Flags of `Change` that are yet to be applied. */
  changes: number;
  /** Left out by `where`, and by `isVisibleAt`. */
  excluded: boolean;
  filtered: boolean;
  /** The last result of `animation`. */
  animated: AnimatedStyle | undefined;
}

export function drawnOf(graphic: Graphic): Drawn | undefined {
  return graphic.drawn as Drawn | undefined;
}

/** An envelope's sides are parallels and meridians, unless its graphic says otherwise. */
export function curveOf({ curve, geometry }: Graphic): Graphic['curve'] {
  return curve ?? (geometry?.type === 'envelope' ? 'linear' : undefined);
}

/** Visits the symbols that one is made of, each with the camera distances between which it shows. */
export function forEachLeaf(symbol: GraphicSymbol, visit: LeafVisitor, near = 0, far = Infinity): void {
  if (symbol.type === 'composite') for (const member of symbol.symbols) forEachLeaf(member, visit, near, far);
  else if (symbol.type === 'distance-composite') {
    for (const range of symbol.ranges)
      forEachLeaf(range.symbol, visit, Math.max(near, range.min ?? 0), Math.min(far, range.max || Infinity));
  } else visit(symbol, near, far);
}
