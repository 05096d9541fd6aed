import { SceneError } from '../../core/scene-error.js';
import { RequestError, request, shortUrl, type Fetch } from './request.js';

/** Reads part of a file. The result is shorter than `length` where the file ends. */
export type ReadBytes = (offset: number, length: number, signal?: AbortSignal) => Promise<ArrayBuffer>;

/** A file that is in memory, or is read from its server in pieces. */
export interface ByteSource {
  read: ReadBytes;
  /** The first bytes, which tell the format. */
  head: Uint8Array;
  /** The file, if all of it is here. */
  blob: Blob | null;
}

const HEAD_BYTES = 16_384;
/** A file under this size is quicker to finish than to ask for again in ranges. */
const RANGES_PAY_BYTES = 4_000_000;
/** The most that is taken from a server that ignores ranges. */
const MAX_WHOLE_BYTES = 2 ** 30;

export const isTiff = (head: Uint8Array): boolean =>
  /^(II[*+]\0|MM\0[*+])/.test(String.fromCharCode(...head.slice(0, 4)));
export const isPmTiles = (head: Uint8Array): boolean => String.fromCharCode(...head.slice(0, 7)) === 'PMTiles';

export async function blobSource(blob: Blob): Promise<ByteSource> {
  const read: ReadBytes = (offset, length) => blob.slice(offset, offset + length).arrayBuffer();
  return { read, head: new Uint8Array(await read(0, HEAD_BYTES)), blob };
}

function wholeFile(url: string, response: Response): Promise<Blob> {
  if (Number(response.headers.get('content-length')) <= MAX_WHOLE_BYTES) return response.blob();
  response.body?.cancel().catch(() => {});
  throw new SceneError('limit-exceeded', `${shortUrl(url)} is over 1 GB, and cannot be read in ranges`);
}

async function openRanges(url: string, fetch: Fetch, opening?: AbortSignal): Promise<ByteSource> {
  const range = (offset: number, length: number, signal?: AbortSignal): Promise<Blob | ArrayBuffer> =>
    request<Blob | ArrayBuffer>(
      url,
      fetch,
      { signal, headers: { Range: `bytes=${offset}-${offset + length - 1}` } },
      (response) => (response.status === 206 ? response.arrayBuffer() : wholeFile(url, response)),
    );
  const first = await range(0, HEAD_BYTES, opening);
  if (first instanceof Blob) return blobSource(first);
  if (first.byteLength < HEAD_BYTES) return blobSource(new Blob([first]));
  const head = new Uint8Array(first);
  if (!isTiff(head) && !isPmTiles(head)) {
    return blobSource(await request(url, fetch, { signal: opening }, (response) => wholeFile(url, response)));
  }
  let whole: Blob | undefined;
  const read: ReadBytes = async (offset, length, signal) => {
    if (offset + length <= HEAD_BYTES) return first.slice(offset, offset + length);
    try {
      const answer = whole ?? (await range(offset, length, signal));
      return answer instanceof Blob ? await (whole = answer).slice(offset, offset + length).arrayBuffer() : answer;
    } catch (error) {
      if (error instanceof RequestError && error.status === 416) return new ArrayBuffer(0);
      throw error;
    }
  };
  return { read, head, blob: null };
}

/** Whether a download has turned out to be a large file of a kind that is better read in ranges. */
async function suitsRanges(response: Response): Promise<boolean> {
  if (!(Number(response.headers.get('content-length')) > RANGES_PAY_BYTES) || !response.body) return false;
  const reader = response.clone().body!.getReader();
  const { value = new Uint8Array() } = await reader.read();
  reader.cancel().catch(() => {});
  if (!isTiff(value) && !isPmTiles(value)) return false;
  response.body.cancel().catch(() => {});
  return true;
}

/** Opens a URL. TIFF and PMTiles files are read in ranges where the server allows it; others come whole. */
export async function openBytes(url: string, fetch: Fetch, signal?: AbortSignal): Promise<ByteSource> {
  if (/^[^?#]*\.(g?tiff?|geotiff|cog|pmtiles)($|[?#])/i.test(url)) return openRanges(url, fetch, signal);
  const blob = await request(url, fetch, { signal }, async (response) =>
    (await suitsRanges(response)) ? null : wholeFile(url, response),
  );
  return blob ? blobSource(blob) : openRanges(url, fetch, signal);
}
