import { FloatType, type Texture } from 'three';
import { SceneError } from '../../core/scene-error.js';
import { nextTask } from '../../core/slices.js';
import type { Device } from './device.js';
import { TABLE_WIDTH as WIDTH, WritableTexture, type LazyTexture } from './writable-texture.js';

const MAX_SPANS = 256;
/** 8 MB, which takes a few milliseconds. */
const TEXELS_IN_A_STEP = WIDTH * 256;
const NEARLY_FULL = 0.8;

let noted: Set<RowTable> | undefined;

/** Runs `work`, and adds the tables that it writes to `tables`. */
export function noteTables(tables: Set<RowTable>, work: () => void): void {
  noted = tables;
  try {
    work();
  } finally {
    noted = undefined;
  }
}

/** Rows of vec4 values in a float texture. Only the rows that changed are uploaded. */
export class RowTable implements LazyTexture {
  readonly #gpu = new WritableTexture({ type: FloatType });
  /** Four numbers a texel. Call `touch` after writing to it. `reserve` may replace it. */
  data = new Float32Array(WIDTH * 4);
  #usedTexels = 0;
  /** Pairs of first and past-the-end texel. */
  #spans: number[] = [];
  /** What `data` will next grow into, unless it is collected first. */
  #spare?: WeakRef<Float32Array<ArrayBuffer>>;

  constructor(readonly texelsPerRow: number) {}

  /** True until something is written. */
  get empty(): boolean {
    return !this.#usedTexels;
  }

  /** Makes room for `rows`, and some more, so that adding one at a time stays cheap. */
  reserve(rows: number): void {
    const texels = rows * this.texelsPerRow;
    if (texels * 4 <= this.data.length) return;
    const held = this.data.length / 4;
    // Copying a table is most of the cost of filling it, so a small one grows faster.
    const wanted = Math.max(texels * 1.25, held * (held * 4 <= TEXELS_IN_A_STEP ? 4 : 2));
    const length = Math.ceil(wanted / WIDTH) * WIDTH * 4;
    const spare = this.#spare?.deref();
    const grown = spare?.length === length ? spare : new Float32Array(length);
    this.#spare = undefined;
    grown.set(this.data);
    this.data = grown;
    this.dispose();
  }

  /**
   * The first touch of new memory costs far more than a copy. For a table that is nearly full, this touches what it
   * will be copied to, a part at a time, so that growing makes no long task.
   */
  async prepareGrowth(): Promise<void> {
    const { length } = this.data;
    if (this.#usedTexels * 4 < length * NEARLY_FULL || this.#spare?.deref()) return;
    const spare = new Float32Array(length * 2);
    for (let at = 0; at < length; at += TEXELS_IN_A_STEP * 4) {
      spare.fill(0, at, at + TEXELS_IN_A_STEP * 4);
      await nextTask();
    }
    this.#spare = new WeakRef(spare);
  }

  /** Writes one texel of a reserved row, and marks it for upload if that changed it. */
  set(row: number, texel: number, x: number, y: number, z: number, w: number): void {
    const { data } = this;
    const index = row * this.texelsPerRow + texel;
    const at = index * 4;
    const same =
      data[at] === Math.fround(x) &&
      data[at + 1] === Math.fround(y) &&
      data[at + 2] === Math.fround(z) &&
      data[at + 3] === Math.fround(w);
    if (same) return;
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = z;
    data[at + 3] = w;
    this.#touchTexels(index, index + 1);
  }

  touch(firstRow: number, rows = 1): void {
    if (rows > 0) this.#touchTexels(firstRow * this.texelsPerRow, (firstRow + rows) * this.texelsPerRow);
  }

  #touchTexels(from: number, to: number): void {
    const spans = this.#spans;
    const last = spans.length - 2;
    if (to > this.#usedTexels) this.#usedTexels = to;
    if (noted && this.#usedTexels > TEXELS_IN_A_STEP * NEARLY_FULL) noted.add(this);
    if (last >= 0 && from <= spans[last + 1] + 8 && to >= spans[last] - 8) {
      spans[last] = Math.min(spans[last], from);
      spans[last + 1] = Math.max(spans[last + 1], to);
    } else if (spans.push(from, to) > MAX_SPANS * 2) {
      // By now the calls would cost more than the bytes between them.
      this.#spans = [Math.min(...spans), Math.max(...spans)];
    }
  }

  upload(device: Device): Texture {
    this.#allocate(device);
    const spans = this.#spans;
    for (let i = 0; i < spans.length; i += 2) this.#gpu.writeTexels(this.data, 4, spans[i], spans[i + 1]);
    spans.length = 0;
    return this.#gpu.texture;
  }

  /** Uploads part of what has changed, so that a frame need not upload it all. False if there was nothing. */
  uploadStep(device: Device): boolean {
    this.#allocate(device);
    const spans = this.#spans;
    if (!spans.length) return false;
    const end = Math.min(spans[1], spans[0] + TEXELS_IN_A_STEP);
    this.#gpu.writeTexels(this.data, 4, spans[0], end);
    if (end < spans[1]) spans[0] = end;
    else spans.splice(0, 2);
    return true;
  }

  /** Frees the GPU's copy. The table can still be drawn. */
  dispose(): void {
    this.#gpu.dispose();
  }

  #allocate(device: Device): void {
    if (this.#gpu.isOn(device)) return;
    const { maxTextureSize } = device;
    if (this.#usedTexels > WIDTH * maxTextureSize) {
      const most = Math.floor((WIDTH * maxTextureSize) / this.texelsPerRow);
      throw new SceneError('limit-exceeded', `this GPU holds at most ${most} vertices or symbols in one batch`);
    }
    this.#gpu.allocate(device, WIDTH, Math.min(maxTextureSize, this.data.length / 4 / WIDTH));
    this.#spans = [0, this.#usedTexels];
  }
}
