import { expectedBytes, readChunks, type HttpClient, type Reply, type RequestOptions } from './http-client.js';
import { RequestError } from './request-error.js';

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

/** What was read of a file no longer fits the rest. Its client's `onReplaced` has been told. */
export class FileReplacedError extends RequestError {
  constructor(url: string) {
    super(url, 0, 'the file was replaced while it was being read');
  }
}

interface Piece {
  blob: Blob;
  /** True if the server ignored the range. */
  isWhole: boolean;
  /** Its strong ETag, if the server shows one. */
  etag: string;
  /** All that the server shows of the file's version. */
  version: string;
}

const HEAD_BYTES = 16_384;
/** A file under this size is quicker to finish than to ask for again in ranges. */
const RANGES_PAY_BYTES = 4_000_000;
/** The most that is taken from a server that ignores ranges. */
const MAX_WHOLE_BYTES = 2 ** 30;

/** The ETags under which a source has opened its files. Mirrors may each have their own for the same file. */
const openedEtags = /* @__PURE__ */ new WeakMap<HttpClient, Set<string>>();

export const isTiff = (head: Uint8Array): boolean =>
  /^(II[*+]\0|MM\0[*+])/.test(String.fromCharCode(...head.slice(0, 4)));
export const isPmTiles = (head: Uint8Array): boolean => String.fromCharCode(...head.slice(0, 7)) === 'PMTiles';

export async function blobSource(blob: Blob): Promise<ByteSource> {
  const read: ReadBytes = (offset, length) => blob.slice(offset, offset + length).arrayBuffer();
  return { read, head: new Uint8Array(await read(0, HEAD_BYTES)), blob };
}

/** It is named by its address, so that a message about its content can leave out the keys in that. */
const readBlob = async (reply: Reply, start: BlobPart[] = []): Promise<File> =>
  new File([...start, ...(await readChunks(reply, { maxBytes: MAX_WHOLE_BYTES }))], reply.url);

async function readPiece(reply: Reply): Promise<Piece> {
  const header = (name: string): string => reply.headers.get(name) ?? '';
  const etag = header('etag').replace(/^W\/.*/, '');
  const version = [header('etag'), header('last-modified'), header('content-range').split('/')[1]].join();
  return { blob: await readBlob(reply), isWhole: reply.status !== 206, etag, version };
}

async function openRanges(url: string, client: HttpClient, opening?: AbortSignal): Promise<ByteSource> {
  const range = (offset: number, length: number, options: RequestOptions): Promise<Piece> =>
    client.request(url, { ...options, headers: { Range: `bytes=${offset}-${offset + length - 1}` } }, readPiece);
  const first = await range(0, HEAD_BYTES, { signal: opening });
  if (first.isWhole || first.blob.size < HEAD_BYTES) return blobSource(first.blob);
  const { head } = await blobSource(first.blob);
  if (!isTiff(head) && !isPmTiles(head)) return blobSource(await client.request(url, { signal: opening }, readBlob));

  const etags = openedEtags.get(client) ?? new Set();
  openedEtags.set(client, etags.add(first.etag));
  const versions = new Set([first.version]);
  let isReplaced = false;
  let whole: Piece | undefined;

  /** Headers also change for other reasons, so the start of the file is read again to be sure. */
  async function checkForReplacement(signal?: AbortSignal): Promise<void> {
    const latest = await range(0, HEAD_BYTES, { signal, cache: 'reload' });
    const latestHead = (await blobSource(latest.blob)).head;
    const isSame = (!latest.etag || etags.has(latest.etag)) && head.every((byte, i) => byte === latestHead[i]);
    if (isSame || isReplaced) return;
    isReplaced = true;
    client.options().onReplaced?.();
  }

  const read: ReadBytes = async (offset, length, signal) => {
    if (offset + length <= HEAD_BYTES) return head.slice(offset, offset + length).buffer;
    const piece =
      whole ??
      (await range(offset, length, { signal }).catch((error: unknown) => {
        // Past the end of the file.
        if (error instanceof RequestError && error.status === 416) return null;
        throw error;
      }));
    if (!isReplaced && !(piece && versions.has(piece.version))) await checkForReplacement(signal);
    if (isReplaced) throw new FileReplacedError(url);
    if (!piece) return new ArrayBuffer(0);
    versions.add(piece.version);
    if (piece.isWhole) whole = piece;
    return (piece.isWhole ? piece.blob.slice(offset, offset + length) : piece.blob).arrayBuffer();
  };
  return { read, head, blob: null };
}

/** The whole body, or null as soon as it turns out to be a large file of a kind that is better read in ranges. */
async function readUnlessRanged(reply: Reply): Promise<Blob | null> {
  const { value: start = new Uint8Array() } = await reply.chunks.next();
  if (expectedBytes(reply) > RANGES_PAY_BYTES && (isTiff(start) || isPmTiles(start))) return null;
  return readBlob(reply, [start]);
}

/** Opens a URL or a file's content. TIFF and PMTiles files are read in ranges where the server allows it. */
export async function openBytes(source: string | Blob, client: HttpClient, signal?: AbortSignal): Promise<ByteSource> {
  if (typeof source !== 'string') return blobSource(source);
  const isRanged = /^[^?#]*\.(g?tiff?|geotiff|cog|pmtiles)($|[?#])/i.test(source);
  const blob = isRanged ? null : await client.request(source, { signal }, readUnlessRanged);
  return blob ? blobSource(blob) : openRanges(source, client, signal);
}

/** A small file, or null if the server says that there is none. */
export async function downloadOptional(url: string, client: HttpClient, options: RequestOptions): Promise<Blob | null> {
  try {
    const blob = await client.request(url, options, readBlob);
    return blob.size ? blob : null;
  } catch (error) {
    if (error instanceof RequestError && error.isAbsent) return null;
    throw error;
  }
}
