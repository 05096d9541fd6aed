import { loadFonts } from '../../../io/browser-loads.js';
import type { View } from '../../view.js';
import { scratchContext } from '../sprites/atlas.js';
import { textArtwork, type TextArtwork, type TextLook } from './text-artwork.js';

const FALLBACK_FAMILY = 'system-ui, sans-serif';
/** What a page that names no font computes to. It is no choice of the page's, and a poor one for a map. */
const BROWSER_DEFAULT = /^"?(serif|times|times new roman|-webkit-standard|)"?$/i;

let versions = 0;

/** Sets text in the fonts of an element's page, and notices when more of them arrive. */
export class PageFonts {
  #version = 0;
  #family = '';
  #faces = -1;
  readonly #fonts: FontFaceSet;

  constructor(
    readonly view: View,
    readonly element: Element | undefined,
  ) {
    this.#fonts = (element?.ownerDocument ?? document).fonts;
    this.#fonts.addEventListener('loadingdone', this.#arrived);
  }

  readonly #arrived = (): void => {
    this.#faces = -1;
    this.view.requestRender();
  };

  /** Whether text that was set before the last call must be set again. */
  refresh(): boolean {
    if (this.#faces === this.#fonts.size) return false;
    this.#faces = this.#fonts.size;
    this.#version = ++versions;
    // WebKit's canvas keeps the faces that it chose for as long as it is given the same font.
    scratchContext().font = '1px serif';
    const family = this.element ? getComputedStyle(this.element).fontFamily : '';
    this.#family = BROWSER_DEFAULT.test(family) ? FALLBACK_FAMILY : `${family}, ${FALLBACK_FAMILY}`;
    return true;
  }

  set(text: string, look: TextLook): TextArtwork {
    const artwork = textArtwork(text, look, this.#family, this.#version);
    // A canvas starts the download of a web font but does not wait for it.
    if (this.#faces > 0 && !this.#fonts.check(artwork.font, text)) {
      const usable = (faces: FontFace[]): unknown => faces.length && this.#arrived();
      void this.view.track(loadFonts(this.#fonts, artwork.font, text).then(usable));
    }
    return artwork;
  }

  dispose(): void {
    this.#fonts.removeEventListener('loadingdone', this.#arrived);
  }
}
