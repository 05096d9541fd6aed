import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { examplesIn, startExamples } from './examples.mjs';

const examples = examplesIn('.');
const { problemsOf, close } = await startExamples();
after(close);

test('there are examples, and a broken one would be noticed', async () => {
  assert.ok(examples.length > 20);
  const badValue = { markup: '<scene-view center="nowhere"></scene-view>', needsElements: true };
  assert.match(String(await problemsOf(badValue)), /nowhere/);
  const lateThrow = { markup: '<script type="module">await fetch("icon.svg"); throw new Error("late")</script>' };
  assert.match(String(await problemsOf(lateThrow)), /late/);
});

for (const example of examples) test(example.name, async () => assert.deepEqual(await problemsOf(example), []));
