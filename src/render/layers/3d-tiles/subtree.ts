import { decodeText } from '../../../core/decode-text.js';
import type { Download } from '../../../io/http-client.js';
import { magicOf, type ContentOptions } from './tile-content.js';

const HEADER_BYTES = 24;

interface SubtreeJson {
  buffers?: { uri?: string }[];
  bufferViews?: { buffer: number; byteOffset?: number }[];
}

function split(bytes: Uint8Array<ArrayBuffer>): [json: Uint8Array, binary: Uint8Array<ArrayBuffer>] {
  if (magicOf(bytes) !== 'subt') return [bytes, new Uint8Array()];
  const jsonEnd = HEADER_BYTES + new DataView(bytes.buffer).getUint32(8, true);
  return [bytes.subarray(HEADER_BYTES, jsonEnd), bytes.subarray(jsonEnd)];
}

/**
 * A subtree of implicit tiles as one binary file with all its buffers inside.
 * The library reads no JSON subtrees, and would fetch external buffers by itself.
 */
export async function packSubtree({ bytes, url }: Download, read: ContentOptions['read']): Promise<ArrayBuffer> {
  const [text, binary] = split(bytes);
  const json = JSON.parse(decodeText(text)) as SubtreeJson;
  const { buffers = [], bufferViews = [] } = json;
  const parts = await Promise.all(buffers.map(async ({ uri }) => (uri ? (await read(uri, url)).bytes : binary)));
  const starts = [0];
  for (const part of parts) starts.push(starts.at(-1)! + part.length);
  for (const view of bufferViews) {
    view.byteOffset = starts[view.buffer] + (view.byteOffset ?? 0);
    view.buffer = 0;
  }
  const packed = new TextEncoder().encode(JSON.stringify({ ...json, buffers: [{}] }));
  // A version, then two lengths of 64 bits.
  const header = Uint32Array.of(1, packed.length, 0, starts.at(-1)!, 0);
  return new Blob(['subt', header, packed, ...parts]).arrayBuffer();
}
