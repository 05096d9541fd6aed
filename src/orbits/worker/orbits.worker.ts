import { runAtOnce } from '../steps.js';
import type { Request } from './messages.js';
import { OrbitJobs } from './orbit-jobs.js';

const jobs = new OrbitJobs();

self.onmessage = ({ data }: MessageEvent<Request>) => {
  const began = performance.now();
  const reply = runAtOnce(jobs.answer(data));
  reply.busyMs = performance.now() - began;
  // A table is copied, since both threads use it. Other arrays are handed over.
  const { result } = reply;
  const fields: unknown[] = Object.values((result && 'keyframe' in result ? result.keyframe : result) ?? {});
  self.postMessage(reply, { transfer: fields.filter(ArrayBuffer.isView).map((view) => view.buffer) });
};
