import { untilAborted } from '../../io/abortable.js';
import type { ElementController } from '../base/globe-element.js';
import { LoadingBar } from '../views/loading-bar.js';
import { SourceController, type Load, type SourceHost } from './source-controller.js';

/** What a layer is to show. */
export interface Content {
  /** The bytes from `src`, the text of a script child, whatever `data` is, or null for nothing. */
  value: unknown;
  /** The full URL, for bytes from `src`. */
  url?: string;
  /** Aborted when newer content takes over. Once it is, change nothing. */
  signal: AbortSignal;
  /** Reports how much of the reading is done, from 0 to 1. */
  progress: (fraction: number) => void;
}

/** Shows the content, and gives its warnings. If it throws, what was shown must stay. It should not wait needlessly. */
type Reader = (content: Content) => readonly string[] | Promise<readonly string[]>;

/** A source that is one whole document: an element's `data`, else its `src`, else a script child. */
export class DocumentController implements ElementController {
  readonly source: SourceController;
  readonly #read: Reader;
  #data: unknown = null;
  #script: string | null = null;
  #children?: MutationObserver;

  constructor(
    readonly host: SourceHost,
    read: Reader,
  ) {
    this.#read = read;
    host.addController(this);
    this.source = new SourceController(host, { load: (load) => this.#load(load) });
  }

  get data(): unknown {
    return this.#data;
  }
  set data(value: unknown) {
    if (value == null && this.#data === null) return;
    this.#data = value ?? null;
    this.source.reload();
  }

  hostAttached(): void {
    this.#children = new MutationObserver(() => this.#readScript());
    this.#children.observe(this.host, { childList: true, characterData: true, subtree: true });
    this.#readScript();
  }

  hostDetached(): void {
    this.#children?.disconnect();
  }

  #readScript(): void {
    const script = this.host.querySelector(':scope > script:is([type^="text/"], [type*="json"]):not([type*="script"])');
    const text = script?.textContent?.trim() ? script.textContent : null;
    if (text === this.#script) return;
    this.#script = text;
    if (this.#data === null && !this.host.src) this.source.reload();
  }

  async #load({ signal, client, isRefresh }: Load): Promise<void> {
    const { host, source } = this;
    // A refresh keeps the picture, so it needs no sign.
    const bar = isRefresh ? undefined : new LoadingBar(host.viewElement!, signal);
    let announced = -1;
    const announce = (loaded: number, total: number): void => {
      if (signal.aborted || loaded <= announced) return;
      announced = loaded;
      bar?.show(total ? loaded / total : undefined);
      source.progress(loaded, total);
    };
    try {
      // Downloading is the first half of the progress, and reading the second.
      const onProgress = (loaded: number, total: number): void => announce(Math.floor(loaded / 2), total);
      const file =
        this.#data === null && host.src ? await client.download(host.src, { signal, onProgress }) : undefined;
      signal.throwIfAborted();
      const value = file?.bytes ?? this.#data ?? this.#script;
      const size = sizeOf(value);
      const progress = (fraction: number): void => {
        // In steps of a hundredth, however often it is told.
        if (size) announce(Math.floor((size * Math.floor(file ? 50 + fraction * 50 : fraction * 100)) / 100), size);
      };
      const read = this.#read({ value, url: file?.url, signal, progress });
      // What is read at once has its warnings at once. Events wait until the update is over.
      source.opened(read instanceof Promise ? await untilAborted(read, signal) : read);
      await Promise.resolve();
      progress(1);
      if (!signal.aborted) source.fit();
      if (!signal.aborted && value !== null) source.loaded();
    } catch (cause) {
      // Bad `data` is an error by the end of the update, which a rejection would not be.
      if (!signal.aborted) source.failed(cause);
    } finally {
      bar?.end();
    }
  }
}

function sizeOf(value: unknown): number {
  if (value instanceof Blob) return value.size;
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return value.byteLength;
  return typeof value === 'string' ? value.length : 0;
}
