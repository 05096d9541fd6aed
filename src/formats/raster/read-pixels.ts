// Browsers that resist fingerprinting add noise to what is read from a canvas. One step of red in a height tile is
// 256 m or more, so each way of reading is first tried on a known pattern.
import { SceneError } from '../../core/scene-error.js';

type Reader = (image: ImageBitmap) => Promise<Uint8ClampedArray<ArrayBuffer>>;

const byVideoFrame: Reader = async (image) => {
  const straight = await createImageBitmap(image, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' });
  const frame = new VideoFrame(straight, { timestamp: 0 });
  try {
    const format = frame.format ?? '';
    if (!/^(RGB|BGR)[AX]$/.test(format)) throw new Error(`the browser holds the picture as ${format}`);
    const data = new Uint8ClampedArray(image.width * image.height * 4);
    await frame.copyTo(data, { layout: [{ offset: 0, stride: image.width * 4 }] });
    const [isBlueFirst, isOpaque] = [format.startsWith('B'), format.endsWith('X')];
    for (let at = 0; at < data.length; at += 4) {
      const first = data[at];
      if (isBlueFirst) {
        data[at] = data[at + 2];
        data[at + 2] = first;
      }
      if (isOpaque) data[at + 3] = 255;
    }
    return data;
  } finally {
    frame.close();
    straight.close();
  }
};

const byCanvas: Reader = async (image) => {
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
};

/** Large and varied, since noise is sparse and some browsers spare a plain picture. */
let pattern: Uint8ClampedArray<ArrayBuffer> | undefined;

async function isExact(read: Reader): Promise<boolean> {
  pattern ??= Uint8ClampedArray.from({ length: 64 * 64 * 4 }, (_, i) => (i % 4 < 3 ? (i * 37 + (i >> 8)) % 256 : 255));
  const image = await createImageBitmap(new ImageData(pattern, 64), { colorSpaceConversion: 'none' });
  const data = await read(image).finally(() => image.close());
  return pattern.every((value, i) => value === data[i]);
}

/** A picture's exact RGBA bytes, not premultiplied. Throws if this browser will not give them. */
export async function readPixels(image: ImageBitmap): Promise<Uint8ClampedArray<ArrayBuffer>> {
  try {
    if (await isExact(byVideoFrame)) return await byVideoFrame(image);
  } catch {
    // Older browsers have no VideoFrame. Any fault of the picture's own is met again below.
  }
  if (await isExact(byCanvas)) return byCanvas(image);
  throw new SceneError(
    'unsupported',
    'this browser adds noise to pixels against fingerprinting, so their values cannot be read: ' +
      'turn that off for this site, or use a GeoTIFF with Deflate compression',
  );
}
