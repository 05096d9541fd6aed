import { invalid } from '../../core/scene-error.js';

/** The parts of a CSS `font` that were given. */
export interface Font {
  style?: string;
  weight?: string;
  /** Pixels. */
  size?: number;
  family?: string;
}

const PIXELS_PER_UNIT: Record<string, number> = { px: 1, pt: 4 / 3, em: 16, rem: 16 };
const MAX_FONT_PIXELS = 512;
const PART =
  /^(?:(italic|oblique)|(bolder|bold|lighter|[1-9]00)|normal|(\d+(?:\.\d+)?|\.\d+)(px|pt|r?em)?(?:\s*\/\s*\S+)?)(?:\s+|$)/i;
const FAMILY = /^(?:"[^"\\]*"|'[^'\\]*'|[\p{L}_-][\p{L}\p{M}\p{N}_ -]*)$/u;

/** Reads a CSS `font`. Unlike CSS, it lets any part be left out: `bold`, `16px` and `serif` are all fonts. */
export function parseFont(value: unknown): Font {
  const font: Font = {};
  let rest = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '?';
  for (let match; font.size === undefined && (match = PART.exec(rest)); rest = rest.slice(match[0].length)) {
    const [, style, weight, size, unit = 'px'] = match;
    if (style) font.style = style.toLowerCase();
    if (weight) font.weight = weight.toLowerCase();
    if (size) font.size = +size * PIXELS_PER_UNIT[unit.toLowerCase()];
  }
  if (rest) font.family = rest;
  if ((rest && !rest.split(',').every((name) => FAMILY.test(name.trim()))) || font.size! > MAX_FONT_PIXELS) {
    throw invalid(value, `a font such as "bold 14px serif", of ${MAX_FONT_PIXELS}px at most`);
  }
  return font;
}
