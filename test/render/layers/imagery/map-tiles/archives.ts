/** A version 3 archive of the whole world, with tiles 0/0/0 and 1/0/0 and nothing compressed. */
export function archive(tiles, metadata, tileType = 2) {
  const varint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)]);
  const directory = Uint8Array.of(2, 0, 1, 1, 1, ...tiles.flatMap(({ size }) => varint(size)), 1, 0);
  const json = new TextEncoder().encode(JSON.stringify(metadata));
  const header = new DataView(new ArrayBuffer(127));
  new Uint8Array(header.buffer).set([...new TextEncoder().encode('PMTiles'), 3]);
  const data = 127 + directory.length + json.length;
  const fields = [
    127,
    directory.length,
    127 + directory.length,
    json.length,
    data,
    0,
    data,
    tiles[0].size + tiles[1].size,
    2,
    2,
    2,
  ];
  fields.forEach((value, i) => header.setBigUint64(8 + i * 8, BigInt(value), true));
  new Uint8Array(header.buffer).set([1, 1, 1, tileType, 0, 1], 96);
  [-180, -85, 180, 85].forEach((degrees, i) => header.setInt32(102 + i * 4, degrees * 1e7, true));
  return new Blob([header, directory, json, ...tiles]);
}
