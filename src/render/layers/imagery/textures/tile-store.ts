import { SceneError } from '../../../../core/scene-error.js';
import { FileReplacedError } from '../../../../io/byte-source.js';
import { QUICK_RETRY_MS, slowRetryDelay } from '../../../../io/retry.js';

/** Only its store changes it. */
export class Tile<T> {
  /** `absent`: the source has no such tile. `failed`: it is asked for again only after a long wait. */
  state: 'waiting' | 'loading' | 'ready' | 'absent' | 'failed' = 'waiting';
  value: T | null = null;
  /** Attempts that have failed since the last that did not. */
  failures = 0;
  round = -1;
  priority = 0;
  retryAt = 0;
  bytes = 0;
  loading: AbortController | null = null;
  onRecovered: (() => void) | void = undefined;

  constructor(
    readonly z: number,
    readonly x: number,
    readonly y: number,
  ) {}

  get isPending(): boolean {
    return this.state === 'waiting' || this.state === 'loading';
  }
}

/** A tile has been given up, for now. A function that it gives back is called if the tile comes after all. */
export type TileErrorHandler = (error: SceneError, tile: Tile<unknown>) => (() => void) | void;

export interface TileStoreOptions<T> {
  load(z: number, x: number, y: number, signal: AbortSignal): Promise<T | null>;
  bytesOf(value: T): number;
  free?(value: T): void;
  /** A tile has changed state. */
  onChange(): void;
  onError: TileErrorHandler;
}

export const MAX_REQUESTS = 8;
export const CACHE_BYTES = 2 ** 27;
const MAX_ENTRIES = 4096;

/**
 * The tiles of one source: a cache, and a queue of requests. Call `begin` before each picture and `want` for each
 * tile that it needs. Afterwards, requests start in order of priority, and those no longer wanted are cancelled.
 */
export class TileStore<T> {
  /** Held by ready tiles. */
  bytes = 0;
  /** The size of the cache. Tiles that the present picture uses are kept even beyond it. */
  maxBytes = CACHE_BYTES;
  /** Least recently wanted first. */
  readonly #entries = new Map<string, Tile<T>>();
  readonly #loading = new Set<Tile<T>>();
  #wanted: Tile<T>[] = [];
  #round = 0;
  #queued = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly options: TileStoreOptions<T>) {}

  /** Whether every tile wanted since `begin` has come, is absent or has failed. */
  get settled(): boolean {
    return !this.#wanted.some((tile) => tile.isPending);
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
    const entry = this.#entries.get(key) ?? new Tile<T>(z, x, y);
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
    const idle = this.#wanted.filter(({ state, loading }) => !loading && (state === 'waiting' || state === 'failed'));
    const due = idle.filter(({ retryAt }) => retryAt <= now).sort((a, b) => a.priority - b.priority);
    for (const entry of due.slice(0, MAX_REQUESTS - this.#loading.size)) void this.#load(entry);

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

  async #load(entry: Tile<T>): Promise<void> {
    const { load, free, bytesOf, onChange } = this.options;
    const loading = (entry.loading = new AbortController());
    // A slow retry leaves the tile failed, so that the view stays settled.
    if (entry.state === 'waiting') entry.state = 'loading';
    this.#loading.add(entry);
    try {
      const value = await load(entry.z, entry.x, entry.y, loading.signal);
      // A source may ignore the signal. What it then brings too late is freed.
      if (entry.loading !== loading) return void (value && free?.(value));
      entry.value = value;
      entry.state = value ? 'ready' : 'absent';
      entry.failures = 0;
      entry.onRecovered?.();
      entry.bytes = value ? bytesOf(value) : 0;
      this.bytes += entry.bytes;
    } catch (cause) {
      if (entry.loading !== loading) return;
      this.#fail(entry, SceneError.from(cause, 'load-failed'));
    }
    entry.loading = null;
    this.#loading.delete(entry);
    this.#flushSoon();
    onChange();
  }

  #fail(entry: Tile<T>, error: SceneError): void {
    // A file that does not decode may have been cut on its way, which is worth one more try.
    const isQuick = error.code === 'invalid-data' && !entry.failures;
    entry.failures++;
    entry.retryAt = performance.now() + (isQuick ? QUICK_RETRY_MS[0] : slowRetryDelay(error, entry.failures));
    // The source of a replaced file is about to be opened again.
    const isNews = !isQuick && entry.state !== 'failed' && !(error instanceof FileReplacedError);
    entry.state = isQuick ? 'waiting' : 'failed';
    if (isNews) entry.onRecovered = this.options.onError(error, entry);
  }

  #cancel(entry: Tile<T>): void {
    entry.loading?.abort();
    entry.loading = null;
    if (entry.state === 'loading') entry.state = 'waiting';
    this.#loading.delete(entry);
  }

  #drop(key: string, entry: Tile<T>): void {
    if (entry.value) this.options.free?.(entry.value);
    this.bytes -= entry.bytes;
    this.#entries.delete(key);
  }
}
