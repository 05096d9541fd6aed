import { SceneError } from '../../core/scene-error.js';
import { RequestError } from '../../formats/raster/request.js';

export interface Tile<T> {
  readonly z: number;
  readonly x: number;
  readonly y: number;
  /** `absent`: the source has no such tile. `failed`: it is asked for again only after a long wait. */
  state: 'waiting' | 'loading' | 'ready' | 'absent' | 'failed';
  value: T | null;
  /** Attempts that have failed since the last that did not. */
  failures: number;
}

interface Entry<T> extends Tile<T> {
  round: number;
  priority: number;
  retryAt: number;
  bytes: number;
  request: AbortController | null;
}

export interface TileStoreOptions<T> {
  load(z: number, x: number, y: number, signal: AbortSignal): Promise<T | null>;
  bytesOf(value: T): number;
  free?(value: T): void;
  /** A tile has changed state. */
  onChange(): void;
  /** A tile has been given up, for now. */
  onError(error: SceneError, tile: Tile<T>): void;
  /** The wait before the first retry. Each later one is three times as long. */
  retryMs?: number;
  /** A reply that never ends would hold its place in the queue, and the view would never settle. */
  timeoutMs?: number;
}

export const MAX_REQUESTS = 8;
export const CACHE_BYTES = 2 ** 27;
const MAX_ENTRIES = 4096;
const QUICK_RETRIES = 3;
const TIMEOUT_MS = 60_000;
const MAX_RETRY_MS = 300_000;

export const isPending = ({ state }: Tile<unknown>): boolean => state === 'waiting' || state === 'loading';

/**
 * The tiles of one source: a cache, and a queue of requests. Call `begin` before each picture and `want` for each
 * tile that it needs. Afterwards, requests start in order of priority, and those no longer wanted are cancelled.
 */
export class TileStore<T> {
  /** Held by ready tiles. */
  bytes = 0;
  /** The size of the cache. Tiles that the present picture uses are kept even beyond it. */
  maxBytes = CACHE_BYTES;
  readonly #options: TileStoreOptions<T>;
  /** Least recently wanted first. */
  readonly #entries = new Map<string, Entry<T>>();
  readonly #loading = new Set<Entry<T>>();
  #wanted: Entry<T>[] = [];
  #round = 0;
  #queued = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(options: TileStoreOptions<T>) {
    this.#options = options;
  }

  /** Whether every tile wanted since `begin` has come, is absent or has failed. */
  get settled(): boolean {
    return !this.#wanted.some(isPending);
  }

  /** Those wanted since `begin`. */
  get wanted(): readonly Tile<T>[] {
    return this.#wanted;
  }

  begin(): void {
    this.#round++;
    this.#wanted = [];
    this.#flushSoon();
  }

  /** A tile if it is known, without asking for it. */
  peek(z: number, x: number, y: number): Tile<T> | undefined {
    return this.#entries.get(`${z}/${x}/${y}`);
  }

  /** Keeps a tile, or asks for it. The lowest `priority` goes first. */
  want(z: number, x: number, y: number, priority = 0): Tile<T> {
    const key = `${z}/${x}/${y}`;
    let entry = this.#entries.get(key);
    entry ??= {
      z,
      x,
      y,
      state: 'waiting',
      value: null,
      failures: 0,
      round: -1,
      priority,
      retryAt: 0,
      bytes: 0,
      request: null,
    };
    if (entry.round === this.#round) entry.priority = Math.min(entry.priority, priority);
    else {
      this.#entries.delete(key);
      this.#entries.set(key, entry);
      this.#wanted.push(entry);
      entry.round = this.#round;
      entry.priority = priority;
      this.#flushSoon();
    }
    return entry;
  }

  /** Cancels and frees everything. The store can be used again. */
  clear(): void {
    for (const entry of this.#loading) this.#cancel(entry);
    for (const [key, entry] of this.#entries) this.#drop(key, entry);
    clearTimeout(this.#timer);
    this.#wanted = [];
  }

  #flushSoon(): void {
    if (this.#queued) return;
    this.#queued = true;
    queueMicrotask(() => {
      this.#queued = false;
      this.#flush();
    });
  }

  #flush(): void {
    for (const entry of this.#loading) if (entry.round !== this.#round) this.#cancel(entry);
    const now = performance.now();
    const idle = this.#wanted.filter(({ state, request }) => !request && (state === 'waiting' || state === 'failed'));
    const due = idle.filter(({ retryAt }) => retryAt <= now).sort((a, b) => a.priority - b.priority);
    for (const entry of due.slice(0, MAX_REQUESTS - this.#loading.size)) void this.#request(entry);

    clearTimeout(this.#timer);
    const next = idle.reduce(
      (soonest, { retryAt }) => (retryAt > now ? Math.min(soonest, retryAt) : soonest),
      Infinity,
    );
    if (next < Infinity) this.#timer = setTimeout(() => this.#flush(), Math.ceil(next - now));

    for (const [key, entry] of this.#entries) {
      const tooMany = this.#entries.size > MAX_ENTRIES;
      if (entry.round === this.#round || (!tooMany && this.bytes <= this.maxBytes)) break;
      if (tooMany || entry.bytes) this.#drop(key, entry);
    }
  }

  async #request(entry: Entry<T>): Promise<void> {
    const { load, free, bytesOf, onChange, timeoutMs = TIMEOUT_MS } = this.#options;
    const request = (entry.request = new AbortController());
    const timeout = setTimeout(
      () => request.abort(new SceneError('load-failed', `no reply in ${timeoutMs / 1000} seconds`)),
      timeoutMs,
    );
    request.signal.addEventListener('abort', () => clearTimeout(timeout));
    // A slow retry leaves the tile failed, so that the view stays settled.
    if (entry.state === 'waiting') entry.state = 'loading';
    this.#loading.add(entry);
    try {
      const loading = load(entry.z, entry.x, entry.y, request.signal);
      // A source may ignore the signal. What it then brings too late is freed.
      const value = await new Promise<T | null>((resolve, reject) => {
        request.signal.addEventListener('abort', () => reject(request.signal.reason));
        loading.then((late) => (request.signal.aborted ? late && free?.(late) : resolve(late)), reject);
      });
      if (entry.request !== request) return void (value && free?.(value));
      Object.assign(entry, {
        value,
        state: value ? 'ready' : 'absent',
        failures: 0,
        bytes: value ? bytesOf(value) : 0,
      });
      this.bytes += entry.bytes;
    } catch (cause) {
      if (entry.request !== request) return;
      this.#fail(entry, SceneError.from(cause, 'load-failed'));
    } finally {
      clearTimeout(timeout);
    }
    entry.request = null;
    this.#loading.delete(entry);
    this.#flushSoon();
    onChange();
  }

  #fail(entry: Entry<T>, error: SceneError): void {
    const { retryMs = 200, onError } = this.#options;
    const asked = error instanceof RequestError ? error.retryAfter : 0;
    const mayPass = error instanceof RequestError ? error.isTransient : error.code === 'load-failed';
    // A file that does not decode may have been cut on its way, which is worth one more try.
    const retries =
      error instanceof RequestError ? (mayPass ? QUICK_RETRIES : 0) : error.code === 'invalid-data' ? 1 : 0;
    const isQuick = entry.failures < retries && asked < retryMs * 50 && entry.state !== 'failed';
    const wait = Math.max(
      asked,
      retryMs * 3 ** (isQuick ? entry.failures : Math.max(entry.failures, QUICK_RETRIES + 1)),
    );
    // The spread keeps a screenful of tiles from coming back to a struggling server at one instant.
    entry.retryAt =
      isQuick || mayPass ? performance.now() + Math.min(wait, MAX_RETRY_MS) * (1 + Math.random() / 4) : Infinity;
    entry.failures++;
    const isNews = !isQuick && entry.state !== 'failed';
    entry.state = isQuick ? 'waiting' : 'failed';
    if (isNews) onError(error, entry);
  }

  #cancel(entry: Entry<T>): void {
    entry.request?.abort();
    entry.request = null;
    if (entry.state === 'loading') entry.state = 'waiting';
    this.#loading.delete(entry);
  }

  #drop(key: string, entry: Entry<T>): void {
    if (entry.value) this.#options.free?.(entry.value);
    this.bytes -= entry.bytes;
    this.#entries.delete(key);
  }
}
