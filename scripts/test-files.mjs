import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

export const referenceFolder = path.resolve(process.env.REFERENCE_DATA ?? '../shared/data');

/** The files under test/ that end in `suffix`: those that need the reference data, or all the others. */
export function testFiles(suffix, reference) {
  if (reference && !existsSync(path.join(referenceFolder, 'orbits'))) {
    console.error(`The reference data is not in ${referenceFolder}. Set REFERENCE_DATA to the folder that holds it.`);
    process.exit(1);
  }
  return readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith(suffix) && !file.includes('node_modules'))
    .filter((file) => file.startsWith(`reference${path.sep}`) === reference)
    .map((file) => path.join('test', file))
    .sort();
}
