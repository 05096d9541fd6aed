import { getDecoder, type BaseDecoder, type GeoTIFFImage, type TypedArray } from 'geotiff';
import { SceneError } from '../../../core/scene-error.js';
import { isSliceOver, nextTask } from '../../../core/slices.js';
import type { Rectangle } from '../raster.js';
import { WEBP, decodeWebp } from './decode-webp.js';
import type { TiffBytes } from './tiff-bytes.js';

/** One decoded tile or strip. Band `b` of the pixel at index `i` is `bands[b][i * stride]`. */
export interface Block {
  left: number;
  top: number;
  /** Pixels in a row, with the padding of a tile that overhangs the picture. */
  width: number;
  height: number;
  bands: TypedArray[];
  stride: number;
}

const COMPRESSION_NAMES: Readonly<Record<number, string>> = {
  2: 'CCITT',
  3: 'CCITT fax 3',
  4: 'CCITT fax 4',
  6: 'old-style JPEG',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};
const LERC = 34_887;
const MAX_BLOCK_BYTES = 2 ** 29;
/** Blocks are fetched together until they would decode to this much. */
const BATCH_BYTES = 2 ** 24;

function swapBytes(buffer: ArrayBufferLike, size: number): void {
  const bytes = new Uint8Array(buffer);
  for (let at = 0; at + size <= bytes.length; at += size) {
    for (let low = at, high = at + size - 1; low < high; low++, high--) {
      const kept = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = kept;
    }
  }
}

function halfToFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  const size = exponent === 31 ? NaN : exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14;
  return bits >> 15 ? -size : size;
}

/** One picture in a TIFF (the full one, an overview or a mask), read block by block. */
export class TiffLevel {
  readonly width: number;
  readonly height: number;
  mask: TiffLevel | null = null;
  readonly #image: GeoTIFFImage;
  readonly #bytes: TiffBytes;
  readonly #id: number;
  readonly #across: number;
  readonly #planes: number;
  readonly #blockBytes: number;
  #decoder?: Promise<BaseDecoder>;

  /** Of a file whose bands are stored apart, only the first `bandsUsed` are read. */
  constructor(image: GeoTIFFImage, id: number, bytes: TiffBytes, bandsUsed: number) {
    this.#image = image;
    this.#bytes = bytes;
    this.#id = id;
    this.width = image.getWidth();
    this.height = image.getHeight();
    this.#across = Math.ceil(this.width / image.getTileWidth());
    this.#planes = image.planarConfiguration === 2 ? Math.min(bandsUsed, image.getSamplesPerPixel()) : 1;
    this.#blockBytes = image.getTileWidth() * image.getTileHeight() * image.getBytesPerPixel();
    if (!this.width || !this.height || !this.#blockBytes)
      throw new SceneError('invalid-data', 'the TIFF has no pixels');
    if (this.#blockBytes > MAX_BLOCK_BYTES) {
      throw new SceneError(
        'limit-exceeded',
        'a strip of the TIFF is over 512 MB: save it as a cloud-optimised GeoTIFF',
      );
    }
  }

  /** The blocks that touch a window, row by row. */
  async *blocks([left, top, right, bottom]: Rectangle, signal?: AbortSignal): AsyncGenerator<Block> {
    const [width, height] = [this.#image.getTileWidth(), this.#image.getTileHeight()];
    const indexes: number[] = [];
    for (let row = Math.floor(top / height); row * height < bottom; row++) {
      for (let column = Math.floor(left / width); column * width < right; column++) {
        indexes.push(row * this.#across + column);
      }
    }
    const batchSize = Math.ceil(BATCH_BYTES / this.#blockBytes);
    for (let start = 0; start < indexes.length; start += batchSize) {
      signal?.throwIfAborted();
      for (const block of this.#batch(indexes.slice(start, start + batchSize))) yield await block;
    }
  }

  /** Other reads may come to share these blocks, so they take no abort signal. */
  #batch(indexes: number[]): Promise<Block>[] {
    const key = (index: number): string => `${this.#id}/${index}`;
    const blocks = indexes.map((index) => this.#bytes.cached(key(index)));
    const absent = indexes.filter((_, i) => !blocks[i]);
    const decoded = this.#load(absent);
    let next = 0;
    return indexes.map((index, i) => {
      if (blocks[i]) return blocks[i];
      const at = next++;
      return this.#bytes.cache(
        key(index),
        decoded.then((list) => list[at]),
        this.#blockBytes,
      );
    });
  }

  async #load(indexes: number[]): Promise<Block[]> {
    const { fileDirectory: tags, isTiled } = this.#image;
    const perPlane = this.#across * Math.ceil(this.height / this.#image.getTileHeight());
    const spans: [number, number][] = [];
    for (const index of indexes) {
      for (let plane = 0; plane < this.#planes; plane++) {
        const at = plane * perPlane + index;
        const offset = await tags.loadValueIndexed(isTiled ? 'TileOffsets' : 'StripOffsets', at);
        const length = await tags.loadValueIndexed(isTiled ? 'TileByteCounts' : 'StripByteCounts', at);
        spans.push([Number(offset), Number(length)]);
      }
    }
    return this.#bytes.holding(spans, async () => {
      const blocks = [];
      for (const index of indexes) {
        if (isSliceOver()) await nextTask();
        blocks.push(await this.#decode(index % this.#across, Math.floor(index / this.#across)));
      }
      return blocks;
    });
  }

  async #decode(column: number, row: number): Promise<Block> {
    const image = this.#image;
    const decoder = await (this.#decoder ??= this.#createDecoder());
    const [width, top] = [image.getTileWidth(), row * image.getTileHeight()];
    const height = Math.min(image.getTileHeight(), this.height - top);
    const stride = image.planarConfiguration === 2 ? 1 : image.getSamplesPerPixel();
    const bands: TypedArray[] = [];
    for (let plane = 0; plane < this.#planes; plane++) {
      const data = (await image.getTileOrStrip(column, row, plane, decoder)).data as ArrayBuffer;
      const isHalf = image.getSampleFormat() === 3 && image.getBitsPerSample() === 16;
      const samples = isHalf ? Float32Array.from(new Uint16Array(data), halfToFloat) : image.getArrayForSample(0, data);
      if (samples.length < width * height * stride)
        throw new SceneError('invalid-data', 'a block of the TIFF is damaged');
      for (let band = 0; band < stride; band++) bands.push(samples.subarray(band));
    }
    return { left: column * width, top, width, height, bands, stride };
  }

  async #createDecoder(): Promise<BaseDecoder> {
    const image = this.#image;
    const tags = image.fileDirectory;
    const compression = (await tags.loadValue('Compression')) ?? 1;
    const parameters = {
      tileWidth: image.getTileWidth(),
      tileHeight: image.getTileHeight(),
      planarConfiguration: image.planarConfiguration,
      bitsPerSample: (await tags.loadValue('BitsPerSample')) ?? 1,
      predictor: (await tags.loadValue('Predictor')) ?? 1,
      samplesPerPixel: image.getSamplesPerPixel(),
      JPEGTables: await tags.loadValue('JPEGTables'),
      LercParameters: await tags.loadValue('LercParameters'),
    };
    const decoder = await getDecoder(compression, parameters).catch((cause: unknown) => {
      const name = COMPRESSION_NAMES[compression] ?? compression;
      throw new SceneError('unsupported', `TIFF compression ${name} cannot be read here: use Deflate or LZW`, {
        cause,
      });
    });
    if (compression === WEBP) decoder.decodeBlock = (buffer) => decodeWebp(buffer, parameters.samplesPerPixel);
    const size = image.getBitsPerSample() / 8;
    // The library undoes differencing in this machine's byte order, so the bytes must be turned before that.
    if (
      !image.littleEndian &&
      Number.isInteger(size) &&
      size > 1 &&
      parameters.predictor !== 3 &&
      compression !== LERC
    ) {
      const decodeBlock = decoder.decodeBlock.bind(decoder);
      decoder.decodeBlock = async (buffer) => {
        const decoded = await decodeBlock(buffer);
        swapBytes(decoded, size);
        return decoded;
      };
    }
    return decoder;
  }
}
