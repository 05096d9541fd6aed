import { SceneError } from '../../core/scene-error.js';

const MAX_BYTES = 256 * 2 ** 20;

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new SceneError('limit-exceeded', 'element files are limited to 256 MiB');
}

/** What `readElementTable` takes, from a source that may be a blob or gzipped. */
export async function unpackSource(source: unknown): Promise<unknown> {
  if (source instanceof Blob) checkSize(source.size);
  const data = source instanceof Blob ? await source.arrayBuffer() : source;
  const bytes = data instanceof ArrayBuffer ? new Uint8Array(data) : data;
  if (typeof bytes === 'string' || bytes instanceof Uint8Array) checkSize(bytes.length);
  if (!(bytes instanceof Uint8Array) || bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const parts: BlobPart[] = [];
  try {
    for (let size = 0, part; (part = (await reader.read()).value); parts.push(part)) checkSize((size += part.length));
  } catch (cause) {
    throw SceneError.from(cause, 'invalid-data', 'the gzip file could not be unpacked');
  }
  return new Blob(parts).arrayBuffer();
}
