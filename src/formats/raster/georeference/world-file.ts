import { decodeText } from '../../../core/decode-text.js';
import { SceneError, quote, within } from '../../../core/scene-error.js';
import { downloadOptional } from '../../../io/byte-source.js';
import type { HttpClient } from '../../../io/http-client.js';
import { shortUrl } from '../../../io/redact.js';
import { RequestError } from '../../../io/request-error.js';
import type { FileGeoreference, GeoTransform } from '../raster.js';

const MAX_SIDE_FILE_BYTES = 100_000;

/** The transform in a world file. Its last two numbers are the centre of the first pixel, not the corner. */
export function parseWorldFile(text: string): GeoTransform {
  // eslint-disable-next-line no-control-regex -- DOS tools end a file with Ctrl-Z.
  const words = text.split(/[\s\0\x1a]+/).filter(Boolean);
  const numbers = words.map((word) => {
    // A decimal comma, and Fortran's D for the exponent.
    const plain = word.replace(',', '.').replaceAll('−', '-').replace(/d/i, 'e');
    if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(+plain)) return +plain;
    throw new SceneError('invalid-data', `${quote(word)} is not a number: a world file is six numbers, one a line`);
  });
  if (numbers.length !== 6) {
    throw new SceneError('invalid-data', `a world file has six numbers, one a line, not ${numbers.length}`);
  }
  const [xPerColumn, yPerColumn, xPerRow, yPerRow, x, y] = numbers;
  if (xPerColumn * yPerRow === xPerRow * yPerColumn) {
    throw new SceneError('invalid-data', 'the world file gives its pixels no area');
  }
  return [x - (xPerColumn + xPerRow) / 2, xPerColumn, xPerRow, y - (yPerColumn + yPerRow) / 2, yPerColumn, yPerRow];
}

/** The URL with each extension that `extensions` gives for its own. The query is kept, and so is upper case. */
function beside(url: string, extensions: (own: string) => string[]): string[] {
  const [, path, query] = /^([^?#]*)([^#]*)/.exec(url)!;
  const own = /\.([^./]+)$/.exec(path)?.[1] ?? '';
  const stem = own ? path.slice(0, -own.length - 1) : path;
  const wanted = extensions(own.toLowerCase());
  const cased = own && own === own.toUpperCase() ? [...wanted.map((text) => text.toUpperCase()), ...wanted] : wanted;
  return cased.map((extension) => `${stem}.${extension}${query}`);
}

/** The usual names of an image's world file: `.pgw`, `.pngw` and `.wld` for `.png`. */
export function worldFileUrls(imageUrl: string): string[] {
  return beside(imageUrl, (own) => (own ? [`${own[0]}${own.at(-1)}w`, `${own}w`, 'wld'] : ['wld']));
}

async function firstText(urls: string[], client: HttpClient, signal: AbortSignal): Promise<[string, string] | null> {
  for (const url of urls) {
    const blob = await downloadOptional(url, client, { signal }).catch((error: unknown) => {
      // Object stores answer 403 for a file that is not there.
      if (error instanceof RequestError && error.status === 403) return null;
      throw error;
    });
    const text = blob && decodeText(await blob.slice(0, MAX_SIDE_FILE_BYTES).arrayBuffer()).trim();
    // The server of a single-page app answers with its page.
    if (text && !text.startsWith('<')) return [url, text];
  }
  return null;
}

/** Reads the world file at `url`, or with none the one beside the image, and if `withPrj` the `.prj` beside that. */
export async function loadWorldFile(
  { url, imageUrl, withPrj }: { url: string; imageUrl: string; withPrj: boolean },
  client: HttpClient,
  signal: AbortSignal,
): Promise<FileGeoreference> {
  const isFile = (name: string): boolean => !!name && !/^(data|blob):/.test(name);
  if (!url && !isFile(imageUrl)) {
    throw new SceneError('invalid-value', 'world-file needs a URL, since the image has no file name');
  }
  const urls = url ? [url] : worldFileUrls(imageUrl);
  const found = await firstText(urls, client, signal);
  if (!found) throw new SceneError('load-failed', `there is no world file at ${urls.map(shortUrl).join(' or ')}`);
  const transform = within(shortUrl(found[0]), () => parseWorldFile(found[1]), 'invalid-data');
  const prjUrls = [found[0], imageUrl].filter(isFile).flatMap((name) => beside(name, () => ['prj']));
  const prj = withPrj ? await firstText([...new Set(prjUrls)], client, signal) : null;
  return { transform, reference: prj && { definition: prj[1] } };
}
