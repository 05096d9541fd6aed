const text = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** The links in a tile's content that the library fetches by itself: an instanced model, and a subtree's buffers. */
export function contentLinks(bytes: Uint8Array): string[] {
  if (bytes.length < 32) return [];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number): number => view.getUint32(at, true);
  switch (text(bytes.subarray(0, 4))) {
    case 'i3dm':
      return word(28) ? [] : [text(bytes.subarray(32 + word(12) + word(16) + word(20) + word(24), word(8)))];
    case 'subt': {
      const { buffers = [] } = JSON.parse(text(bytes.subarray(24, 24 + word(8)))) as { buffers?: { uri?: string }[] };
      return buffers.flatMap(({ uri }) => uri ?? []);
    }
    case 'cmpt': {
      const links: string[] = [];
      for (let at = 16; at + 12 <= bytes.length && word(at + 8); at += word(at + 8)) {
        links.push(...contentLinks(bytes.subarray(at, at + word(at + 8))));
      }
      return links;
    }
    default:
      return [];
  }
}
