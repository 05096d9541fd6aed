const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

const PNG_END = [0x49, 0x45, 0x4e, 0x44];
const JPEG_END = [0xff, 0xd9];
const JPEG_SCAN = 0xda;

function includes(bytes: Uint8Array, marker: number[], from = 0): boolean {
  for (let at = bytes.indexOf(marker[0], from); at >= 0; at = bytes.indexOf(marker[0], at + 1)) {
    if (marker.every((byte, i) => bytes[at + i] === byte)) return true;
  }
  return false;
}

/** Where a JPEG's pixels begin. The segments before may hold a thumbnail, with an end of its own. */
function firstScan(bytes: Uint8Array): number {
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== JPEG_SCAN) {
    at += bytes[at + 1] === 0xff ? 1 : 2 + bytes[at + 2] * 256 + bytes[at + 3];
  }
  return at;
}

/** Whether a PNG or a JPEG lacks its end. Firefox decodes what there is of such a file, and says nothing. */
export async function isCutShort(blob: Blob): Promise<boolean> {
  const [head, tail] = await Promise.all([bytesOf(blob.slice(0, 2)), bytesOf(blob.slice(-8))]);
  const end = includes(head, [0x89, 0x50]) ? PNG_END : includes(head, [0xff, 0xd8]) ? JPEG_END : null;
  if (!end || includes(tail, end)) return false;
  // Other data may follow the picture.
  const bytes = await bytesOf(blob);
  return !includes(bytes, end, end === JPEG_END ? firstScan(bytes) : 0);
}
