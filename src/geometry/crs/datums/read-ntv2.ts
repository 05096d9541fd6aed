import { SceneError, quote } from '../../../core/scene-error.js';
import { Grid, type Subgrid } from './grid.js';

const RECORD_BYTES = 16;
const HEADER_BYTES = 11 * RECORD_BYTES;
const SECONDS_PER_UNIT: Record<string, number> = { SECONDS: 1, MINUTES: 60, DEGREES: 3600 };

const label = (bytes: Uint8Array, at: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + 8))
    .replace(/[^\w]/g, '')
    .toUpperCase();

export const isNtv2 = (bytes: Uint8Array): boolean => label(bytes, 0) === 'NUM_OREC';

/** Reads a binary NTv2 file of either byte order. */
export function readNtv2(bytes: Uint8Array): Grid {
  const fault = (what: string): SceneError => new SceneError('invalid-data', `the NTv2 file ${what}`);
  if (bytes.length < HEADER_BYTES) throw fault('is cut short');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle = view.getInt32(8, true) === 11;
  if (view.getInt32(8, isLittle) !== 11) throw fault('is not in the binary form');
  const unit = label(bytes, 3 * RECORD_BYTES + 8);
  const seconds = SECONDS_PER_UNIT[unit];
  if (!seconds) throw fault(`has the unknown unit ${quote(unit)}`);

  const subgrids: Subgrid[] = [];
  const count = view.getInt32(2 * RECORD_BYTES + 8, isLittle);
  for (let at = HEADER_BYTES; subgrids.length < count;) {
    if (at + HEADER_BYTES > bytes.length) throw fault('is cut short');
    // Longitudes are positive to the west, and rows run from east to west.
    const [south, north, east, west, latStep, lonStep] = [4, 5, 6, 7, 8, 9].map(
      (record) => (view.getFloat64(at + record * RECORD_BYTES + 8, isLittle) * seconds) / 3600,
    );
    const [columns, rows] = [Math.round((west - east) / lonStep) + 1, Math.round((north - south) / latStep) + 1];
    const nodes = view.getInt32(at + 10 * RECORD_BYTES + 8, isLittle);
    if (!(columns > 1 && rows > 1 && lonStep > 0 && latStep > 0) || columns * rows !== nodes) {
      throw fault(`has a subgrid, ${quote(label(bytes, at + 8))}, whose extent does not fit its ${nodes} nodes`);
    }
    at += HEADER_BYTES;
    if (at + nodes * RECORD_BYTES > bytes.length) throw fault('is cut short');
    const values = new Float32Array(2 * nodes);
    for (let row = 0; row < rows; row++) {
      for (let node = (row + 1) * columns - 1; node >= row * columns; node--, at += RECORD_BYTES) {
        values[2 * node] = -view.getFloat32(at + 4, isLittle) * seconds;
        values[2 * node + 1] = view.getFloat32(at, isLittle) * seconds;
      }
    }
    subgrids.push({ west: -west, south, lonStep, latStep, columns, rows, values });
  }
  if (!subgrids.length) throw fault('has no subgrids');
  return new Grid(2, subgrids);
}
