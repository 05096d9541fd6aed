import type { PropertyValues } from 'lit';
import { HttpError, readBody, request } from '../../core/download.js';
import { SceneError, quote } from '../../core/scene-error.js';
import type { View } from '../../render/view.js';
import { attribute } from './attribute.js';
import { positiveDuration } from './codecs.js';
import { LayerElement } from './layer-element.js';

const MAX_BYTES = 2 ** 30;

/** What a layer is to show. */
export interface Content {
  /** The bytes from `src`, the text of a script child, whatever `data` is, or null for nothing. */
  value: unknown;
  /** The full URL, for bytes from `src`. */
  url?: string;
  /** Aborted when newer content takes over. Once it is, change nothing. */
  signal: AbortSignal;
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
    this.#timer = setTimeout(() => void this.track(this.#load(true)), Math.min(this.refresh, 2 ** 31 - 1));
  }

  async #load(refreshing: boolean): Promise<void> {
    this.#loading?.abort();
    clearTimeout(this.#timer);
    const { signal } = (this.#loading = new AbortController());
    const src = this.#data === null && this.src;
    this.#stale = this.#refused = false;
    try {
      const url = src ? new URL(src, this.baseURI).href : undefined;
      const value = url
        ? await untilAborted(this.#download(url, signal, refreshing), signal)
        : (this.#data ?? this.#script);
      await untilAborted(this.read({ value, url, signal }), signal);
      this.clearError('content');
      if (value !== null) this.#loaded(refreshing);
    } catch (cause) {
      if (signal.aborted) return;
      // A server that says no is not asked again. One that fails, or cannot be reached, is.
      this.#refused = cause instanceof HttpError && cause.status < 500 && ![404, 408].includes(cause.status);
      const subject = src ? `src ${quote(src, 200)}` : this.#data === null ? 'script' : 'data';
      this.report(SceneError.from(cause, 'invalid-data'), subject, 'content');
    }
    if (signal.aborted) return;
    this.#loading = undefined;
    this.#scheduleRefresh();
  }

  #loaded(refreshing: boolean): void {
    if (this.fit && !refreshing) this.viewElement?.fitTo(this);
    this.dispatchEvent(new Event('load'));
  }

  async #download(url: string, signal: AbortSignal, refreshing: boolean): Promise<Uint8Array> {
    const response = await request(url, { ...this.requestOptions, signal, cache: refreshing ? 'no-cache' : 'default' });
    return readBody(response, MAX_BYTES, (loaded, total) => {
      if (!signal.aborted)
        this.dispatchEvent(new ProgressEvent('progress', { loaded, total, lengthComputable: total > 0 }));
    });
  }
}

/** A user's `fetch` may ignore the signal, and nothing should wait on it then. */
function untilAborted<T>(work: T | Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
    Promise.resolve(work).then(resolve, reject);
  });
}
