import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TimeColumn, isPlainMs } from '../../src/core/time/time-column.js';

test('the times that skip the column reader are those that it would leave as they are', () => {
  const numbers = Array.from({ length: 3000 }, (_, i) => Math.round(10 ** (8 + i / 400)));
  const plain = [...numbers, 1e12, 17_991_231_235_959, 18_000_101_000_000, 20_240_131_120_000].filter(isPlainMs);
  assert.ok(plain.length > 400);
  for (const time of plain) {
    const column = new TimeColumn('times', {});
    column.observe(time);
    assert.equal(column.read(time, String), time);
  }
});
