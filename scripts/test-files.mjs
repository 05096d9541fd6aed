import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

export const referenceFolder = path.resolve(process.env.REFERENCE_DATA ?? '../shared/data');

/** The files under test/ that end in `suffix`: those that need the reference data, or all the others. */
export function testFiles(suffix, reference) {
  if (reference && !existsSync(path.join(referenceFolder, 'orbits'))) {
    console.error(`The reference data is not in ${referenceFolder}. Set REFERENCE_DATA to the folder that holds it.`);
    process.exit(1);
  }
  return readdirSync('test', { withFileTypes: true })
    .filter((entry) => entry.name !== 'package' && (entry.name === 'reference') === reference)
    .flatMap((entry) => {
      const place = path.join('test', entry.name);
      return entry.isDirectory()
        ? readdirSync(place, { recursive: true }).map((file) => path.join(place, file))
        : place;
    })
    .filter((file) => file.endsWith(suffix))
    .sort();
}
