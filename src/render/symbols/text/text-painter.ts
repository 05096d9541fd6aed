import type { TextSymbol } from '../../../graphics/symbols/parse-symbol.js';
import type { Mark } from '../mark.js';
import type { Artwork } from '../sprites/atlas.js';
import { PageFonts } from './page-fonts.js';
import { SpritePainter } from '../sprites/sprite-painter.js';
import type { TextArtwork } from './text-artwork.js';
import { textCenter, textLook } from './text-look.js';

/** All of a layer's `text` symbols. Unlike labels, they never give way to each other. */
export default class TextPainter extends SpritePainter<TextSymbol> {
  protected readonly variant = 'TEXT';
  readonly #fonts = new PageFonts(this.view, this.layer.element);

  protected lookOf(mark: Mark<TextSymbol>): string {
    const { text, font, haloColor, haloWidth, background, border, align } = mark.symbol;
    return JSON.stringify([text, font, this.colorOf(mark), haloColor, haloWidth, background, border, align]);
  }

  protected artworkOf(mark: Mark<TextSymbol>): Artwork {
    const look = textLook(mark.symbol, this.colorOf(mark), (error) => this.view.fail(this.layer, error));
    return this.#fonts.set(mark.symbol.text ?? '', look);
  }

  protected centerOf({ symbol }: Mark<TextSymbol>, artwork: Artwork): [number, number] {
    return textCenter(symbol, artwork as TextArtwork);
  }

  protected nominalSize(artwork: Artwork): number {
    return (artwork as TextArtwork).size || 1;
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
