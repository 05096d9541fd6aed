// Today's source against each release's names and types. This needs no build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { declarationChunks } from '../../scripts/api/declarations.mjs';
import { manifest } from '../../scripts/api/manifest.mjs';
import { ENTRY_POINTS } from '../../scripts/entry-points.mjs';
import { exportChanges } from '../../scripts/release/export-changes.mjs';
import { lostNames, publicNames } from '../../scripts/release/public-names.mjs';
import { releases } from '../../scripts/release/records.mjs';

const names = publicNames(manifest(), JSON.parse(readFileSync('package.json', 'utf8')));
const types = Object.fromEntries((await declarationChunks(ENTRY_POINTS)).map((chunk) => [chunk.fileName, chunk.code]));

test('a release is recorded', () => assert.ok(releases().length));

for (const release of releases()) {
  test(`the tags, attributes, defaults, events, slots, parts and entry points of ${release.version} remain`, () => {
    assert.deepEqual(lostNames(release.read('names'), names), []);
  });

  test(`the exports of ${release.version} remain, with their types`, () => {
    assert.deepEqual(exportChanges(release.types, types), []);
  });
}
