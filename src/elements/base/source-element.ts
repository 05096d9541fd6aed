import type { PropertyValues } from 'lit';
import { SceneError, quote } from '../../core/scene-error.js';
import { untilAborted } from '../../io/abortable.js';
import { HttpClient } from '../../io/http-client.js';
import { shortUrl } from '../../io/redact.js';
import { RequestError } from '../../io/request-error.js';
import { refreshDelay } from '../../io/retry.js';
import type { View } from '../../render/view.js';
import { attribute } from './attribute.js';
import { positiveDuration } from './codecs.js';
import { flushUpdates } from './globe-element.js';
import { LayerElement } from './layer-element.js';
import { LoadingBar } from '../controllers/loading-bar.js';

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

/** A layer whose content is one document: its `data`, else its `src`, else a script child. */
export abstract class SourceElement extends LayerElement {
  static override properties = { data: { attribute: false, noAccessor: true } };

  /** Fetches `src` again this long after each load. */
  @attribute(positiveDuration) refresh!: number | null;

  #data: unknown = null;
  #script: string | null = null;
  #stale = true;
  #loading?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  #client?: HttpClient;
  #failure: unknown;
  #failures = 0;
  #fitted = false;
  #children?: MutationObserver;

  /** Its content, in place of `src`. Assigning it again, even the same object, reads it again. */
  get data(): unknown {
    return this.#data;
  }
  set data(value: unknown) {
    if (value == null && this.#data === null) return;
    this.#data = value ?? null;
    this.reload();
  }

  /** Shows the content, and sets `warnings`. If it throws, what was shown must stay. It should not wait needlessly. */
  protected abstract read(content: Content): void | Promise<void>;

  /** Whether content is on its way. */
  protected get isLoading(): boolean {
    return this.#stale || !!this.#loading;
  }

  /** Reads the content again in the next update. */
  protected reload(): void {
    this.#stale = true;
    this.requestUpdate();
  }

  protected override attach(_view: View): void {
    this.#children = new MutationObserver(() => this.#readScript());
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    this.#readScript();
    if (this.#stale) this.requestUpdate();
    else this.#scheduleRefresh();
  }

  protected override detach(_view: View): void {
    this.#children?.disconnect();
    clearTimeout(this.#timer);
    this.#stale ||= !!this.#loading;
    this.#loading?.abort();
    this.#loading = undefined;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (
      changed.has('src') ||
      (this.#failure instanceof RequestError && (changed.has('fetch') || changed.has('crossOrigin')))
    )
      this.#stale = true;
    if (!this.view) return;
    if (this.#stale) void this.track(this.#load(false));
    else if (changed.has('refresh') && !this.#loading) this.#scheduleRefresh();
    if (changed.has('fit') && this.fit && !this.isLoading) queueMicrotask(() => this.#fit());
  }

  #readScript(): void {
    const script = this.querySelector(':scope > script:is([type^="text/"], [type*="json"]):not([type*="script"])');
    const text = script?.textContent?.trim() ? script.textContent : null;
    if (text === this.#script) return;
    this.#script = text;
    if (this.#data === null && !this.src) this.reload();
  }

  #scheduleRefresh(): void {
    clearTimeout(this.#timer);
    if (!this.refresh || !this.src || this.#data !== null) return;
    const wait = refreshDelay(this.refresh, this.#failures, this.#failure);
    if (wait < Infinity) this.#timer = setTimeout(() => void this.track(this.#load(true)), wait);
  }

  async #load(refreshing: boolean): Promise<void> {
    this.#loading?.abort();
    clearTimeout(this.#timer);
    const { signal } = (this.#loading = new AbortController());
    const src = this.#data === null && this.src;
    this.#stale = false;
    this.#failure = undefined;
    if (!refreshing || !this.#client) this.#client = new HttpClient(() => this.requestOptions);
    if (!refreshing) [this.#failures, this.#fitted] = [0, false];
    // A refresh keeps the picture, so it needs no sign.
    const bar = refreshing || !this.viewElement ? undefined : new LoadingBar(this.viewElement, signal);
    let announced = -1;
    const announce = (loaded: number, total: number): void => {
      if (signal.aborted || loaded <= announced) return;
      announced = loaded;
      bar?.show(total ? loaded / total : undefined);
      this.dispatchEvent(new ProgressEvent('progress', { loaded, total, lengthComputable: total > 0 }));
    };
    try {
      // Downloading is the first half of the progress, and reading the second.
      const received = (loaded: number, total: number): void => announce(Math.floor(loaded / 2), total);
      const cache = refreshing ? 'no-cache' : 'default';
      const file = src ? await this.#client.download(src, { signal, cache, onProgress: received }) : undefined;
      const url = file?.url;
      const value = file?.bytes ?? this.#data ?? this.#script;
      signal.throwIfAborted();
      const size = sizeOf(value);
      const progress = (fraction: number): void => {
        // In steps of a hundredth, however often it is told.
        if (size) announce(Math.floor((size * Math.floor(url ? 50 + fraction * 50 : fraction * 100)) / 100), size);
      };
      await untilAborted(this.read({ value, url, signal, progress }), signal);
      progress(1);
      this.clearError('content');
      this.#failures = 0;
      if (!signal.aborted && !this.#fitted) this.#fit();
      this.#fitted = true;
      if (value !== null && !signal.aborted) this.dispatchEvent(new Event('load'));
    } catch (cause) {
      if (signal.aborted) return;
      this.#failure = cause;
      this.#failures++;
      const subject =
        cause instanceof RequestError
          ? ''
          : src
            ? `src ${quote(shortUrl(src), 200)}`
            : this.#data === null
              ? 'script'
              : 'data';
      this.report(SceneError.from(cause, 'invalid-data'), subject, 'content');
    } finally {
      bar?.end();
    }
    if (signal.aborted) return;
    this.#loading = undefined;
    this.#scheduleRefresh();
  }

  /** Child elements count as content, and shapes in another spatial reference have a place only once projected. */
  #fit(): void {
    const { viewElement } = this;
    if (!this.fit || !viewElement) return;
    const attempt = (): void => {
      const wanted = this.viewElement === viewElement && this.fit;
      const placed = wanted && !!this.bounds?.();
      viewElement.frameListeners[wanted && !placed && !viewElement.view.settled ? 'add' : 'delete'](attempt);
      if (placed) viewElement.navigation.fitTo(this);
    };
    flushUpdates();
    attempt();
  }
}

function sizeOf(value: unknown): number {
  if (value instanceof Blob) return value.size;
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return value.byteLength;
  return typeof value === 'string' ? value.length : 0;
}
