import { clamp } from '../../core/angles.js';
import { createRamp } from './color-ramp.js';
import type { RasterStyle } from './color-stops.js';
import { decodeImage } from './decode-image.js';
import { pyramidAround, type Pixels, type Raster, type Rectangle } from './raster.js';
import { readPixels } from './read-pixels.js';

/** With a style, a picture's red band is taken as one-band data. */
async function styled(pixels: Pixels & { source: ImageBitmap }, { colors, range }: RasterStyle): Promise<Pixels> {
  if (!colors) return pixels;
  const ramp = createRamp(colors, range ?? [0, 255]);
  const table = new Uint8ClampedArray(256 * 4);
  for (let value = 0; value < 256; value++) ramp(value, table, value * 4);
  const data = await readPixels(pixels.source).finally(() => pixels.source.close());
  for (let at = 0; at < data.length; at += 4) {
    const entry = data[at] * 4;
    const opacity = data[at + 3] / 255;
    for (let i = 0; i < 4; i++) data[at + i] = table[entry + i] * opacity;
  }
  return { ...pixels, source: new Uint8Array(data.buffer) };
}

/**
 * A picture that the browser decodes, as a pyramid. One that fits `wholeSize` is a single tile, and only its file is
 * kept. A larger one stays decoded, and tiles are cut from it. A bitmap that is given is closed with the pyramid.
 */
export async function bitmapRaster(file: Blob | ImageBitmap, style: RasterStyle, wholeSize: number): Promise<Raster> {
  const decode = (): Promise<ImageBitmap> =>
    file instanceof Blob ? decodeImage(file) : createImageBitmap(file, { premultiplyAlpha: 'premultiply' });
  let decoded: ImageBitmap | null = await decode();
  const { width, height } = decoded;
  const shape = pyramidAround(width, height, Math.max(width, height) <= wholeSize ? wholeSize : wholeSize / 4);

  async function whole(): Promise<Pixels> {
    const kept = decoded;
    decoded = null;
    return styled({ source: kept ?? (await decode()), width, height, rectangle: shape.bounds }, style);
  }

  async function cut(z: number, x: number, y: number): Promise<Pixels> {
    const scale = 2 ** (shape.maxZoom - z);
    // A margin of one pixel lets neighbours interpolate alike at their common edge.
    const edges = [x, y, x + 1, y + 1].map((edge, i) =>
      clamp((edge * shape.tileSize + (i < 2 ? -1 : 1)) * scale, 0, i % 2 ? height : width),
    );
    const [across, down] = [edges[2] - edges[0], edges[3] - edges[1]];
    const source = await createImageBitmap(decoded!, edges[0], edges[1], across, down, {
      resizeWidth: Math.ceil(across / scale),
      resizeHeight: Math.ceil(down / scale),
      resizeQuality: 'medium',
      premultiplyAlpha: 'premultiply',
    });
    const rectangle = edges.map((edge) => edge / shape.tileSize / 2 ** shape.maxZoom) as Rectangle;
    return styled({ source, width: source.width, height: source.height, rectangle }, style);
  }

  function close(): void {
    decoded?.close();
    if (!(file instanceof Blob)) file.close();
  }

  return { ...shape, placement: null, tile: shape.maxZoom ? cut : whole, close };
}
