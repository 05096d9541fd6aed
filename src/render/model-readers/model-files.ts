import { LoadingManager, Texture, TextureLoader } from 'three';
import { quote } from '../../core/scene-error.js';
import { checkHost } from '../../io/allowed-hosts.js';
import type { Download, HttpClient } from '../../io/http-client.js';
import { shortUrl } from '../../io/redact.js';
import type { GltfOptions } from './gltf-links.js';

const MAX_BYTES = 256 * 2 ** 20;
/** An empty file, in place of one that may not be loaded. */
const REFUSED = 'data:,';

/** A model's file, and those that it names. They must be on its own host. */
export class ModelFiles {
  readonly warnings = new Set<string>();
  /** For three.js's loaders. It counts the images that are on their way. */
  readonly manager = new LoadingManager();
  readonly gltfOptions: GltfOptions = {
    readLink: async (uri) => (await this.bytes(uri)).buffer,
    onWarning: ({ message }) => this.warnings.add(message),
    onMissingImage: (name, cause) => this.missingTexture(name, cause),
  };
  readonly #client: HttpClient;
  /** Its address as it was named, and after any redirects. */
  readonly #addresses: string[];

  private constructor(client: HttpClient, addresses: string[]) {
    this.#client = client;
    // A data: or blob: URL has no folder.
    this.#addresses = addresses.map((address) => (address.startsWith('http') ? address : document.baseURI));
    // Counts as one item until `imagesLoaded`, so that the manager finishes exactly once.
    this.manager.itemStart('model');
    this.manager.onError = (failed) => {
      if (failed !== REFUSED) this.missingTexture(failed);
    };
    this.manager.setURLModifier((link) => {
      try {
        return this.#resolve(link);
      } catch (error) {
        this.warnings.add((error as Error).message);
        return REFUSED;
      }
    });
  }

  static async open(url: string, client: HttpClient): Promise<[Download['bytes'], ModelFiles]> {
    const download = await client.download(url, { maxBytes: MAX_BYTES });
    return [download.bytes, new ModelFiles(client, [url, download.url])];
  }

  async bytes(link: string): Promise<Download['bytes']> {
    return (await this.#client.download(this.#resolve(link), { maxBytes: MAX_BYTES })).bytes;
  }

  missingTexture(name: string, cause?: unknown): void {
    const file = quote(shortUrl(name).split(/[\\/]/).at(-1), 120);
    const reason = cause instanceof Error ? `: ${cause.message}` : '';
    this.warnings.add(`the texture ${file} is missing or unreadable, and is left out${reason}`);
  }

  /**
   * Runs one of three.js's parsers, and makes the requests for its images.
   * The Collada and 3DS parsers take no loader of ours, so three.js's own is replaced until `parse` returns.
   */
  withImages<T>(parse: () => T): T {
    const { load } = TextureLoader.prototype;
    TextureLoader.prototype.load = ((link: string) =>
      // The page has made these itself, from images inside the file.
      link.startsWith('blob:') ? load.call(new TextureLoader(this.manager), link) : this.#texture(link)) as typeof load;
    try {
      return parse();
    } finally {
      TextureLoader.prototype.load = load;
    }
  }

  imagesLoaded(): Promise<void> {
    return new Promise((resolve) => {
      this.manager.onLoad = resolve;
      this.manager.itemEnd('model');
    });
  }

  #texture(link: string): Texture {
    // WebGL does not flip a bitmap, so it is decoded upside down.
    const texture = Object.assign(new Texture(), { flipY: false });
    this.manager.itemStart(link);
    this.bytes(link)
      .then((bytes) => createImageBitmap(new Blob([bytes]), { imageOrientation: 'flipY', premultiplyAlpha: 'none' }))
      .then((image) => Object.assign(texture, { image, needsUpdate: true }))
      .catch((cause: unknown) => this.missingTexture(link, cause))
      .finally(() => this.manager.itemEnd(link));
    return texture;
  }

  /** Exporters write Windows paths. Of an absolute one, only the file's name can be of use. */
  #resolve(link: string): string {
    if (/^(data|blob):/.test(link)) return link;
    const path = link.replaceAll('\\', '/').replace(/^(file:|[a-z]:\/).*\//i, '');
    const url = new URL(path, this.#addresses.at(-1));
    checkHost(url, this.#addresses, null);
    return url.href;
  }
}
