import { runAtOnce } from '../../core/slices.js';
import type { JobMessage } from './messages.js';
import { OrbitJobs } from './orbit-jobs.js';

const jobs = new OrbitJobs();

self.onmessage = ({ data }: MessageEvent<JobMessage>) => {
  const began = performance.now();
  const reply = runAtOnce(jobs.answer(data));
  reply.busyMs = performance.now() - began;
  const { result } = reply;
  const isLoaded = result && 'keyframe' in result;
  // Both threads use the table. Copied here and handed over, it costs the page nothing to receive.
  if (isLoaded) result.table = structuredClone(result.table);
  const fields: unknown[] = Object.values((isLoaded ? { ...result.table, ...result.keyframe } : result) ?? {});
  self.postMessage(reply, { transfer: fields.filter(ArrayBuffer.isView).map((view) => view.buffer) });
};
