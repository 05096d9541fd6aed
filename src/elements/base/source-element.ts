import type { PropertyValues } from 'lit';
import { HttpError, readBody, request } from '../../core/download.js';
import { SceneError, quote } from '../../core/scene-error.js';
import { MAX_BYTES } from '../../formats/vector/limits.js';
import type { View } from '../../render/view.js';
import { attribute } from './attribute.js';
import { positiveDuration } from './codecs.js';
import { flushUpdates } from './globe-element.js';
import { LayerElement } from './layer-element.js';
import { LoadingBar } from '../controllers/loading-bar.js';

/** With `refresh`, a download that is silent for this long is given up, or it would stop all later ones. */
const STALL_MS = 60_000;
/** After failures, the wait before a refresh doubles up to this, if `refresh` is shorter. */
const MAX_BACK_OFF_MS = 30_000;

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
  #refused = false;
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

  /** A server that says no is not asked again. One that fails, or cannot be reached, is. */
  protected isRefusal({ status }: HttpError): boolean {
    return status < 500 && ![404, 408].includes(status);
  }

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
    if (changed.has('src') || (this.#refused && (changed.has('fetch') || changed.has('crossOrigin'))))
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
    if (!this.refresh || !this.src || this.#data !== null || this.#refused) return;
    const wait = Math.min(this.refresh * 2 ** this.#failures, Math.max(this.refresh, MAX_BACK_OFF_MS), 2 ** 31 - 1);
    this.#timer = setTimeout(() => void this.track(this.#load(true)), wait);
  }

  async #load(refreshing: boolean): Promise<void> {
    this.#loading?.abort();
    clearTimeout(this.#timer);
    const { signal } = (this.#loading = new AbortController());
    const src = this.#data === null && this.src;
    this.#stale = this.#refused = false;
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
      const url = src ? new URL(src, this.baseURI).href : undefined;
      // Downloading is the first half of the progress, and reading the second.
      const received = (loaded: number, total: number): void => announce(Math.floor(loaded / 2), total);
      const value = url ? await this.#download(url, signal, refreshing, received) : (this.#data ?? this.#script);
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
      this.#refused = cause instanceof HttpError && this.isRefusal(cause);
      this.#failures++;
      const subject = src ? `src ${quote(src, 200)}` : this.#data === null ? 'script' : 'data';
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

  async #download(
    url: string,
    signal: AbortSignal,
    refreshing: boolean,
    onProgress: (loaded: number, total: number) => void,
  ): Promise<Uint8Array> {
    const download = new AbortController();
    signal.addEventListener('abort', () => download.abort(), { signal: download.signal });
    let stall: ReturnType<typeof setTimeout> | undefined;
    const heard = (): void => {
      clearTimeout(stall);
      const giveUp = (): void => download.abort(new SceneError('load-failed', 'nothing arrived for a minute'));
      if (this.refresh) stall = setTimeout(giveUp, STALL_MS);
    };
    const fetchAll = async (): Promise<Uint8Array> => {
      const cache = refreshing ? 'no-cache' : 'default';
      const response = await request(url, { ...this.requestOptions, signal: download.signal, cache });
      return readBody(response, MAX_BYTES, (loaded, total) => {
        download.signal.throwIfAborted();
        heard();
        onProgress(loaded, total);
      });
    };
    heard();
    try {
      return await untilAborted(fetchAll(), download.signal);
    } finally {
      clearTimeout(stall);
    }
  }
}

function sizeOf(value: unknown): number {
  if (value instanceof Blob) return value.size;
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return value.byteLength;
  return typeof value === 'string' ? value.length : 0;
}

/** A user's `fetch` may ignore the signal, and nothing should wait on it then. */
function untilAborted<T>(work: T | Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
    Promise.resolve(work).then(resolve, reject);
  });
}
