import { nextTask } from './slices.js';

/** Filling this much new memory takes a few milliseconds. */
export const BYTES_IN_A_TASK = 2 ** 21;

/** The parts end to end in a new array, copied without holding up the page. */
export async function joinBytes(parts: readonly Uint8Array[]): Promise<Uint8Array<ArrayBuffer>> {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    for (let from = 0; from < part.length;) {
      if (at && at % BYTES_IN_A_TASK === 0) await nextTask();
      const piece = part.subarray(from, from + BYTES_IN_A_TASK - (at % BYTES_IN_A_TASK));
      joined.set(piece, at);
      from += piece.length;
      at += piece.length;
    }
  }
  return joined;
}
