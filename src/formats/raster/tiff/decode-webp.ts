import { readPixels } from '../read-pixels.js';

/** The number of this compression in a TIFF. */
export const WEBP = 50_001;

/** A block of three or four bands. The library's own decoder reads a canvas, which may be noisy. */
export async function decodeWebp(block: ArrayBufferLike, bands: number): Promise<ArrayBuffer> {
  const image = await createImageBitmap(new Blob([block as ArrayBuffer]), { colorSpaceConversion: 'none' });
  const rgba = await readPixels(image).finally(() => image.close());
  if (bands === 4) return rgba.buffer;
  const samples = new Uint8Array((rgba.length / 4) * bands);
  for (let i = 0; i < samples.length; i++) samples[i] = rgba[Math.floor(i / bands) * 4 + (i % bands)];
  return samples.buffer;
}
