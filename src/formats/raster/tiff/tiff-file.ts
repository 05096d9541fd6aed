import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { blameFile, SceneError } from '../../../core/scene-error.js';
import { isSliceOver, nextTask } from '../../../core/slices.js';
import type { ReadBytes } from '../../../io/byte-source.js';
import type { RasterStyle } from '../color-stops.js';
import type { GeoTransform, Rectangle } from '../raster.js';
import { metresPerHeightUnit, type GeoKeys } from './geo-keys.js';
import { createPixelWriter, readBands, valueOf, type Bands } from './tiff-bands.js';
import { TiffBytes } from './tiff-bytes.js';
import { TiffLevel, type Block } from './tiff-level.js';

/** What is known of a TIFF once its directories are read. */
export interface TiffInfo {
  /** The sizes of the full picture and of its overviews, largest first. */
  levels: { width: number; height: number }[];
  transform: GeoTransform | null;
  geoKeys: GeoKeys;
}

/** Part of one level. Each `step` by `step` pixels of it are averaged to one. */
export interface TiffWindow {
  level: number;
  window: Rectangle;
  step: number;
}

/** The smallest level is read whole for a view from afar. */
const MAX_COARSEST_PIXELS = 400e6;
const MAX_DIRECTORIES = 64;
const [REDUCED, MASK] = [1, 4];

async function readTransform(image: GeoTIFFImage, keys: GeoKeys): Promise<GeoTransform | null> {
  const tags = image.fileDirectory;
  const matrix = await tags.loadValue('ModelTransformation');
  const tie = await tags.loadValue('ModelTiepoint');
  const size = await tags.loadValue('ModelPixelScale');
  let transform: GeoTransform;
  if (tie && size?.[0]) transform = [tie[3] - tie[0] * size[0], size[0], 0, tie[4] + tie[1] * size[1], 0, -size[1]];
  else if (matrix) transform = [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]];
  else return null;
  // "Pixel is point": the numbers are those of the first pixel's centre.
  if (keys.GTRasterTypeGeoKey === 2)
    for (const at of [0, 3]) transform[at] -= (transform[at + 1] + transform[at + 2]) / 2;
  return transform;
}

/** Calls `visit` with each row of the part of a block that lies in a window. */
function eachRow(
  block: Block,
  window: Rectangle,
  visit: (index: number, x: number, y: number, count: number) => void,
): void {
  const left = Math.max(block.left, window[0]);
  const count = Math.min(block.left + block.width, window[2]) - left;
  for (let y = Math.max(block.top, window[1]); y < Math.min(block.top + block.height, window[3]); y++) {
    visit(((y - block.top) * block.width + left - block.left) * block.stride, left - window[0], y - window[1], count);
  }
}

export function windowSize({ window: [left, top, right, bottom], step }: TiffWindow): [number, number] {
  return [Math.ceil((right - left) / step), Math.ceil((bottom - top) / step)];
}

/** A TIFF's pixels, as colours or as values. It runs in the raster worker, or in time slices where none can start. */
export class TiffFile {
  readonly info: TiffInfo;
  readonly #levels: TiffLevel[];
  readonly #bands: Bands;
  readonly #bytes: TiffBytes;
  #range?: Promise<[number, number]>;

  private constructor(info: TiffInfo, levels: TiffLevel[], bands: Bands, bytes: TiffBytes) {
    this.info = info;
    this.#levels = levels;
    this.#bands = bands;
    this.#bytes = bytes;
  }

  static async open(read: ReadBytes): Promise<TiffFile> {
    const bytes = new TiffBytes(read);
    const tiff = await GeoTIFF.fromSource(bytes as unknown as Parameters<typeof GeoTIFF.fromSource>[0]);
    // The library reads single entries of a long array as little-endian, whatever the file says.
    tiff.parser.eager = !tiff.littleEndian;
    let image = await tiff.getImage();
    const geoKeys: GeoKeys = image.getGeoKeys() ?? {};
    const transform = await readTransform(image, geoKeys);
    const bands = await readBands(image, !!transform);
    const used = Math.max(bands.count, bands.alpha + 1);
    const levels = [new TiffLevel(image, 0, bytes, used)];
    const masks: TiffLevel[] = [];
    for (let id = 1; id < MAX_DIRECTORIES && image.fileDirectory.nextIFDByteOffset; id++) {
      image = await tiff.getImage(id);
      const kind = (await image.fileDirectory.loadValue('NewSubfileType')) ?? 0;
      // Anything else is the next page.
      if (!(kind & (MASK | REDUCED))) break;
      (kind & MASK ? masks : levels).push(new TiffLevel(image, id, bytes, used));
    }
    levels.sort((a, b) => b.width - a.width);
    for (const level of levels) level.mask = masks.find((mask) => mask.width === level.width) ?? null;
    const { width, height } = levels[levels.length - 1];
    if (width * height > MAX_COARSEST_PIXELS) {
      const advice = 'add overviews, or save it as a cloud-optimised GeoTIFF';
      throw new SceneError(
        'limit-exceeded',
        `its smallest level, ${width} by ${height}, is over 400 million pixels: ${advice}`,
      );
    }
    const sizes = levels.map(({ width, height }) => ({ width, height }));
    return new TiffFile({ levels: sizes, transform, geoKeys }, levels, bands, bytes);
  }

  /** Premultiplied RGBA. */
  async colors(part: TiffWindow, { colors, range }: RasterStyle, signal?: AbortSignal): Promise<Uint8Array> {
    const isValued = colors?.[0].value !== undefined;
    const paint = createPixelWriter(this.#bands, colors, range ?? (isValued ? [0, 1] : await this.#ownRange()));
    const { step, window } = part;
    const [width, height] = windowSize(part);
    const out = new Uint8ClampedArray(width * height * 4);
    const sums = step > 1 ? new Float32Array(out.length) : null;
    const line = new Uint8ClampedArray(sums ? (window[2] - window[0]) * 4 : 0);
    await this.#scan(this.#levels[part.level], window, signal, ({ bands, stride }, index, x, y, count) => {
      const start = sums ? 0 : (y * width + x) * 4;
      const row = sums ? line.fill(0, 0, count * 4) : out;
      for (let i = 0; i < count; i++) paint(bands, index + i * stride, row, start + i * 4);
      if (!sums) return;
      const first = Math.floor(y / step) * width;
      for (let i = 0; i < count * 4; i++) sums[(first + Math.floor((x + (i >> 2)) / step)) * 4 + (i & 3)] += line[i];
    });
    for (let y = 0, at = 0; sums && y < height; y++) {
      const rows = Math.min(step, window[3] - window[1] - y * step);
      for (let x = 0; x < width; x++) {
        const count = rows * Math.min(step, window[2] - window[0] - x * step);
        for (let i = 0; i < 4; i++, at++) out[at] = sums[at] / count;
      }
    }
    const pixels = new Uint32Array(out.buffer);
    await this.#masked(part, signal, (at) => (pixels[at] = 0));
    return new Uint8Array(out.buffer);
  }

  /** The first band as metres, NaN where there is no data. */
  async heights(part: TiffWindow, signal?: AbortSignal): Promise<Float32Array> {
    if (this.#bands.count > 1) throw new SceneError('invalid-data', 'the TIFF holds colours, not heights');
    const [width, height] = windowSize(part);
    const sums = new Float64Array(width * height);
    const counts = new Uint32Array(sums.length);
    await this.#scan(this.#levels[part.level], part.window, signal, ({ bands, stride }, index, x, y, count) => {
      for (let i = 0; i < count; i++) {
        const value = valueOf(bands[0][index + i * stride], this.#bands);
        if (Number.isNaN(value)) continue;
        const at = Math.floor(y / part.step) * width + Math.floor((x + i) / part.step);
        sums[at] += value;
        counts[at]++;
      }
    });
    const metres = metresPerHeightUnit(this.info.geoKeys);
    const out = new Float32Array(sums.length);
    for (let i = 0; i < out.length; i++) out[i] = (sums[i] / counts[i]) * metres;
    await this.#masked(part, signal, (at) => (out[at] = NaN));
    return out;
  }

  close(): void {
    this.#bytes.close();
  }

  async #scan(
    level: TiffLevel,
    window: Rectangle,
    signal: AbortSignal | undefined,
    visit: (block: Block, index: number, x: number, y: number, count: number) => void,
  ): Promise<void> {
    for await (const block of level.blocks(window, signal)) {
      if (isSliceOver()) await nextTask();
      signal?.throwIfAborted();
      eachRow(block, window, (index, x, y, count) => visit(block, index, x, y, count));
    }
  }

  /** Calls `clear` with each output pixel that the file's mask hides. */
  async #masked(part: TiffWindow, signal: AbortSignal | undefined, clear: (at: number) => void): Promise<void> {
    const { mask } = this.#levels[part.level];
    const [width] = windowSize(part);
    if (!mask) return;
    await this.#scan(mask, part.window, signal, ({ bands, stride }, index, x, y, count) => {
      const first = Math.floor(y / part.step) * width;
      for (let i = 0; i < count; i++) if (!bands[0][index + i * stride]) clear(first + Math.floor((x + i) / part.step));
    });
  }

  #ownRange(): [number, number] | Promise<[number, number]> {
    const { isPicture, max, statistics, scale, offset } = this.#bands;
    if (isPicture) return [offset, max * scale + offset];
    if (statistics) return statistics;
    this.#range ??= this.#measureRange();
    this.#range.catch(() => (this.#range = undefined));
    return this.#range;
  }

  async #measureRange(): Promise<[number, number]> {
    const level = this.#levels[this.#levels.length - 1];
    let [low, high] = [Infinity, -Infinity];
    await this.#scan(level, [0, 0, level.width, level.height], undefined, ({ bands, stride }, index, _x, _y, count) => {
      for (let band = 0; band < this.#bands.count; band++) {
        for (let i = 0; i < count; i++) {
          const value = valueOf(bands[band][index + i * stride], this.#bands);
          if (value < low) low = value;
          if (value > high) high = value;
        }
      }
    });
    return low < high ? [low, high] : low === high ? [low, low + 1] : [0, 1];
  }
}

/** An open TIFF, on whichever thread decodes it. */
export type Tiff = Pick<TiffFile, 'info' | 'colors' | 'heights' | 'close'>;

const explain = /* @__PURE__ */ blameFile('the TIFF is damaged');

/** Opens a TIFF on this thread. */
export async function openTiffFile(read: ReadBytes): Promise<Tiff> {
  const file = await TiffFile.open(read).catch(explain);
  return {
    info: file.info,
    colors: (part, style, signal) => file.colors(part, style, signal).catch(explain),
    heights: (part, signal) => file.heights(part, signal).catch(explain),
    close: () => file.close(),
  };
}
