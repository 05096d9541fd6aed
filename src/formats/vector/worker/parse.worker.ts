import { WorkerCalls } from '../../../io/worker-calls.js';
import { type FileContent, parseFile } from '../parse-content.js';
import type { Settings } from '../read-options.js';
import type { RecordBatch } from '../records/records.js';
import type { PageCalls } from './parse-in-worker.js';

/** Batches that the page may have in hand or waiting. More would fill its task queue, and hold up input. */
const MAX_UNANSWERED = 4;
const PROGRESS_MS = 50;

const unanswered: Promise<void>[] = [];
let lastSent = 0;

async function deliver(batch: RecordBatch): Promise<void> {
  if (!batch.records.length && performance.now() - lastSent < PROGRESS_MS) return;
  lastSent = performance.now();
  const answer = page.call('deliver', batch);
  // Reports of progress are not waited for, so that a busy page does not slow the parsing.
  if (batch.records.length && unanswered.push(answer) >= MAX_UNANSWERED) await unanswered.shift();
}

const calls = {
  parse: ({ content, settings }: { content: FileContent; settings: Settings }) => parseFile(content, settings, deliver),
};
export type ParseCalls = typeof calls;

const page: WorkerCalls<PageCalls> = WorkerCalls.serve(calls);
