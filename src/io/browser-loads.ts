// What the browser requests by itself, for an <img> or a font, is held to our policy as far as it can be.
import { SceneError } from '../core/scene-error.js';
import { sleep, untilAborted } from './abortable.js';
import { HttpClient, type ClientOptions } from './http-client.js';
import { shortUrl } from './redact.js';
import { SILENCE_MS, silenceError } from './request-error.js';
import { QUICK_RETRY_MS } from './retry.js';

/** The browser tells nothing of progress, so the time allowed for silence is for the whole load. */
function inTime<T>(loading: Promise<T>, url: string): Promise<T> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(silenceError(url)), SILENCE_MS);
  return untilAborted(loading, limit.signal).finally(() => clearTimeout(timer));
}

/** One try at an image. Null if it fails, since the browser does not say why. */
export async function tryImage(url: string, options: ClientOptions = {}): Promise<HTMLImageElement | null> {
  const image = new Image();
  // WebGL takes only images whose server allows it.
  image.crossOrigin = options.crossOrigin ?? 'anonymous';
  image.referrerPolicy = options.referrerPolicy ?? '';
  const loading = new Promise<HTMLImageElement | null>((resolve) => {
    image.onload = () => resolve(image);
    image.onerror = () => resolve(null);
  });
  image.src = url;
  try {
    return await inTime(loading, url);
  } catch (error) {
    image.removeAttribute('src');
    throw error;
  }
}

/**
 * Loads a symbol's image with an <img>, which draws SVG and which a page's `img-src` policy governs. After a failure
 * an ordinary request finds the cause, and waits for a fault that passes. The page's `fetch` function is left out,
 * since the token that it adds is not meant for the hosts of icons.
 */
export async function loadImage(address: string, options: ClientOptions): Promise<HTMLImageElement> {
  const client = new HttpClient(() => ({ ...options, fetch: null }));
  const url = client.resolve(address);
  let image = await tryImage(url, options);
  if (!image && /^https?:/.test(url)) {
    await sleep(QUICK_RETRY_MS[0]);
    await client.download(url);
    image = await tryImage(url, options);
  }
  if (image) return image;
  throw new SceneError('load-failed', `${shortUrl(url)}: it is not an image, or the page's policy does not allow it`);
}

/** The page's own faces for some text, once they have loaded. None if they fail or take too long. */
export function loadFonts(fonts: FontFaceSet, font: string, text: string): Promise<FontFace[]> {
  return inTime(fonts.load(font, text), font).catch(() => []);
}
