import { joinBytes } from '../../../core/join-bytes.js';
import { SceneError } from '../../../core/scene-error.js';
import { untilAborted } from '../../../io/abortable.js';
import { startWorker } from '../../../io/start-worker.js';
import { WorkerCalls, WorkerLost, handOver } from '../../../io/worker-calls.js';
import type { FileContent } from '../parse-content.js';
import type { Settings } from '../read-options.js';
import type { RecordBatch, Summary } from '../records/records.js';
import type { ParseCalls } from './parse.worker.js';
import source from './parse.worker.js?worker';

export type PageCalls = { deliver(batch: RecordBatch): Promise<void> };

const failure = (started: boolean): SceneError =>
  new SceneError(
    'worker-failed',
    `the worker that reads large files ${started ? 'stopped' : 'could not start (a security policy needs worker-src blob:)'}, so the page reads them itself`,
  );

async function parse(worker: WorkerCalls<ParseCalls>, content: FileContent, settings: Settings): Promise<Summary> {
  if (!(content instanceof Uint8Array)) return worker.call('parse', { content, settings });
  // Posting the bytes themselves would copy them in one long task.
  const copy = await joinBytes([content]);
  return worker.call('parse', handOver({ content: copy, settings }, [copy.buffer]));
}

/**
 * Parses in a worker of its own, which ends with the read. If the worker cannot start or dies, it resolves to
 * that error, after the batches that came before.
 */
export async function parseInWorker(
  content: FileContent,
  settings: Settings,
  deliver: (batch: RecordBatch) => Promise<void>,
  signal?: AbortSignal,
): Promise<Summary | SceneError> {
  let queue = Promise.resolve();
  const calls: PageCalls = {
    deliver: (batch) => (queue = queue.then(() => deliver(batch))).catch((error: unknown) => worker.end(error)),
  };
  const worker = WorkerCalls.connect<ParseCalls>(startWorker(source, 'globe-elements formats'), calls);
  try {
    const parsing = parse(worker, content, settings).finally(() => queue);
    return await untilAborted(parsing, signal);
  } catch (error) {
    if (error instanceof WorkerLost) return failure(error.hadStarted);
    throw error;
  } finally {
    worker.end();
  }
}
