import { parseColor } from '../color.js';
import type { CommonStyle } from '../gpu/style-table.js';
import type { Hit } from '../layer.js';
import type { RenderPass } from '../frame/render-pass.js';
import type { View } from '../view.js';
import type { GraphicsLayer } from '../layers/graphics/graphics-layer.js';
import { drawnOf, type LeafSymbol, type Mark } from './mark.js';
import { DEFAULT_COLOR } from '../layers/graphics/overlay-style.js';

/**
 * Draws all of a layer's marks of one kind. A new mark gets `add`, `style`, then `shape`; after that only what
 * changed is called. A painter is made for one view and world, and dropped when it has no marks.
 */
export abstract class Painter<S extends LeafSymbol = LeafSymbol> {
  /** Its marks by row, and how many there are. The layer keeps both. */
  readonly marks: (Mark<S> | undefined)[] = [];
  size = 0;
  protected readonly resolve = (row: number): Hit | undefined => this.marks[row] && this.hit(this.marks[row]);

  constructor(
    readonly layer: GraphicsLayer,
    readonly view: View,
    /** Whether its marks lie on the ground. Draped lines and fills are drawn in the ground phase. */
    readonly draped: boolean,
  ) {}

  /** Gives the mark a row. */
  abstract add(mark: Mark<S>): void;
  /** The symbol, state, time span, properties or order changed. */
  abstract style(mark: Mark<S>): void;
  /** The geometry, placement or orientation changed, or the mark rides a track and time has moved. */
  abstract shape(mark: Mark<S>): void;
  abstract remove(mark: Mark<S>): void;
  abstract draw(pass: RenderPass): void;
  abstract dispose(): void;

  /** Whether a change of symbol needs `shape` as well as `style`. */
  reshapes?(before: S, after: S): boolean;
  /** Before each picture, once `view.frustum` is known. */
  prepare?(): void;
  /** Whether its picture changes with the clock, even where no graphic has times. */
  followsClock?(): boolean;

  /** The style that all kinds share, from the animation, the symbol and the overlay, in that order. */
  protected commonStyle(mark: Mark<S>, defaultColor?: string): CommonStyle {
    const { graphic } = mark;
    const { style } = this.layer;
    const { animated, excluded, filtered } = drawnOf(graphic)!;
    return {
      color: this.color(this.colorOf(mark), defaultColor),
      opacity: (animated?.opacity ?? mark.symbol.opacity ?? 1) * (style.opacity ?? 1),
      start: graphic.start,
      end: graphic.end,
      hidden: !graphic.visible || excluded || filtered,
      selected: graphic.selected,
      zIndex: graphic.zIndex,
      near: mark.near,
      far: mark.far,
    };
  }

  protected colorOf({ graphic, symbol }: Mark<S>): string | undefined {
    const { colorBy, color } = this.layer.style;
    const stated = drawnOf(graphic)!.animated?.color ?? (symbol as { color?: string }).color;
    return stated ?? colorBy?.(graphic.rawProperties) ?? color;
  }

  /** A bad colour is reported, and the thing is still drawn. */
  protected color(text: string | undefined, fallback = DEFAULT_COLOR): CommonStyle['color'] {
    try {
      return parseColor(text ?? fallback);
    } catch (error) {
      this.view.fail(this.layer, error);
      return parseColor(fallback);
    }
  }

  /** What a pick of a mark reports. */
  protected hit(mark: Mark<S>): Hit {
    return { graphic: mark.graphic };
  }
}

/** A number that rises in the order of drawing, among marks of equal z-index. */
export function orderOf(mark: Mark): number {
  return mark.graphic.order + mark.index / (mark.index + 1);
}
