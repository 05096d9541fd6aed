import { runInSlices } from '../../core/slices.js';
import { Satellite } from '../satellite.js';
import { Propagator } from '../sgp4/propagator.js';
import { readElementTable } from './read-table.js';
import { unpackSource } from './unpack-source.js';

/** A file's text or bytes, or a list of OMM records, `{ name, line1, line2 }` objects or TLE lines. */
export type ElementSource = string | ArrayBuffer | ArrayBufferView | Blob | readonly unknown[] | object;

export interface ElementReading {
  /** One for each catalogue number, in order of first appearance. */
  satellites: Satellite[];
  /** Skipped records and wrong checksums, each with its line. */
  warnings: string[];
}

/** Reads TLE, 3LE, or OMM as JSON, CSV, XML or KVN, told from the content. Rejects if nothing is usable. */
export async function readElements(source: ElementSource): Promise<ElementReading> {
  const { table, warnings } = await runInSlices(readElementTable(await unpackSource(source)));
  const propagator = new Propagator(table);
  return { satellites: Array.from({ length: table.count }, (_, index) => new Satellite(propagator, index)), warnings };
}
