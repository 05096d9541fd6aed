import type { PictureSymbol } from '../../../graphics/symbols/parse-symbol.js';
import type { Mark } from '../mark.js';
import type { Artwork } from '../sprites/atlas.js';
import { SpritePainter } from '../sprites/sprite-painter.js';
import { PictureFiles } from './picture-files.js';

/** All of a layer's `picture` symbols. Each image is painted at the size it shows, so vector images stay sharp. */
export default class PicturePainter extends SpritePainter<PictureSymbol> {
  protected readonly variant = '';
  /** Marks by the image that they wait for. Meanwhile they keep the picture that they had. */
  readonly #waiting = new Map<string, Set<Mark<PictureSymbol>>>();
  readonly #files = new PictureFiles(
    this.view,
    this.layer,
    (src) => {
      for (const mark of this.#waiting.get(src) ?? []) if (this.marks[mark.row] === mark) this.unpainted.add(mark);
      this.#waiting.delete(src);
    },
    // Each mark reports it instead, so that the error goes with the last of them.
    () => {},
  );

  protected lookOf({ symbol }: Mark<PictureSymbol>): string {
    return `${symbol.width} ${symbol.height} ${this.layer.style.size} ${symbol.src}`;
  }

  protected artworkOf(mark: Mark<PictureSymbol>): Artwork | undefined {
    const { src } = mark.symbol;
    const artwork = this.#files.artworkOf(mark.symbol, this.layer.style.size);
    const error = this.#files.errorOf(src);
    this.layer.faults.delete(mark);
    if (error) this.layer.faults.add(mark, error, mark.graphic);
    if (!artwork) this.#waiting.set(src, (this.#waiting.get(src) ?? new Set<Mark<PictureSymbol>>()).add(mark));
    return artwork;
  }

  override remove(mark: Mark<PictureSymbol>): void {
    super.remove(mark);
    this.layer.faults.delete(mark);
  }

  protected centerOf({ symbol }: Mark<PictureSymbol>): readonly [number, number] {
    return symbol.offset ?? [0, 0];
  }

  protected nominalSize({ width }: Artwork): number {
    return width || 1;
  }

  protected turns(mark: Mark<PictureSymbol>): boolean {
    return this.faces(mark);
  }

  override prepare(): void {
    super.prepare();
    if (!this.unpainted.size) this.#files.trim();
  }
}
