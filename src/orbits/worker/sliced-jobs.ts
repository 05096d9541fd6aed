import { nextTask, runInSlices } from '../../core/slices.js';
import type { JobReply, JobMessage } from './messages.js';
import { OrbitJobs } from './orbit-jobs.js';

/** Stands in for the worker: the same jobs, one after another, in slices of the main thread's time. */
export class SlicedJobs {
  private readonly jobs = new OrbitJobs();
  private queue: Promise<unknown> = Promise.resolve();

  answer(message: JobMessage, signal: AbortSignal): Promise<JobReply> {
    const reply = this.queue.then(nextTask).then(() => runInSlices(this.jobs.answer(message), signal));
    this.queue = reply.catch(() => {});
    return reply;
  }
}
