import { SceneError } from '../../../core/scene-error.js';
import { startWorker } from '../../../io/start-worker.js';
import type { TranscodeJob, Transcoded } from './transcode.js';
import type { TranscodeReply } from './transcode.worker.js';
import source from './transcode.worker.js?worker';

/** WebAssembly never gives memory back, so an idle worker is ended. */
const IDLE_MS = 5000;

/** Null once it has been refused, or has died. */
let worker: Worker | null | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
const waiting = new Set<(reply: null) => void>();

function end(next: null | undefined): void {
  worker?.terminate();
  worker = next;
  for (const resolve of waiting) resolve(null);
}

function start(): Worker | null {
  const started = startWorker(source, 'KTX2');
  started?.addEventListener('error', (event) => {
    event.preventDefault();
    end(null);
  });
  return started;
}

/** Transcodes in the page's one worker for the job. Gives null if that cannot run. */
export async function transcodeInWorker(job: TranscodeJob): Promise<Transcoded | null> {
  if (worker === undefined) worker = start();
  if (!worker) return null;
  clearTimeout(idleTimer);
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(job, [port2]);
  let answer!: (reply: TranscodeReply | null) => void;
  const reply = await new Promise<TranscodeReply | null>((resolve) => {
    waiting.add((answer = resolve));
    port1.onmessage = ({ data }: MessageEvent<TranscodeReply>) => resolve(data);
  });
  port1.close();
  waiting.delete(answer);
  if (worker && !waiting.size) idleTimer = setTimeout(() => end(undefined), IDLE_MS);
  if (reply && 'code' in reply) throw new SceneError(reply.code, reply.message);
  return reply;
}
