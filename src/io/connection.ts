import { createParser } from 'eventsource-parser';
import { SceneError, invalid } from '../core/scene-error.js';
import { sleep, untilAborted } from './abortable.js';
import type { HttpClient, Reply } from './http-client.js';
import { redact } from './redact.js';
import { RequestError, SILENCE_MS, silenceError } from './request-error.js';
import { backOff, spread } from './retry.js';

/** `reconnecting` lasts from the loss of a connection, or a failure to make one, until one is open. */
export type StreamState = 'connecting' | 'open' | 'reconnecting' | 'closed';

export interface ConnectionOptions {
  /** For server-sent events. */
  client: HttpClient;
  /** Milliseconds of silence after which the connection counts as lost. */
  timeout: () => number;
  onMessage: (text: string) => void;
  /** `isNews` is false for a further loss in one outage, which lasts until a connection has been healthy. */
  onState: (state: StreamState, cause?: SceneError, isNews?: boolean) => void;
}

export const MAX_MESSAGE_CHARS = 50_000_000;
const FIRST_DELAY_MS = 500;
/** A connection that has lasted this long is healthy. One that only opens, or sends an error and closes, is not. */
const HEALTHY_MS = 5000;
/** Some servers end an event stream after each event, and count on a browser to be back in about this time. */
const POLL_MS = 3000;
const WATCH_MS = 250;

/** A WebSocket or a stream of server-sent events that is opened again whenever it is lost, until `close`. */
export class Connection {
  readonly #url: string;
  readonly #options: ConnectionOptions;
  readonly #closed = new AbortController();
  #state: StreamState = 'connecting';
  #failures = 0;
  #firstDelay = FIRST_DELAY_MS;
  #lastEventId = '';
  #heard = 0;
  #openedAt = Infinity;
  #isPolling = false;

  /** `url` is absolute: `ws:` or `wss:` for a WebSocket, `http:` or `https:` for events. */
  constructor(url: string, options: ConnectionOptions) {
    if (!/^(ws|http)s?:/.test(url)) throw invalid(url, 'a ws:, wss:, http: or https: URL');
    this.#url = url;
    this.#options = options;
    void this.#run();
  }

  /** Nothing is reported after this. */
  close(): void {
    this.#closed.abort();
  }

  async #run(): Promise<void> {
    const { signal } = this.#closed;
    while (!signal.aborted) {
      this.#openedAt = Infinity;
      this.#isPolling = false;
      try {
        await this.#attempt();
        return this.#report('closed');
      } catch (cause) {
        if (performance.now() - this.#openedAt >= HEALTHY_MS) this.#failures = 0;
        this.#report('reconnecting', SceneError.from(cause, 'load-failed'));
        const delay = backOff(spread(this.#firstDelay), this.#failures++, cause);
        await this.#wait(this.#isPolling ? Math.min(delay, Math.max(POLL_MS, this.#firstDelay)) : delay);
      }
    }
  }

  #lost(reason: string): RequestError {
    return new RequestError(this.#url, 0, redact(reason, this.#url));
  }

  /** Rejects when the connection is lost. Resolves only if the server says that there is no more. */
  async #attempt(): Promise<void> {
    const attempt = new AbortController();
    const { signal } = attempt;
    this.#closed.signal.addEventListener('abort', () => attempt.abort(), { signal });
    this.#heard = performance.now();
    // A connection that dies in a tunnel or behind a router is never closed: only silence shows it.
    const watch = setInterval(() => {
      const limit = Math.min(this.#options.timeout(), this.#state === 'open' ? Infinity : SILENCE_MS);
      if (performance.now() - this.#heard > limit) attempt.abort(silenceError(this.#url, limit));
    }, WATCH_MS);
    try {
      await untilAborted(this.#url.startsWith('ws') ? this.#socket(signal) : this.#events(signal), signal);
    } finally {
      clearInterval(watch);
      attempt.abort();
    }
  }

  #socket(signal: AbortSignal): Promise<void> {
    return new Promise((_, reject) => {
      let socket: WebSocket;
      try {
        socket = new WebSocket(this.#url);
      } catch (cause) {
        return reject(this.#lost(`the WebSocket did not open: ${(cause as Error).message}`));
      }
      socket.binaryType = 'arraybuffer';
      const receive = ({ data }: MessageEvent<string | ArrayBuffer>): void =>
        this.#receive(typeof data === 'string' ? data : new TextDecoder().decode(data));
      socket.addEventListener('open', () => this.#report('open'), { signal });
      socket.addEventListener('message', receive, { signal });
      socket.addEventListener('close', ({ code, reason }) => {
        const what = this.#state === 'open' ? 'closed' : 'did not open';
        reject(this.#lost(`the WebSocket ${what} (code ${code}${reason && `: ${reason}`})`));
      });
      signal.addEventListener('abort', () => socket.close());
    });
  }

  #events(signal: AbortSignal): Promise<void> {
    const ask = (more: Record<string, string>): Promise<void> => {
      const headers = { Accept: 'text/event-stream', ...more };
      const options = { headers, cache: 'no-store', signal, isFeed: true } as const;
      return this.#options.client.request(this.#url, options, (reply) => this.#readEvents(reply));
    };
    if (!this.#lastEventId) return ask({});
    // Another origin may not allow this header, and a feed that starts afresh is better than none.
    return ask({ 'Last-Event-ID': this.#lastEventId }).catch((cause: unknown) => {
      const wasAnswered = this.#state === 'open' || !(cause instanceof RequestError) || cause.status > 0;
      if (wasAnswered || new URL(this.#url).origin === globalThis.origin) throw cause;
      return ask({});
    });
  }

  async #readEvents({ status, headers, chunks }: Reply): Promise<void> {
    if (status === 204) return;
    const type = headers.get('content-type') || 'no content type';
    if (!type.includes('text/event-stream'))
      throw new RequestError(this.#url, status, `the server sent ${type}, not text/event-stream`);
    this.#report('open');
    let unfinished = 0;
    let hasEvents = false;
    const parser = createParser({
      onEvent: ({ id, data }) => {
        this.#lastEventId = id ?? this.#lastEventId;
        unfinished = 0;
        hasEvents = true;
        this.#receive(data);
      },
      onComment: () => (unfinished = 0),
      onRetry: (delay) => (this.#firstDelay = Math.max(100, delay)),
    });
    const decoder = new TextDecoder();
    for await (const chunk of chunks) {
      this.#heard = performance.now();
      const text = decoder.decode(chunk, { stream: true });
      unfinished += text.length;
      if (unfinished > MAX_MESSAGE_CHARS) throw this.#lost('an event is past the limit of 50 MB');
      parser.feed(text);
    }
    this.#isPolling = hasEvents;
    throw this.#lost('the server ended the event stream');
  }

  #receive(text: string): void {
    this.#heard = performance.now();
    if (!this.#closed.signal.aborted) this.#options.onMessage(text);
  }

  #report(state: StreamState, cause?: SceneError): void {
    this.#heard = performance.now();
    if (state === this.#state || this.#closed.signal.aborted) return;
    this.#state = state;
    if (state === 'open') this.#openedAt = this.#heard;
    this.#options.onState(state, cause, !this.#failures);
  }

  /** Ends early when the network returns, or on `close`. */
  async #wait(delay: number): Promise<void> {
    const waiting = new AbortController();
    globalThis.addEventListener?.('online', () => waiting.abort(), { signal: waiting.signal });
    await untilAborted(sleep(delay, waiting.signal), this.#closed.signal).catch(() => {});
    waiting.abort();
  }
}
