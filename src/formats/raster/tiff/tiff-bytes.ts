import { SceneError } from '../../../core/scene-error.js';
import type { ReadBytes } from '../../../io/byte-source.js';
import type { Block } from './tiff-level.js';

interface Span {
  offset: number;
  bytes: ArrayBuffer;
}

/** Directories are read in pages of this size. */
const PAGE_BYTES = 16_384;
/** Two blocks this close are fetched in one request. */
const GAP_BYTES = 4096;
const MAX_TAG_BYTES = 2 ** 26;
const BLOCK_CACHE_BYTES = 2 ** 26;

/** The decoded blocks of every open TIFF, least recently used first. */
const blocks = /* @__PURE__ */ new Map<string, { block: Promise<Block>; size: number }>();
let cachedBytes = 0;
let opened = 0;

function forget(key: string): void {
  cachedBytes -= blocks.get(key)?.size ?? 0;
  blocks.delete(key);
}

const cutShort = (): SceneError => new SceneError('invalid-data', 'the TIFF is cut short');

/** Stands between the TIFF library's many small reads and a file: it makes few requests, and keeps decoded blocks. */
export class TiffBytes {
  readonly #read: ReadBytes;
  readonly #prefix = `${opened++}/`;
  readonly #pages = new Map<number, Promise<ArrayBuffer>>();
  readonly #held = new Set<Span>();

  constructor(read: ReadBytes) {
    this.#read = read;
  }

  /** What the library calls. */
  fetch(slices: { offset: number; length: number }[]): Promise<ArrayBuffer[]> {
    return Promise.all(slices.map(({ offset, length }) => this.#slice(offset, length)));
  }

  /** Fetches spans, given as offset and length, and has them at hand while `use` runs. */
  async holding<T>(wanted: [number, number][], use: () => Promise<T>): Promise<T> {
    const runs: [start: number, end: number][] = [];
    if (wanted.some(([offset, length]) => !(offset + length >= 0))) throw cutShort();
    for (const [offset, length] of wanted.filter(([, length]) => length).sort((a, b) => a[0] - b[0])) {
      const last = runs.at(-1);
      if (last && offset <= last[1] + GAP_BYTES) last[1] = Math.max(last[1], offset + length);
      else runs.push([offset, offset + length]);
    }
    const spans = await Promise.all(
      runs.map(async ([offset, end]) => {
        const bytes = await this.#read(offset, end - offset);
        if (bytes.byteLength < end - offset) throw cutShort();
        return { offset, bytes };
      }),
    );
    for (const span of spans) this.#held.add(span);
    try {
      return await use();
    } finally {
      for (const span of spans) this.#held.delete(span);
    }
  }

  cached(key: string): Promise<Block> | undefined {
    const entry = blocks.get(this.#prefix + key);
    if (entry && blocks.delete(this.#prefix + key)) blocks.set(this.#prefix + key, entry);
    return entry?.block;
  }

  cache(key: string, block: Promise<Block>, size: number): Promise<Block> {
    for (const oldest of blocks.keys()) {
      if (cachedBytes + size <= BLOCK_CACHE_BYTES) break;
      forget(oldest);
    }
    blocks.set(this.#prefix + key, { block, size });
    cachedBytes += size;
    block.catch(() => forget(this.#prefix + key));
    return block;
  }

  close(): void {
    for (const key of blocks.keys()) if (key.startsWith(this.#prefix)) forget(key);
  }

  async #slice(offset: number, length: number): Promise<ArrayBuffer> {
    for (const span of this.#held) {
      const start = offset - span.offset;
      if (start >= 0 && start + length <= span.bytes.byteLength) return span.bytes.slice(start, start + length);
    }
    if (length > MAX_TAG_BYTES) throw new SceneError('invalid-data', "the TIFF's directory is damaged");
    if (length > PAGE_BYTES) return this.#read(offset, length);
    const first = Math.floor(offset / PAGE_BYTES);
    const start = offset - first * PAGE_BYTES;
    const head = new Uint8Array(await this.#page(first)).subarray(start, start + length);
    if (!head.length) throw cutShort();
    const spills = start + length > PAGE_BYTES && start + head.length === PAGE_BYTES;
    const tail = new Uint8Array(spills ? await this.#page(first + 1) : new ArrayBuffer(0));
    const joined = new Uint8Array(Math.min(length, head.length + tail.length));
    joined.set(head);
    joined.set(tail.subarray(0, joined.length - head.length), head.length);
    return joined.buffer;
  }

  #page(index: number): Promise<ArrayBuffer> {
    let page = this.#pages.get(index);
    if (!page) {
      this.#pages.set(index, (page = this.#read(index * PAGE_BYTES, PAGE_BYTES)));
      page.catch(() => this.#pages.delete(index));
    }
    return page;
  }
}
