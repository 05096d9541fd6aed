import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

test('an unexpected scene-error fails its own browser test, and no other', () => {
  const command = ['scripts/test-browser.mjs', 'test/support/errors.fixture.ts'];
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stdout, /2 passed, 4 failed/);
  assert.doesNotMatch(stdout, /passes if/);
  assert.equal(stdout.match(/unexpected scene-error\s+invalid-value: <scene-view>/g)?.length, 4, stdout);
});
