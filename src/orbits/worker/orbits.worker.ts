import { within } from '../../core/scene-error.js';
import { runAtOnce } from '../../core/slices.js';
import { WorkerCalls, handOver } from '../../io/worker-calls.js';
import type { JobReply, JobMessage } from './messages.js';
import { OrbitJobs } from './orbit-jobs.js';

const jobs = new OrbitJobs();

function answer(message: JobMessage): JobReply {
  const reply = within('', () => runAtOnce(jobs.answer(message)), 'worker-failed');
  const { result } = reply;
  const isLoaded = result && 'keyframe' in result;
  // Both threads use the table. Copied here and handed over, it costs the page nothing to receive.
  if (isLoaded) result.table = structuredClone(result.table);
  const fields: unknown[] = Object.values((isLoaded ? { ...result.table, ...result.keyframe } : result) ?? {});
  const buffers = fields.filter(ArrayBuffer.isView).map((view) => view.buffer);
  return handOver(reply, buffers);
}

WorkerCalls.serve({ answer });
