import { joinBytes } from '../../../core/join-bytes.js';
import { SceneError } from '../../../core/scene-error.js';
import { parseContent } from '../parse-content.js';
import { ReadContext } from '../read-context.js';
import type { WorkerReply, WorkerRequest } from './parse-in-worker.js';

/** Batches that may wait for the page. More would fill its task queue, and hold up input. */
const MAX_UNANSWERED = 3;
const PROGRESS_MS = 50;

const reply = (message: WorkerReply): void => postMessage(message);
const parts: Uint8Array<ArrayBuffer>[] = [];
let unanswered = 0;
let resume: (() => void) | undefined;
let lastSent = 0;

onmessage = async ({ data }: MessageEvent<WorkerRequest>) => {
  if (data === 'next') {
    unanswered--;
    return resume?.();
  }
  if ('part' in data) {
    parts.push(data.part);
    return;
  }
  const context = new ReadContext(data.settings, async (batch) => {
    if (!batch.records.length && performance.now() - lastSent < PROGRESS_MS) return;
    lastSent = performance.now();
    reply({ batch });
    // Reports of progress are not answered, so that a busy page does not slow the parsing.
    if (batch.records.length && ++unanswered >= MAX_UNANSWERED)
      await new Promise<void>((resolve) => (resume = resolve));
  });
  try {
    const content = data.content ?? (await joinBytes(parts.splice(0)));
    await parseContent(content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : content, context);
    reply({ summary: await context.finish() });
  } catch (cause) {
    const { code, message } = SceneError.from(cause, 'invalid-data');
    reply({ error: { code, message } });
  }
};
reply('ready');
