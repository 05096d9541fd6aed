import type { GeoTIFFImage } from 'geotiff';
import { SceneError } from '../../../core/scene-error.js';
import { createRamp } from '../color-ramp.js';
import type { RasterStyle } from '../color-stops.js';
import { WEBP } from './decode-webp.js';
import type { Block } from './tiff-level.js';

/** What a TIFF's samples mean. */
export interface Bands {
  model: 'value' | 'palette' | 'rgb' | 'ycbcr' | 'cmyk';
  /** How many bands, from the first, hold the colour. */
  count: number;
  /** The band that holds opacity, or -1. */
  alpha: number;
  premultiplied: boolean;
  /** Whether 0 is white. */
  inverted: boolean;
  /** The largest sample of an unsigned type; otherwise 255. */
  max: number;
  /** Whether samples are brightnesses from 0 to `max`, rather than measurements that need a range. */
  isPicture: boolean;
  noData: number;
  /** A sample times `scale`, plus `offset`, is the measured value. */
  scale: number;
  offset: number;
  /** The least and greatest value, if the file states them. */
  statistics: [number, number] | null;
  palette: ArrayLike<number> | undefined;
}

/** Writes the premultiplied colour of the pixel whose samples are at `index`, and nothing if it has no data. */
export type PixelWriter = (bands: Block['bands'], index: number, out: Uint8ClampedArray, at: number) => void;

export async function readBands(image: GeoTIFFImage, isGeoTiff: boolean): Promise<Bands> {
  const tags = image.fileDirectory;
  const [samples, bits, format] = [image.getSamplesPerPixel(), image.getBitsPerSample(), image.getSampleFormat()];
  if (format > 3 || bits === 24 || (bits > 32 && format !== 3) || (format === 2 && bits % 8)) {
    throw new SceneError('unsupported', `TIFF samples of ${bits} bits in format ${format} are not supported`);
  }
  const photometric = (await tags.loadValue('PhotometricInterpretation')) ?? 1;
  const compression = await tags.loadValue('Compression');
  const extras = Array.from((await tags.loadValue('ExtraSamples')) ?? []);
  const extra = extras.findIndex((kind) => kind === 1 || kind === 2);
  const alpha = extra < 0 ? -1 : samples - extras.length + extra;
  const grey = (alpha < 0 ? samples : alpha) < 3 ? 'value' : 'rgb';
  const ycbcr = compression === WEBP ? 'rgb' : 'ycbcr';
  const model = ([grey, grey, grey, 'palette', 'value', 'cmyk', ycbcr] as const)[photometric];
  if (!model || (model === 'ycbcr' && compression !== 7 && (await tags.loadValue('YCbCrSubSampling'))?.[0] !== 1)) {
    throw new SceneError('unsupported', `TIFF colour space ${photometric} is not supported: save it as RGB`);
  }
  const metadata = (await image.getGDALMetadata(0)) ?? {};
  const stated = (name: string): number => Number(metadata[name] ?? NaN);
  const [scale, offset] = [stated('SCALE') || 1, stated('OFFSET') || 0];
  const [low, high] = [stated('STATISTICS_MINIMUM'), stated('STATISTICS_MAXIMUM')];
  const noData = parseFloat(String(await tags.loadValue('GDAL_NODATA')));
  return {
    model,
    count: model === 'value' || model === 'palette' ? 1 : model === 'cmyk' ? 4 : 3,
    alpha,
    premultiplied: extras[extra] === 1,
    inverted: photometric === 0,
    max: format === 1 ? 2 ** bits - 1 : 255,
    isPicture: format === 1 && (bits <= 8 || (!isGeoTiff && model !== 'value')),
    // The tag is decimal text, which names a 32-bit number only roughly.
    noData: format === 3 && bits === 32 ? Math.fround(noData) : noData,
    scale,
    offset,
    statistics: model === 'value' && low < high ? [low * scale + offset, high * scale + offset] : null,
    palette: await tags.loadValue('ColorMap'),
  };
}

/** The measured value of a sample, or NaN for no data. */
export function valueOf(sample: number, { noData, scale, offset }: Bands): number {
  // Files often hold the lowest 32-bit number where their tag has a rounded one, or none.
  return sample === noData || Math.abs(sample) > 3e38 ? NaN : sample * scale + offset;
}

function opaquePainter(bands: Bands, colors: RasterStyle['colors'], range: readonly [number, number]): PixelWriter {
  const { model, noData, palette, max } = bands;
  if (model === 'palette' && palette && !colors) {
    const size = palette.length / 3;
    // Entries have 16 bits, but some writers leave them at 8.
    const shift = Array.from(palette).some((entry) => entry > 255) ? 8 : 0;
    return ([samples], index, out, at) => {
      if (samples[index] === noData) return;
      for (let i = 0; i < 3; i++) out[at + i] = palette[i * size + samples[index]] >> shift;
      out[at + 3] = 255;
    };
  }
  if (bands.count === 1 || colors) {
    const ramp = createRamp(colors, bands.inverted && !colors ? [range[1], range[0]] : range);
    return ([samples], index, out, at) => {
      const value = valueOf(samples[index], bands);
      if (!Number.isNaN(value)) ramp(value, out, at);
    };
  }
  const gain = (255 * bands.scale) / (range[1] - range[0]);
  const bias = (255 * (bands.offset - range[0])) / (range[1] - range[0]);
  return (samples, index, out, at) => {
    let red = samples[0][index];
    let green = samples[1][index];
    let blue = samples[2][index];
    if (model === 'ycbcr') {
      const [luma, cb, cr] = [red, green - 128, blue - 128];
      red = Math.round(luma + 1.402 * cr);
      green = Math.round(luma - 0.344136 * cb - 0.714136 * cr);
      blue = Math.round(luma + 1.772 * cb);
    } else if (model === 'cmyk') {
      const light = 1 - samples[3][index] / max;
      [red, green, blue] = [(max - red) * light, (max - green) * light, (max - blue) * light];
    }
    if ((red === noData && green === noData && blue === noData) || !(Math.abs(red) < 3e38)) return;
    out[at] = red * gain + bias;
    out[at + 1] = green * gain + bias;
    out[at + 2] = blue * gain + bias;
    out[at + 3] = 255;
  };
}

export function createPixelWriter(
  bands: Bands,
  colors: RasterStyle['colors'],
  range: readonly [number, number],
): PixelWriter {
  const paint = opaquePainter(bands, colors, range);
  if (bands.alpha < 0) return paint;
  return (samples, index, out, at) => {
    paint(samples, index, out, at);
    const opacity = Math.min(1, samples[bands.alpha][index] / bands.max);
    for (let i = bands.premultiplied ? 3 : 0; i < 4; i++) out[at + i] *= opacity;
  };
}
