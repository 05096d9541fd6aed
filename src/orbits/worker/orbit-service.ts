import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';
import { WorkerCalls, WorkerLost, handOver } from '../../io/worker-calls.js';
import type { ElementTable } from '../element-table.js';
import type { Jobs, JobReply, JobMessage } from './messages.js';
import type { SlicedJobs } from './sliced-jobs.js';

const loadSliced = /* @__PURE__ */ lazy('satellites without a worker', () => import('./sliced-jobs.js'));

const REFUSED = 'could not start (a content security policy needs "worker-src blob:" to allow it)';

/**
 * Runs one catalogue's jobs in order, in a worker. If that cannot start, or dies, the jobs that it had not answered
 * and all later ones run on this thread in slices.
 */
export class OrbitService {
  /** SGP4 runs since the owner last reset this. */
  propagations = 0;
  private readonly startWorker: () => Worker | null;
  private readonly onFallBack?: (error: SceneError) => void;
  private table?: ElementTable;
  private worker?: WorkerCalls<{ answer(message: JobMessage): JobReply }>;
  private sliced?: Promise<SlicedJobs>;
  private life = new AbortController();

  constructor(startWorker: () => Worker | null, onFallBack?: (error: SceneError) => void) {
    this.startWorker = startWorker;
    this.onFallBack = onFallBack;
  }

  /** Gives null if `stop` comes first. `copy` is the `source` of a load as bytes, which a worker may keep. */
  async run<K extends keyof Jobs>(
    job: K,
    fields: Jobs[K]['input'],
    copy?: Uint8Array<ArrayBuffer>,
  ): Promise<Jobs[K]['result'] | null> {
    const { signal } = this.life;
    try {
      const { result, propagations } = await this.answer({ job, ...fields } as JobMessage, signal, copy);
      signal.throwIfAborted();
      this.propagations += propagations;
      if (result && 'table' in result) this.table = result.table;
      return result;
    } catch (cause) {
      if (signal.aborted) return null;
      throw SceneError.from(cause, 'worker-failed');
    }
  }

  /** Frees the worker. The next job starts afresh with the same catalogue. */
  stop(): void {
    this.life.abort();
    this.life = new AbortController();
    this.worker?.end();
    this.worker = this.sliced = undefined;
  }

  private async answer(message: JobMessage, signal: AbortSignal, copy?: Uint8Array<ArrayBuffer>): Promise<JobReply> {
    if (!this.worker) {
      this.worker = WorkerCalls.connect(this.startWorker());
      if (this.table) this.worker.call('answer', { job: 'adopt', table: this.table }).catch(() => {});
    }
    const { worker } = this;
    try {
      return await worker.call(
        'answer',
        copy ? handOver({ ...message, source: copy } as JobMessage, [copy.buffer]) : message,
      );
    } catch (cause) {
      // A framework's proxies cannot be copied to another thread, but can be read on this one.
      if ((cause as Error).name === 'DataCloneError') worker.end(cause);
      if (cause !== worker.ended || signal.aborted) throw cause;
      return (await (this.sliced ??= this.fallBack(cause, signal))).answer(message, signal);
    }
  }

  private async fallBack(cause: unknown, signal: AbortSignal): Promise<SlicedJobs> {
    if (cause instanceof WorkerLost) {
      // A worker that a policy refuses gives a bare event.
      const fate = cause.message || cause.hadStarted ? `died (${cause.message || 'for no stated cause'})` : REFUSED;
      const effect = 'so satellites are computed on the main thread, more slowly';
      this.onFallBack?.(new SceneError('worker-failed', `the worker ${fate}, ${effect}`));
    }
    const jobs = new (await loadSliced()).SlicedJobs();
    if (this.table) await jobs.answer({ job: 'adopt', table: this.table }, signal);
    return jobs;
  }
}
