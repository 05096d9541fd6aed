import { joinBytes } from '../../../core/join-bytes.js';
import { WorkerCalls } from '../../../io/worker-calls.js';
import { parseFile } from '../parse-content.js';
import type { Settings } from '../read-options.js';
import type { RecordBatch, Summary } from '../records/records.js';
import type { PageCalls } from './parse-in-worker.js';

/** Batches that the page may have in hand or waiting. More would fill its task queue, and hold up input. */
const MAX_UNANSWERED = 4;
const PROGRESS_MS = 50;

const parts: Uint8Array[] = [];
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
  addPart: (part: Uint8Array): number => parts.push(part),
  /** With no `content`, the file is the bytes that came ahead in parts. */
  parse: async ({ content, settings }: { content?: Blob | string; settings: Settings }): Promise<Summary> =>
    parseFile(content ?? (await joinBytes(parts.splice(0))), settings, deliver),
};
export type ParseCalls = typeof calls;

const page: WorkerCalls<PageCalls> = WorkerCalls.serve(calls);
