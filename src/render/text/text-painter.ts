import { parseFont, type Font } from '../../graphics/css-font.js';
import type { TextSymbol } from '../../graphics/symbols.js';
import { drawnOf, type Mark } from '../graphics/mark.js';
import type { Artwork } from './atlas.js';
import { PageFonts } from './page-fonts.js';
import { SpritePainter } from './sprite-painter.js';
import { DEFAULT_FONT_SIZE, defaultHalo, HALO_WIDTH, type TextArtwork, type TextLook } from './text-artwork.js';

/** All of a layer's `text` symbols. Unlike labels, they never give way to each other. */
export default class TextPainter extends SpritePainter<TextSymbol> {
  protected readonly variant = 'TEXT';
  readonly #fonts = new PageFonts(this.view, this.layer.element);

  protected lookOf(mark: Mark<TextSymbol>): string {
    const { text, font, haloColor, haloWidth, background, border, align } = mark.symbol;
    return JSON.stringify([text, font, this.#colorOf(mark), haloColor, haloWidth, background, border, align]);
  }

  #colorOf({ graphic, symbol }: Mark<TextSymbol>): string {
    const { colorBy, color } = this.layer.style;
    return drawnOf(graphic)!.animated?.color ?? symbol.color ?? colorBy?.(graphic.rawProperties) ?? color ?? '#ffffff';
  }

  /** A canvas would ignore a bad colour in silence. */
  #checked(color: string): string {
    const [red, green, blue, alpha] = this.color(color, '#ffffff');
    return `rgb(${red * 255} ${green * 255} ${blue * 255} / ${alpha})`;
  }

  #fontOf({ font }: TextSymbol): Font {
    try {
      return font ? parseFont(font) : {};
    } catch (error) {
      this.view.fail(this.layer, error);
      return {};
    }
  }

  protected artworkOf(mark: Mark<TextSymbol>): Artwork {
    const { symbol } = mark;
    const color = this.#colorOf(mark);
    const border = typeof symbol.border === 'string' ? { color: symbol.border } : symbol.border;
    const look: TextLook = {
      font: this.#fontOf(symbol),
      color: this.#checked(color),
      haloColor: symbol.haloColor ? this.#checked(symbol.haloColor) : defaultHalo(this.color(color, '#ffffff')),
      haloWidth: symbol.haloWidth ?? (symbol.background && !symbol.haloColor ? 0 : HALO_WIDTH),
      background: symbol.background && this.#checked(symbol.background),
      borderColor: border && this.#checked(border.color ?? color),
      borderWidth: border?.width ?? 1,
      align: symbol.align ?? 'center',
    };
    return this.#fonts.set(symbol.text ?? '', look);
  }

  protected centerOf({ symbol }: Mark<TextSymbol>, artwork: Artwork): [number, number] {
    const { width, height, baseline } = artwork as TextArtwork;
    const [x, y] = symbol.offset ?? [0, 0];
    const across = { left: width / 2, center: 0, right: -width / 2 }[symbol.align ?? 'center'];
    const up = { top: -height / 2, middle: 0, bottom: height / 2, alphabetic: baseline - height / 2 }[
      symbol.baseline ?? 'middle'
    ];
    return [x + across, y + up];
  }

  protected nominalSize({ symbol }: Mark<TextSymbol>): number {
    return this.#fontOf(symbol).size || DEFAULT_FONT_SIZE;
  }

  /** Text on a track stays readable, unless the overlay asks for a heading. */
  protected turns(): boolean {
    return !!this.layer.style.heading;
  }

  override prepare(): void {
    if (this.#fonts.refresh()) this.repaintAll();
    super.prepare();
  }

  override dispose(): void {
    super.dispose();
    this.#fonts.dispose();
  }
}
