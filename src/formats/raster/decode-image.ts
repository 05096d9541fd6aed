import { SceneError } from '../../core/scene-error.js';
import { tryImage } from '../../io/browser-loads.js';
import { REASON_BYTES, serverReason } from '../../io/server-reason.js';
import { isCutShort } from './is-cut-short.js';

const FORMATS: [name: string, magic: RegExp][] = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['BMP', /^BM/],
  ['AVIF', /^.{4}ftypavi/s],
  // eslint-disable-next-line no-control-regex -- The signature is binary.
  ['ICO', /^\0\0\x01\0/],
];

/** Colour profiles are ignored, since the numbers in a map or a height tile are data. */
const OPTIONS: ImageBitmapOptions = { premultiplyAlpha: 'premultiply', colorSpaceConversion: 'none' };

async function decodeSvg(blob: Blob): Promise<ImageBitmap | null> {
  const url = URL.createObjectURL(new Blob([blob], { type: 'image/svg+xml' }));
  try {
    const image = await tryImage(url);
    return image && (await createImageBitmap(image, OPTIONS));
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Decodes a picture in any format that the browser knows, off the main thread. The error says what it was instead. */
export async function decodeImage(blob: Blob): Promise<ImageBitmap> {
  try {
    const [bitmap, isPartial] = await Promise.all([createImageBitmap(blob, OPTIONS), isCutShort(blob)]);
    if (!isPartial) return bitmap;
    bitmap.close();
    throw new Error('the file has no end');
  } catch (cause) {
    const start = new Uint8Array(await blob.slice(0, REASON_BYTES).arrayBuffer());
    const head = String.fromCharCode(...start.subarray(0, 1024));
    const isSvg = /<svg[\s>]/.test(head) && !/<html/i.test(head);
    const drawing = isSvg && (await decodeSvg(blob).catch(() => null));
    if (drawing) return drawing;
    const format = isSvg ? 'SVG' : FORMATS.find(([, magic]) => magic.test(head))?.[0];
    // Map services send their errors with status 200.
    const text = serverReason(start, blob instanceof File ? blob.name : '');
    const message = format
      ? `the ${format} is damaged, cut short, or too large for this browser`
      : !blob.size
        ? 'the file is empty'
        : `this is not a PNG, JPEG, WebP, GIF, BMP, ICO or TIFF image${text ? `, but the text "${text}"` : ''}`;
    throw new SceneError('invalid-data', message, { cause });
  }
}
