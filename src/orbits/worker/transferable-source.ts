import { BYTES_IN_A_TASK, joinBytes } from '../../core/join-bytes.js';
import { nextTask } from '../../core/slices.js';

/** Text up to this long is posted faster than it is encoded and decoded. */
const MAX_POSTED_TEXT = 3 * BYTES_IN_A_TASK;

/**
 * Posting a large file to a worker copies it in one long task. This makes that copy in short ones, as bytes that can
 * be handed over. It gives undefined for what is better posted as it is.
 */
export async function transferableSource(source: unknown): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (source instanceof Uint8Array && source.length > BYTES_IN_A_TASK) return joinBytes([source]);
  if (typeof source !== 'string' || source.length <= MAX_POSTED_TEXT) return undefined;
  const parts: Uint8Array[] = [];
  for (let from = 0; from < source.length;) {
    await nextTask();
    const end = from + BYTES_IN_A_TASK;
    // A character of two units is not cut in half.
    const to = (source.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end;
    parts.push(new TextEncoder().encode(source.slice(from, to)));
    from = to;
  }
  return joinBytes(parts);
}
