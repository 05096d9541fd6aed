import { readFileSync } from 'node:fs';
import { blobSource } from '../../../src/io/byte-source.js';
import { openTiff } from '../../../src/formats/raster/tiff/open-tiff.js';

/** The files that scripts/raster-fixtures.py writes. */
export const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
export const openBytesAsTiff = async (bytes) => openTiff((await blobSource(new Blob([bytes]))).read);
export const wholeOf = ({ info: { levels } }) => ({
  level: 0,
  window: [0, 0, levels[0].width, levels[0].height],
  step: 1,
});
