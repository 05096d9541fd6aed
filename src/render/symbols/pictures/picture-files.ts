import { SceneError } from '../../../core/scene-error.js';
import type { PictureSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { loadImage } from '../../../io/browser-loads.js';
import type { Layer } from '../../layer.js';
import type { Owner } from '../bodies/bodies.js';
import type { Artwork } from '../sprites/atlas.js';
import type { View } from '../../view.js';

/** Beyond this many, loaded images are forgotten. The browser's cache still has them. */
const MAX_KEPT = 256;
/** The width of a picture that states no size. */
const FALLBACK_SIZE = 24;

let files = 0;

interface File {
  id: number;
  /** While it loads, it has neither an image nor an error. */
  image?: HTMLImageElement;
  error?: SceneError;
}

/** What stands in for a picture that did not load, so that its graphic can still be seen and picked. */
export const MISSING_PICTURE: Artwork = {
  key: 'missing',
  width: 10,
  height: 10,
  paint(context) {
    context.strokeStyle = '#bbbbbb';
    context.lineWidth = 2;
    context.strokeRect(1, 1, 8, 8);
  },
};

/** Loads the images of a layer's `picture` symbols, each once. */
export class PictureFiles {
  readonly #files = new Map<string, File>();

  constructor(
    readonly view: View,
    readonly layer: Layer,
    /** Called when an image has loaded or failed. */
    readonly onDone: (src: string) => void,
    readonly onError = (error: SceneError): void => view.fail(layer, error),
  ) {}

  errorOf(src: string): SceneError | undefined {
    return this.#files.get(src)?.error;
  }

  /** Undefined until the image has loaded. `size` is the width for a symbol that gives neither width nor height. */
  artworkOf(symbol: PictureSymbol, size?: number): Artwork | undefined {
    const { id, image, error } = this.#files.get(symbol.src) ?? this.#load(symbol.src);
    if (!image) return error && MISSING_PICTURE;
    const aspect = image.naturalWidth / image.naturalHeight || 1;
    const width =
      symbol.width ??
      (symbol.height === undefined ? (size ?? (image.naturalWidth || FALLBACK_SIZE)) : symbol.height * aspect);
    const height = symbol.height ?? width / aspect;
    return {
      key: `picture ${id} ${width} ${height}`,
      width,
      height,
      paint(context) {
        context.imageSmoothingQuality = 'high';
        context.drawImage(image, 0, 0, width, height);
      },
    };
  }

  /** Call when no symbol is waiting to be painted. */
  trim(): void {
    for (const [src, { image, error }] of this.#files) {
      if (this.#files.size <= MAX_KEPT) break;
      if (image || error) this.#files.delete(src);
    }
  }

  #load(src: string): File {
    const file: File = { id: ++files };
    const loading = loadImage(src, (this.layer.element as Owner | undefined)?.requestOptions ?? {}).then(
      (image) => (file.image = image),
      (cause: unknown) => this.onError((file.error = SceneError.from(cause, 'load-failed', 'picture'))),
    );
    void this.view.track(
      loading.then(() => {
        this.onDone(src);
        this.view.requestRender();
      }),
    );
    this.#files.set(src, file);
    return file;
  }
}
