import { SceneError, type SceneErrorCode } from '../../../core/scene-error.js';
import { nextTask } from '../../../core/slices.js';
import { startWorker } from '../../../io/start-worker.js';
import type { Settings } from '../read-options.js';
import type { RecordBatch, Summary } from '../records/records.js';
import source from './parse.worker.js?worker';

export type FileContent = Blob | Uint8Array | string;
/** Bytes come ahead in parts, and then `content` is null. */
export type WorkerRequest =
  'next' | { part: Uint8Array<ArrayBuffer> } | { content: Blob | string | null; settings: Settings };
export type WorkerReply =
  'ready' | { batch: RecordBatch } | { summary: Summary } | { error: { code: SceneErrorCode; message: string } };

/** Copying this much is a short task. */
const PART_BYTES = 2 ** 23;

const failure = (started: boolean): SceneError =>
  new SceneError(
    'worker-failed',
    `the worker that reads large files ${started ? 'stopped' : 'could not start (a security policy needs worker-src blob:)'}, so the page reads them itself`,
  );

async function send(worker: Worker, content: FileContent, settings: Settings): Promise<void> {
  const isBytes = content instanceof Uint8Array;
  for (let at = 0; isBytes && at < content.length; at += PART_BYTES) {
    const part = new Uint8Array(content.subarray(at, at + PART_BYTES));
    worker.postMessage({ part }, [part.buffer]);
    await nextTask();
  }
  worker.postMessage({ content: isBytes ? null : content, settings });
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
  const worker = startWorker(source, 'globe-elements formats');
  if (!worker) return failure(false);
  const done = new AbortController();
  try {
    return await new Promise((resolve, reject) => {
      let started = false;
      let queue = Promise.resolve();
      const handle = async (reply: WorkerReply): Promise<void> => {
        if (reply === 'ready') {
          started = true;
          await send(worker, content, settings);
        } else if ('batch' in reply) {
          if (reply.batch.records.length) worker.postMessage('next');
          await deliver(reply.batch);
        } else if ('summary' in reply) resolve(reply.summary);
        else reject(new SceneError(reply.error.code, reply.error.message));
      };
      worker.onmessage = (event: MessageEvent<WorkerReply>) => {
        queue = queue.then(() => handle(event.data));
        queue.catch(reject);
      };
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault();
        worker.onmessage = null;
        queue.then(() => resolve(failure(started)), reject);
      };
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: done.signal });
      signal?.throwIfAborted();
    });
  } finally {
    done.abort();
    worker.terminate();
  }
}
