import type { Rgba } from '../color.js';
import { timeHigh, timeLow } from './prelude.js';
import { RowTable } from './row-table.js';

/** What every drawn thing has, whatever its kind. */
export interface CommonStyle {
  color: Rgba;
  opacity?: number;
  /** The span of time in which it shows, both ends included. */
  start?: number;
  end?: number;
  hidden?: boolean;
  selected?: boolean;
  zIndex?: number;
  /** The camera distances between which it shows. */
  near?: number;
  far?: number;
}

/** How many texels of a row the common style takes. A kind's own come after. */
export const COMMON_TEXELS = 3;

/** Reads the common style in a vertex shader. `at` is the row's first texel. */
export const COMMON_STYLE = /* glsl */ `
uniform sampler2D uStyles;
uniform vec4 uSelectionColor;

struct Style {
  vec4 color;
  bool selected;
  vec2 range;
};

// False if the thing is hidden now.
bool readStyle(int at, out Style style) {
  vec4 window = texel(uStyles, at);
  if (fromNow(window.xy) > 0.0 || fromNow(window.zw) < 0.0) return false;
  vec4 state = texel(uStyles, at + 2);
  style = Style(texel(uStyles, at + 1), state.x > 0.5 && uSelectionColor.a > 0.0, state.zw);
  return state.y >= uZIndexRange.x && state.y <= uZIndexRange.y;
}

// On a map, the distance is that from which a globe would have the same scale.
bool inRange(Style style, vec3 p) {
  float distance = uPerspective ? length(p) : uPixelSize * 724.0;
  return distance >= style.range.x && distance < style.range.y;
}
`;

/** A table with a row of style for each drawn thing, which hands out its own rows. */
export class StyleTable extends RowTable {
  /** One more than the highest row ever in use. */
  rows = 0;
  readonly #free: number[] = [];

  constructor(ownTexels: number) {
    super(COMMON_TEXELS + ownTexels);
  }

  allocate(): number {
    const row = this.#free.pop() ?? this.rows++;
    this.reserve(this.rows);
    return row;
  }

  /** Hides a row and keeps it for reuse. */
  release(row: number): void {
    this.set(row, 0, timeHigh(Infinity), 0, timeHigh(-Infinity), 0);
    if (this.#free.push(row) === this.rows) this.rows = this.#free.length = 0;
  }

  /** Sets the last number of a texel alone. */
  setLast(row: number, texel: number, value: number): void {
    this.data[(row * this.texelsPerRow + texel) * 4 + 3] = value;
    this.touch(row, 1);
  }

  setCommon(row: number, style: CommonStyle): void {
    const { color } = style;
    const start = style.hidden ? Infinity : (style.start ?? -Infinity);
    const end = style.end ?? Infinity;
    this.set(row, 0, timeHigh(start), timeLow(start), timeHigh(end), timeLow(end));
    this.set(row, 1, color[0], color[1], color[2], color[3] * (style.opacity ?? 1));
    this.set(row, 2, style.selected ? 1 : 0, style.zIndex ?? 0, style.near ?? 0, Math.min(style.far ?? 1e30, 1e30));
  }
}
