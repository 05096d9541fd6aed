import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isCutShort } from '../../../src/formats/raster/is-cut-short.js';
import blueMarble from '../../../src/render/worlds/basemap/blue-marble.generated.js';

const jpeg = Buffer.from(blueMarble, 'base64');
const thumbnail = Buffer.from([0xff, 0xe1, 0, 6, 0xff, 0xd8, 0xff, 0xd9]);
const FILES = {
  JPEG: jpeg,
  'JPEG with a thumbnail': Buffer.concat([jpeg.subarray(0, 2), thumbnail, jpeg.subarray(2)]),
  PNG: Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
    'base64',
  ),
};

for (const [name, bytes] of Object.entries(FILES)) {
  test(`a ${name} is cut short without its end, and whole with anything after it`, async () => {
    const blobs = [[bytes], [bytes, new Uint8Array(100)], [bytes.subarray(0, bytes.length * 0.7)]];
    assert.deepEqual(await Promise.all(blobs.map((parts) => isCutShort(new Blob(parts)))), [false, false, true]);
  });
}
