import { startWorker } from '../../../io/start-worker.js';
import { WorkerCalls, WorkerLost } from '../../../io/worker-calls.js';
import type { TranscodeJob, Transcoded } from './transcode.js';
import type { TranscodeCalls } from './transcode.worker.js';
import source from './transcode.worker.js?worker';

/** WebAssembly never gives memory back, so an idle worker is ended. */
const IDLE_MS = 5000;

let worker: WorkerCalls<TranscodeCalls> | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
let waiting = 0;

/** Transcodes in the page's one worker for the job. Gives null once that has been refused, or has died. */
export async function transcodeInWorker(job: TranscodeJob): Promise<Transcoded | null> {
  if (worker?.ended instanceof WorkerLost) return null;
  if (!worker || worker.ended) worker = WorkerCalls.connect(startWorker(source, 'KTX2'));
  clearTimeout(idleTimer);
  waiting++;
  try {
    return await worker.call('transcode', job);
  } catch (error) {
    if (error instanceof WorkerLost) return null;
    throw error;
  } finally {
    if (!--waiting) idleTimer = setTimeout(() => worker?.end(), IDLE_MS);
  }
}
