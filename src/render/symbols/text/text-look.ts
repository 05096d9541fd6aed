import { parseFont, type Font } from '../../../graphics/symbols/css-font.js';
import type { TextSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { parseColor, type Rgba } from '../../color.js';
import { defaultHalo, HALO_WIDTH, type TextArtwork, type TextLook } from './text-artwork.js';

const DEFAULT_TEXT_COLOR = '#ffffff';

/** How a text symbol is painted. A canvas would ignore a bad font or colour in silence, so those are reported here. */
export function textLook(symbol: TextSymbol, given: string | undefined, report: (error: unknown) => void): TextLook {
  const color = given ?? DEFAULT_TEXT_COLOR;
  function attempt<T>(parse: () => T, fallback: T): T {
    try {
      return parse();
    } catch (error) {
      report(error);
      return fallback;
    }
  }
  const channels = (text: string): Rgba => attempt(() => parseColor(text), parseColor(DEFAULT_TEXT_COLOR));
  const checked = (text: string): string => {
    const [red, green, blue, alpha] = channels(text);
    return `rgb(${red * 255} ${green * 255} ${blue * 255} / ${alpha})`;
  };
  const border = typeof symbol.border === 'string' ? { color: symbol.border } : symbol.border;
  return {
    font: attempt<Font>(() => (symbol.font ? parseFont(symbol.font) : {}), {}),
    color: checked(color),
    haloColor: symbol.haloColor ? checked(symbol.haloColor) : defaultHalo(channels(color)),
    haloWidth: symbol.haloWidth ?? (symbol.background && !symbol.haloColor ? 0 : HALO_WIDTH),
    background: symbol.background && checked(symbol.background),
    borderColor: border && checked(border.color ?? color),
    borderWidth: border?.width ?? 1,
    align: symbol.align ?? 'center',
  };
}

/** From a text symbol's anchor to the centre of its artwork, in pixels right and up. */
export function textCenter(symbol: TextSymbol, { width, height, baseline }: TextArtwork): [number, number] {
  const [x, y] = symbol.offset ?? [0, 0];
  const across = { left: width / 2, center: 0, right: -width / 2 };
  const up = { top: -height / 2, middle: 0, bottom: height / 2, alphabetic: baseline - height / 2 };
  return [x + across[symbol.align ?? 'center'], y + up[symbol.baseline ?? 'middle']];
}
