import type { RasterStyle } from '../../../../formats/raster/color-stops.js';
import { openBytes, type ByteSource } from '../../../../io/byte-source.js';
import type { HttpClient } from '../../../../io/http-client.js';
import { TexturePool } from '../textures/texture-pool.js';
import type { FrameSequence, FrameState } from './frame-sequence.js';
import { isLive, isVideo, liveSize } from './live-image.js';
import { OverlayImage, type FrameSpec, type OverlayImageContext } from './overlay-image.js';

/** All that decides an overlay's pixels. */
export interface ImageContent {
  frames: readonly FrameSpec[];
  style: RasterStyle;
  client: HttpClient;
  /** A new number has every file fetched again. */
  revision: number;
}

/** The textures of one overlay's frames take at most this, unless two frames alone are larger. */
export const FRAME_BUDGET_BYTES = 2 ** 28;
const MAX_LOADING = 3;
/** Tiny frames would otherwise all be fetched at once, however many there are. */
const MAX_AHEAD = 512;

const objectIds = /* @__PURE__ */ new WeakMap<object, number>();
let nextObjectId = 0;

const isRewritable = (source: unknown): boolean => source instanceof ImageData || source instanceof HTMLImageElement;

function sourceKey(source: FrameSpec['source']): string {
  if (typeof source === 'string') return source;
  if (!objectIds.has(source)) objectIds.set(source, nextObjectId++);
  return `\0${objectIds.get(source)} ${isLive(source) ? liveSize(source) : ''}`;
}

/** Keeps the frames that are about to be shown decoded and on the GPU, within a budget. */
export class FrameCache {
  /** It outlives its frame, until another is ready. */
  shown?: OverlayImage;
  readonly pool = new TexturePool(1);
  readonly #pictures = new Map<string, OverlayImage>();
  /** Files outlast their textures, so that a long loop is fetched only once. */
  readonly #files = new Map<string | Blob, ByteSource>();
  readonly #failed = new Set<string>();
  #content?: ImageContent;
  #keys: string[] = [];
  #frameBytes = 0;
  #ahead: number[] = [];

  constructor(
    readonly onChange: OverlayImageContext['onChange'],
    readonly onFallback: OverlayImageContext['onFallback'],
  ) {}

  get pictures(): OverlayImage[] {
    return [...new Set([...this.#pictures.values(), ...(this.shown ? [this.shown] : [])])];
  }

  /** Of the frames that are to be kept ready: how many have come or failed, and how many there are. */
  get progress(): [number, number] {
    const done = this.#ahead.filter((index) => ['ready', 'failed'].includes(this.stateOf(index)));
    return [done.length, this.#ahead.length];
  }

  /** Keeps the pictures whose source and style are as they were. */
  setContent(content: ImageContent): void {
    const { frames, style, revision } = content;
    if (revision !== this.#content?.revision) this.#files.clear();
    const sources = new Set<unknown>(frames.map(({ source }) => source));
    for (const source of this.#files.keys()) if (!sources.has(source)) this.#files.delete(source);
    this.#content = content;
    const look = JSON.stringify([style, revision]);
    const uses = new Map<string, number>();
    this.#keys = frames.map(({ source }) => {
      const key = sourceKey(source);
      uses.set(key, (uses.get(key) ?? 0) + 1);
      return `${look} ${uses.get(key)} ${key}`;
    });
    const current = new Set(this.#keys);
    for (const key of this.#pictures.keys()) if (!current.has(key)) this.#drop(key);
    this.#failed.clear();
    this.#ahead = [];
    frames.forEach((frame, index) => this.at(index)?.update(frame));
  }

  /** Reads again the pictures that were given as objects and can be drawn on. */
  refresh(): void {
    this.#content?.frames.forEach(({ source }, index) => {
      const picture = this.at(index);
      if (!picture || picture.refresh() || !(isLive(source) || isRewritable(source))) return;
      this.#drop(this.#keys[index]);
    });
  }

  at(index: number): OverlayImage | undefined {
    return this.#pictures.get(this.#keys[index]);
  }

  indexOf(picture?: OverlayImage): number {
    return picture ? this.#keys.findIndex((key) => this.#pictures.get(key) === picture) : -1;
  }

  readonly stateOf = (index: number): FrameState =>
    this.at(index)?.state ?? (this.#failed.has(this.#keys[index]) ? 'failed' : 'absent');

  show(picture?: OverlayImage): void {
    const before = this.shown;
    this.shown = picture;
    if (this.indexOf(before) < 0) before?.dispose();
    else before?.begin(false);
  }

  /** Frees the frames that the sequence has left behind, and starts on those that it comes to next. */
  fill(sequence: FrameSequence): void {
    const total = this.#keys.length;
    const root = [...this.#pictures.values()].find((picture) => picture.root)?.root;
    for (const picture of this.#pictures.values())
      this.#frameBytes = Math.max(this.#frameBytes, picture.root?.bytes ?? 0);
    const capacity = Math.min(MAX_AHEAD, Math.floor(FRAME_BUDGET_BYTES / (this.#frameBytes || FRAME_BUDGET_BYTES)));
    // Where not all fit, room is left for the one shown and for loads that the clock has overtaken.
    const count = total <= capacity ? total : Math.max(2, capacity - 1 - MAX_LOADING);
    this.#ahead = sequence.upcoming(count);

    const kept = new Set(this.#ahead.map((index) => this.#keys[index]));
    let loading = 0;
    for (const [key, picture] of this.#pictures) {
      if (picture.state === 'loading') loading++;
      else if (!kept.has(key) && picture !== this.shown) this.#drop(key);
    }
    this.pool.capacity = Math.max(1, Math.min(total, capacity));
    if (root && total > 1) this.pool.reserve(root.width, root.height, this.pool.capacity);
    this.#ahead.forEach((index, place) => {
      // The wanted frame may go past the limit, so that a jump does not wait for frames that it has left.
      if (this.stateOf(index) === 'absent' && loading < MAX_LOADING + (place ? 0 : 1) && this.#start(index)) loading++;
    });
  }

  dispose(): void {
    this.show(undefined);
    for (const key of this.#pictures.keys()) this.#drop(key);
    this.pool.clear();
    this.#frameBytes = 0;
  }

  #start(index: number): boolean {
    const { frames, style, client, revision } = this.#content!;
    const { source } = frames[index];
    if (isVideo(source) && source.readyState < source.HAVE_CURRENT_DATA) return false;
    const bytes: OverlayImageContext['bytes'] = async (file, signal) => {
      const opened = this.#files.get(file) ?? (await openBytes(file, client, signal));
      if (revision === this.#content?.revision && !signal.aborted) this.#files.set(file, opened);
      return opened;
    };
    const { pool, onChange, onFallback } = this;
    const context = { pool, style, client, isFrame: frames.length > 1, bytes, onChange, onFallback };
    this.#pictures.set(this.#keys[index], new OverlayImage(frames[index], context));
    return true;
  }

  #drop(key: string): void {
    const picture = this.#pictures.get(key)!;
    this.#pictures.delete(key);
    if (picture.state === 'failed') this.#failed.add(key);
    if (picture !== this.shown) picture.dispose();
  }
}
