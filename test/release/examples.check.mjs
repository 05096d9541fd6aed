// The examples of each release's manual, as they were written then, on today's build.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { releases } from '../../scripts/release/records.mjs';
import { startExamples } from '../demo/examples.mjs';

const { problemsOf, close } = await startExamples();
after(close);

for (const { version, read } of releases()) {
  for (const example of read('examples')) {
    test(`${version} ${example.name}`, async () => assert.deepEqual(await problemsOf(example), []));
  }
}
