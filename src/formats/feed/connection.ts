import { createParser } from 'eventsource-parser';
import { SceneError, invalid } from '../../core/scene-error.js';

/** `reconnecting` lasts from the loss of a connection, or a failure to make one, until one is open. */
export type StreamState = 'connecting' | 'open' | 'reconnecting' | 'closed';

export interface ConnectionOptions {
  /** For server-sent events. */
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** Milliseconds of silence after which the connection counts as lost. */
  timeout: () => number;
  onMessage: (text: string) => void;
  onState: (state: StreamState, cause?: SceneError) => void;
}

export const MAX_MESSAGE_CHARS = 50_000_000;
const FIRST_DELAY_MS = 500;
const MAX_DELAY_MS = 30_000;
const CONNECT_MS = 20_000;
const WATCH_MS = 250;

/** How long to wait after this many failures in a row. The jitter keeps clients from all returning at once. */
export const backOff = (failures: number, first = FIRST_DELAY_MS): number =>
  Math.min(MAX_DELAY_MS, first * 2 ** failures) * (0.5 + Math.random() / 2);

const lost = (message: string): SceneError => new SceneError('load-failed', message);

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
      try {
        await this.#attempt();
        return this.#report('closed');
      } catch (cause) {
        this.#report('reconnecting', SceneError.from(cause, 'load-failed'));
      }
      await this.#wait(backOff(this.#failures++, this.#firstDelay));
    }
  }

  /** Rejects when the connection is lost. Resolves only if the server says that there is no more. */
  async #attempt(): Promise<void> {
    const attempt = new AbortController();
    const { signal } = attempt;
    this.#closed.signal.addEventListener('abort', () => attempt.abort(), { signal });
    this.#heard = performance.now();
    // A connection that dies in a tunnel or behind a router is never closed: only silence shows it.
    const watch = setInterval(() => {
      const limit = Math.min(this.#options.timeout(), this.#state === 'open' ? Infinity : CONNECT_MS);
      if (performance.now() - this.#heard > limit) attempt.abort(lost(`nothing arrived for ${limit} ms`));
    }, WATCH_MS);
    try {
      await new Promise<void>((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        (this.#url.startsWith('ws') ? this.#socket(signal) : this.#events(signal)).then(resolve, reject);
      });
    } finally {
      clearInterval(watch);
      attempt.abort();
    }
  }

  #socket(signal: AbortSignal): Promise<void> {
    return new Promise((_, reject) => {
      const socket = new WebSocket(this.#url);
      socket.binaryType = 'arraybuffer';
      const receive = ({ data }: MessageEvent<string | ArrayBuffer>): void =>
        this.#receive(typeof data === 'string' ? data : new TextDecoder().decode(data));
      socket.addEventListener('open', () => this.#report('open'), { signal });
      socket.addEventListener('message', receive, { signal });
      socket.addEventListener('close', ({ code, reason }) => {
        const what = this.#state === 'open' ? 'closed' : 'did not open';
        reject(lost(`the WebSocket ${what} (code ${code}${reason && `: ${reason}`})`));
      });
      signal.addEventListener('abort', () => socket.close());
    });
  }

  async #request(signal: AbortSignal): Promise<Response> {
    const ask = (headers: Record<string, string>): Promise<Response> =>
      this.#options.fetch(this.#url, {
        headers: { Accept: 'text/event-stream', ...headers },
        cache: 'no-store',
        signal,
      });
    if (!this.#lastEventId) return ask({});
    // Another origin may not allow this header, and a feed that starts afresh is better than none.
    return ask({ 'Last-Event-ID': this.#lastEventId }).catch((cause: unknown) => {
      if (signal.aborted || new URL(this.#url).origin === globalThis.origin) throw cause;
      return ask({});
    });
  }

  async #events(signal: AbortSignal): Promise<void> {
    const response = await this.#request(signal);
    if (response.status === 204) return;
    if (!response.ok || !response.body)
      throw lost(`the server answered ${response.status} ${response.statusText}`.trim());
    const type = response.headers.get('content-type') ?? '';
    if (!type.includes('text/event-stream'))
      throw lost(`the server sent ${type || 'no content type'}, not text/event-stream`);
    this.#report('open');
    let unfinished = 0;
    const parser = createParser({
      onEvent: ({ id, data }) => {
        this.#lastEventId = id ?? this.#lastEventId;
        unfinished = 0;
        this.#receive(data);
      },
      onComment: () => (unfinished = 0),
      onRetry: (delay) => (this.#firstDelay = Math.max(100, delay)),
    });
    const reader = response.body.pipeThrough(new TextDecoderStream(), { signal }).getReader();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      this.#heard = performance.now();
      if ((unfinished += chunk.value.length) > MAX_MESSAGE_CHARS) throw lost('an event is past the limit of 50 MB');
      parser.feed(chunk.value);
    }
    throw lost('the server ended the event stream');
  }

  #receive(text: string): void {
    this.#heard = performance.now();
    this.#failures = 0;
    if (!this.#closed.signal.aborted) this.#options.onMessage(text);
  }

  #report(state: StreamState, cause?: SceneError): void {
    this.#heard = performance.now();
    if (state === this.#state || this.#closed.signal.aborted) return;
    this.#state = state;
    this.#options.onState(state, cause);
  }

  /** Ends early when the network returns, or on `close`. */
  #wait(delay: number): Promise<void> {
    return new Promise((resolve) => {
      if (this.#closed.signal.aborted) return resolve();
      const waiting = new AbortController();
      const end = (): void => {
        clearTimeout(timer);
        waiting.abort();
        resolve();
      };
      const timer = setTimeout(end, delay);
      this.#closed.signal.addEventListener('abort', end, { signal: waiting.signal });
      globalThis.addEventListener?.('online', end, { signal: waiting.signal });
    });
  }
}
