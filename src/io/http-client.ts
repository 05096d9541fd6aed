import { BYTES_IN_A_TASK, joinBytes } from '../core/join-bytes.js';
import { invalid } from '../core/scene-error.js';
import { nextTask } from '../core/slices.js';
import { sleep } from './abortable.js';
import { Exchange, type Fetcher } from './exchange.js';
import { RequestError } from './request-error.js';
import { FIRST_SLOW_RETRY_MS, QUICK_RETRY_MS, pauseAfter, spread } from './retry.js';

/** What an element's attributes ask of all its requests. */
export interface ClientOptions {
  fetch?: Fetcher | null;
  crossOrigin?: string | null;
  referrerPolicy?: ReferrerPolicy | null;
  /** What relative addresses are resolved against. */
  baseUrl?: string;
  cache?: RequestCache;
  /** Told when a file that is read in ranges has been replaced on its server. Open the source again. */
  onReplaced?: () => void;
}

export interface RequestOptions extends Pick<RequestInit, 'method' | 'body' | 'cache'> {
  signal?: AbortSignal;
  headers?: Record<string, string>;
  /** For a live feed, which times silence and tries again by itself. */
  isFeed?: boolean;
}

export interface DownloadOptions extends RequestOptions {
  maxBytes?: number;
  /** `total` is 0 where it is not known. A retry starts again from 0. */
  onProgress?: (loaded: number, total: number) => void;
}

/** A successful answer, whose body is still to be read. */
export interface Reply extends Pick<Response, 'status' | 'headers'> {
  /** The address after any redirects, against which the file's links are resolved. */
  url: string;
  chunks: AsyncGenerator<Uint8Array<ArrayBuffer>, undefined>;
}

export interface Download extends Pick<Reply, 'url'> {
  bytes: Uint8Array<ArrayBuffer>;
}

/** A time in which a source makes no request. `count` is how many the server has asked for in a row. */
interface Pause {
  error: RequestError;
  count: number;
  nextTryAt: number;
}

/** The most bytes in a download, unless its caller says otherwise. A JavaScript string ends a little above this. */
export const MAX_BYTES = 500 * 2 ** 20;
/** A request sits out a pause that ends this soon after it began. It fails at once in a longer one. */
const PATIENCE_MS = 10_000;
/** After a pause one request goes ahead, and the others give it this long to be answered. */
const TRIAL_MS = 1000;

/**
 * Makes the requests of one source, such as a file, a tile service or a tileset, by the policy in docs/loading.md.
 * Keep one for as long as the source lasts: it remembers that the server has asked for a pause.
 */
export class HttpClient {
  #pause?: Pause;
  #answers = 0;
  /** Whether a request has used up its retries, and none has succeeded since. */
  #isDown = false;

  /** `options` is read for each try, so that new credentials apply at once. */
  constructor(readonly options: () => ClientOptions = () => ({})) {}

  /** A whole file. */
  download(url: string, options: DownloadOptions = {}): Promise<Download> {
    return this.request(url, options, async (reply) => ({
      url: reply.url,
      bytes: await joinBytes(await readChunks(reply, options)),
    }));
  }

  /**
   * Sends a request and lets `read` take its answer, several times if either meets a fault that may pass.
   * Rejects with a RequestError, with what `read` throws, or with the signal's reason.
   */
  async request<T>(address: string, options: RequestOptions, read: (reply: Reply) => Promise<T>): Promise<T> {
    const { signal, isFeed, method, body, headers } = options;
    const url = this.resolve(address);
    const deadline = Date.now() + PATIENCE_MS;
    const retries = isFeed || this.#isDown || /^(data|blob):/.test(url) ? 0 : QUICK_RETRY_MS.length;
    for (let failures = 0; ; failures++) {
      if (this.#pause) await this.#sitOutPause(deadline, signal);
      signal?.throwIfAborted();
      const pause = this.#pause;
      const answers = this.#answers;
      const { fetch: fetcher, crossOrigin, referrerPolicy, cache } = this.options();
      const exchange = new Exchange(url, signal, !isFeed);
      try {
        const response = await exchange.send(fetcher, {
          ...(method && { method, body }),
          ...(headers && { headers }),
          ...(referrerPolicy && { referrerPolicy }),
          cache: options.cache ?? cache ?? 'default',
          credentials: crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
        });
        this.#answers++;
        if (response.ok) {
          this.#endPause(pause);
          // Without a redirect, another address is that of a proxy which the page's own `fetch` has chosen.
          const finalUrl = response.redirected ? response.url : url;
          const { status, headers } = response;
          const result = await read({ url: finalUrl, status, headers, chunks: exchange.chunks() });
          this.#isDown = false;
          return result;
        }
        const error = await exchange.refusal(response);
        const wait = pauseAfter(response, pause?.count ?? 0);
        if (wait) this.#startPause(error, wait, (pause?.count ?? 0) + 1);
        throw error;
      } catch (error) {
        signal?.throwIfAborted();
        this.#endPause(pause);
        if (!(error instanceof RequestError)) throw error;
        // If the whole source is silent, each of its other requests would wait as long in its turn.
        if (exchange.timedOut && answers === this.#answers) this.#startPause(error, FIRST_SLOW_RETRY_MS, 0);
        if (!error.isTransient || error.isFromCelesTrak || exchange.timedOut) throw error;
        if (failures === retries) {
          this.#isDown = true;
          throw error;
        }
        if (error.retryAt) continue;
      } finally {
        exchange.end();
      }
      await sleep(spread(QUICK_RETRY_MS[failures]), signal);
    }
  }

  /** An address as it would be asked for. */
  resolve(address: string): string {
    try {
      return new URL(address, this.options().baseUrl ?? globalThis.document?.baseURI ?? globalThis.location?.href).href;
    } catch {
      throw invalid(address, 'a URL');
    }
  }

  #startPause(error: RequestError, wait: number, count: number): void {
    error.retryAt = Math.max(Date.now() + wait, this.#pause?.error.retryAt ?? 0);
    this.#pause = { error, count: Math.max(count, this.#pause?.count ?? 0), nextTryAt: error.retryAt };
  }

  /** Only a try that began in the latest pause can show that it is over. */
  #endPause(pause?: Pause): void {
    if (pause === this.#pause) this.#pause = undefined;
  }

  async #sitOutPause(deadline: number, signal?: AbortSignal): Promise<void> {
    for (let pause = this.#pause; pause; pause = this.#pause) {
      if (pause.error.retryAt > deadline) throw pause.error;
      const wait = pause.nextTryAt - Date.now();
      if (wait <= 0) return void (pause.nextTryAt = Date.now() + TRIAL_MS);
      await sleep(wait, signal);
    }
  }
}

/** The size that a reply's body will have, or 0 if that is not known. */
export const expectedBytes = ({ headers }: Reply): number =>
  headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));

/** The whole body of a reply, in pieces. */
export async function readChunks(
  reply: Reply,
  { maxBytes = MAX_BYTES, onProgress }: DownloadOptions = {},
): Promise<Uint8Array<ArrayBuffer>[]> {
  const checkSize = (size: number): void => {
    if (size <= maxBytes) return;
    const limit = `${Math.round(maxBytes / 2 ** 20)} MiB`;
    throw new RequestError(reply.url, reply.status, `it is larger than the limit of ${limit}`, {
      code: 'limit-exceeded',
    });
  };
  const total = expectedBytes(reply);
  const chunks = [];
  let loaded = 0;
  checkSize(total);
  for await (const chunk of reply.chunks) {
    chunks.push(chunk);
    loaded += chunk.length;
    checkSize(loaded);
    onProgress?.(loaded, loaded <= total ? total : 0);
    // A file from the cache arrives as fast as it is read, all in one task.
    if (loaded % BYTES_IN_A_TASK < chunk.length) await nextTask();
  }
  return chunks;
}
