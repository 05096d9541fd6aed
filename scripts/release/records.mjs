// What each release promised, as scripts/record-release.mjs wrote it.
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';

export const RECORDS = 'test/release/records';

/** The text of each declaration file below a folder, by name. */
export function declarationFiles(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  return Object.fromEntries(
    names.map((name) => [name.replaceAll('\\', '/'), readFileSync(path.join(folder, name), 'utf8')]),
  );
}

export function releases() {
  return readdirSync(RECORDS).map((version) => ({
    version,
    types: declarationFiles(path.join(RECORDS, version, 'types')),
    read: (name) => JSON.parse(readFileSync(path.join(RECORDS, version, `${name}.json`), 'utf8')),
  }));
}
