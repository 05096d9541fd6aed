import { nextTask, runInSlices } from '../../core/slices.js';
import type { JobReply, JobMessage } from './messages.js';
import { OrbitJobs } from './orbit-jobs.js';

/** Stands in for the worker: the same jobs, one after another, in slices of the main thread's time. */
export class SlicedJobs {
  private readonly jobs = new OrbitJobs();
  private readonly stopped = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();

  answer(message: JobMessage): Promise<JobReply> {
    const reply = this.queue.then(nextTask).then(() => runInSlices(this.jobs.answer(message), this.stopped.signal));
    this.queue = reply;
    return reply;
  }

  stop(): void {
    this.stopped.abort();
  }
}
