// For Node tests under test/reference: the folder of real files and expected values.
import { readFileSync } from 'node:fs';
import path from 'node:path';

export const referenceFolder = path.resolve(process.env.REFERENCE_DATA ?? '../shared/data');
export const referenceBytes = (name) => new Uint8Array(readFileSync(path.join(referenceFolder, name)));
export const referenceText = (name) => readFileSync(path.join(referenceFolder, name), 'utf8');
export const referenceJson = (name) => JSON.parse(referenceText(name));
