import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';
import type { ElementTable } from '../element-table.js';
import type { Jobs, JobReply, JobMessage } from './messages.js';
import type { SlicedJobs } from './sliced-jobs.js';

const loadSliced = /* @__PURE__ */ lazy('satellites without a worker', () => import('./sliced-jobs.js'));

const REFUSED = 'could not start (a content security policy needs "worker-src blob:" to allow it)';

interface Pending {
  message: JobMessage;
  resolve(result: unknown): void;
  reject(error: SceneError): void;
}

/**
 * Runs one catalogue's jobs in order, in a worker. If that cannot start, or dies, the jobs that it had not answered
 * and all later ones run on this thread in slices.
 */
export class OrbitService {
  /** SGP4 runs since the owner last reset this. */
  propagations = 0;
  /** Milliseconds that the worker has spent on jobs. */
  busyMs = 0;
  private readonly startWorker: () => Worker | null;
  private readonly onFallBack?: (error: SceneError) => void;
  private readonly pending: Pending[] = [];
  private table?: ElementTable;
  private worker: Worker | null = null;
  private sliced?: Promise<SlicedJobs>;

  constructor(startWorker: () => Worker | null, onFallBack?: (error: SceneError) => void) {
    this.startWorker = startWorker;
    this.onFallBack = onFallBack;
  }

  /** Gives null if `stop` comes first. `copy` is the `source` of a load as bytes, which a worker may keep. */
  run<K extends keyof Jobs>(
    job: K,
    fields: Jobs[K]['input'],
    copy?: Uint8Array<ArrayBuffer>,
  ): Promise<Jobs[K]['result'] | null> {
    if (!this.worker && !this.sliced) this.start();
    return new Promise((resolve, reject) => {
      const message = { job, ...fields } as JobMessage;
      this.pending.push({ message, resolve: resolve as Pending['resolve'], reject });
      this.send(message, copy);
    });
  }

  /** Frees the worker. The next job starts afresh with the same catalogue. */
  stop(): void {
    this.worker?.terminate();
    this.sliced?.then((jobs) => jobs.stop(), ignore);
    this.worker = null;
    this.sliced = undefined;
    for (const { resolve } of this.pending.splice(0)) resolve(null);
  }

  private start(): void {
    const worker = (this.worker = this.startWorker());
    if (!worker) return this.fallBack(REFUSED);
    worker.onmessage = ({ data }: MessageEvent<JobReply>) => this.worker === worker && this.receive(data);
    worker.onerror = worker.onmessageerror = (event: Event) => {
      event.preventDefault();
      // A worker that a policy refuses gives a bare event.
      const { message } = event as ErrorEvent;
      if (this.worker === worker)
        this.fallBack(message || this.busyMs ? `died (${message || 'for no stated cause'})` : REFUSED);
    };
    this.resend();
  }

  private fallBack(cause?: string): void {
    const effect = 'so satellites are computed on the main thread, more slowly';
    if (cause) this.onFallBack?.(new SceneError('worker-failed', `the worker ${cause}, ${effect}`));
    this.worker?.terminate();
    this.worker = null;
    this.sliced = loadSliced().then(({ SlicedJobs }) => new SlicedJobs());
    this.resend();
  }

  private resend(): void {
    const { table, pending } = this;
    if (table && pending[0]?.message.job !== 'adopt')
      pending.unshift({ message: { job: 'adopt', table }, resolve: ignore, reject: ignore });
    for (const { message } of [...pending]) this.send(message);
  }

  private send(message: JobMessage, copy?: Uint8Array<ArrayBuffer>): void {
    const { worker, sliced } = this;
    try {
      if (copy) worker?.postMessage({ ...message, source: copy }, [copy.buffer]);
      else worker?.postMessage(message);
    } catch {
      // A framework's proxies cannot be copied to another thread, but can be read on this one.
      return this.fallBack();
    }
    sliced
      ?.then((jobs) => jobs.answer(message))
      .catch((cause: unknown): JobReply => ({
        error: SceneError.from(cause, 'worker-failed'),
        propagations: 0,
        busyMs: 0,
      }))
      .then((reply) => this.sliced === sliced && this.receive(reply));
  }

  private receive({ result, error, propagations, busyMs }: JobReply): void {
    const job = this.pending.shift();
    this.propagations += propagations;
    this.busyMs += busyMs;
    if (result && 'table' in result) this.table = result.table;
    if (error) job?.reject(new SceneError(error.code, error.message));
    else job?.resolve(result);
  }
}

function ignore(): void {}
