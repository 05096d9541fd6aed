import { SceneError, type SceneErrorCode } from '../core/scene-error.js';
import { startWorker } from '../core/start-worker.js';
import source from './parse.worker.js?worker';
import type { ReadOptions, Settings } from './read-options.js';
import type { Batch, Summary } from './records.js';

export type Content = Blob | Uint8Array | string;
export type WorkerRequest = 'next' | { content: Content; settings: Settings };
export type WorkerReply =
  'ready' | { batch: Batch } | { summary: Summary } | { error: { code: SceneErrorCode; message: string } };

/** Parses in a worker of its own, which ends with the read. Gives null if no worker may start. */
export async function parseInWorker(
  content: Content,
  settings: Settings,
  deliver: (batch: Batch) => Promise<void>,
  { signal, transfer }: ReadOptions,
): Promise<Summary | null> {
  const worker = startWorker(source, 'globe-elements formats');
  if (!worker) return null;
  const done = new AbortController();
  try {
    return await new Promise((resolve, reject) => {
      let started = false;
      let queue = Promise.resolve();
      const handle = async (reply: WorkerReply): Promise<void> => {
        if (reply === 'ready') {
          started = true;
          worker.postMessage({ content, settings }, transfer && content instanceof Uint8Array ? [content.buffer] : []);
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
        if (started) reject(new SceneError('worker-failed', 'the reader stopped, perhaps for lack of memory'));
        else resolve(null);
      };
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: done.signal });
      signal?.throwIfAborted();
    });
  } finally {
    done.abort();
    worker.terminate();
  }
}
