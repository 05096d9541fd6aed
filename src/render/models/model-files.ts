import { LoadingManager } from 'three';
import { decodeBase64 } from '../../core/base64.js';
import { readBody, request, type RequestOptions } from '../../core/download.js';
import { SceneError, quote } from '../../core/scene-error.js';

const MAX_BYTES = 256 * 2 ** 20;

/** A model's file, and those that it names. They must be on its own host. */
export class ModelFiles {
  readonly warnings = new Set<string>();
  /** For three.js loaders that fetch images themselves. */
  readonly manager = new LoadingManager();

  constructor(
    readonly url: string,
    readonly options: RequestOptions,
  ) {
    // Counts as one item until `imagesLoaded`, so that the manager finishes exactly once.
    this.manager.itemStart(url);
    this.manager.onError = (failed) => void (failed !== 'data:,' && this.missingTexture(failed));
    this.manager.setURLModifier((link) => {
      try {
        return this.resolve(link);
      } catch (error) {
        this.warnings.add((error as Error).message);
        return 'data:,';
      }
    });
  }

  /** Exporters write Windows paths. Of an absolute one, only the file's name can be of use. */
  resolve(link: string): string {
    if (/^(data|blob):/.test(link)) return link;
    const path = link.replaceAll('\\', '/').replace(/^(file:|[a-z]:\/).*\//i, '');
    const base = new URL(this.url.startsWith('http') ? this.url : document.baseURI);
    const url = new URL(path, base);
    if (url.host !== base.host)
      throw new SceneError('load-failed', `${quote(link, 120)} is on another host, and is not loaded`);
    return url.href;
  }

  async bytes(link?: string): Promise<Uint8Array<ArrayBuffer>> {
    const url = link === undefined ? this.url : this.resolve(link);
    // A security policy may forbid fetching data: URLs.
    const [, encoded] = /^data:[^,]*;base64,(.*)$/s.exec(url) ?? [];
    if (encoded !== undefined) return decodeBase64(encoded);
    try {
      return await readBody(await request(url, this.options), MAX_BYTES);
    } catch (cause) {
      throw SceneError.from(cause, 'load-failed', link && quote(link, 120));
    }
  }

  missingTexture(name: string): void {
    this.warnings.add(`the texture ${quote(name.split('/').at(-1), 120)} is missing or unreadable, and is left out`);
  }

  imagesLoaded(): Promise<void> {
    return new Promise((resolve) => {
      this.manager.onLoad = resolve;
      this.manager.itemEnd(this.url);
    });
  }
}
