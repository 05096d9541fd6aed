import { decodeBase64 } from '../core/base64.js';
import { lazy } from '../core/lazy.js';
import { SceneError } from '../core/scene-error.js';
import { untilAborted } from './abortable.js';
import { redact } from './redact.js';
import { RequestError, SILENCE_MS, silenceError } from './request-error.js';

/** A stand-in for `fetch`, such as one that adds a token. */
export type Fetcher = (url: string, init: RequestInit) => Promise<Response>;

const loadServerReason = /* @__PURE__ */ lazy('error messages', () => import('./server-reason.js'));

/** One try at a request: it is sent, and its answer is read while silence is timed. Call `end` afterwards. */
export class Exchange {
  readonly #url: string;
  readonly #signal?: AbortSignal;
  readonly #isTimed: boolean;
  readonly #controller = new AbortController();
  readonly #abort = (): void => this.#controller.abort(this.#signal?.reason);
  #reader?: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>>;
  /** Whether it was given up for silence. */
  timedOut = false;

  constructor(url: string, signal: AbortSignal | undefined, isTimed: boolean) {
    this.#url = url;
    this.#signal = signal;
    this.#isTimed = isTimed;
    signal?.addEventListener('abort', this.#abort);
  }

  async send(fetcher: Fetcher | null | undefined, init: RequestInit): Promise<Response> {
    // A security policy may forbid a request for a data: URL.
    const [, encoded] = /^data:[^,]*;base64,([^%#]*)$/i.exec(this.#url) ?? [];
    const ask = async (): Promise<Response> => {
      if (encoded) return new Response(decodeBase64(encoded));
      const response = await (fetcher ?? fetch)(this.#url, { ...init, signal: this.#controller.signal });
      this.#controller.signal.throwIfAborted();
      return response;
    };
    const response = await this.#hear(ask(), 'the request failed (no connection, or CORS does not allow it)');
    this.#reader = response.body?.getReader();
    return response;
  }

  /** The body, as it comes. */
  async *chunks(): AsyncGenerator<Uint8Array<ArrayBuffer>, undefined> {
    for (let loaded = 0; this.#reader;) {
      const { done, value } = await this.#hear(this.#reader.read(), `the download broke off after ${loaded} bytes`);
      if (done) return;
      loaded += value.length;
      yield value;
    }
  }

  /** The error for an answer that is no success, with the reason that its body gives. */
  async refusal({ status, statusText }: Response): Promise<RequestError> {
    const start: number[] = [];
    let reason = '';
    try {
      for await (const chunk of this.chunks()) {
        const { REASON_BYTES, serverReason } = await loadServerReason();
        start.push(...chunk.subarray(0, REASON_BYTES));
        reason = serverReason(new Uint8Array(start), this.#url);
        if (start.length >= REASON_BYTES) break;
      }
    } catch {
      // The status says enough.
    }
    const line = `HTTP ${status} ${redact(statusText, this.#url)}`.trim();
    return new RequestError(this.#url, status, line.includes(reason) ? line : `${line}: ${reason}`);
  }

  /** Drops whatever has not been read. */
  end(): void {
    this.#signal?.removeEventListener('abort', this.#abort);
    this.#reader?.cancel().catch(() => {});
  }

  async #hear<T>(arrival: Promise<T>, failure: string): Promise<T> {
    const giveUp = (): void => {
      this.timedOut = true;
      this.#controller.abort(silenceError(this.#url));
    };
    const timer = this.#isTimed ? setTimeout(giveUp, SILENCE_MS) : undefined;
    try {
      return await untilAborted(arrival, this.#controller.signal);
    } catch (cause) {
      this.#controller.signal.throwIfAborted();
      const { message } = SceneError.from(cause, 'load-failed');
      const shown = redact(message, this.#url);
      // A cause is logged with its error, so one that holds a key is left out.
      throw new RequestError(this.#url, 0, `${failure}: ${shown}`, shown === message ? { cause } : {});
    } finally {
      clearTimeout(timer);
    }
  }
}
