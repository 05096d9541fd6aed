import { lazy } from '../../../core/lazy.js';
import { SceneError } from '../../../core/scene-error.js';
import type { ReadBytes } from '../../../io/byte-source.js';
import { hasWorkers, startWorker } from '../../../io/start-worker.js';
import { WorkerCalls, WorkerLost, handOver } from '../../../io/worker-calls.js';
import type { Tiff } from './tiff-file.js';
import type { TiffCalls } from './tiff.worker.js';

const loadWorkerSource = /* @__PURE__ */ lazy('TIFF', () => import('./tiff-worker-source.js'));
const loadTiffFile = /* @__PURE__ */ lazy('TIFF', () => import('./tiff-file.js'));

/** The page does all fetching, since only it has the layer's credentials and `fetch` function. */
export type PageCalls = { read(span: { file: number; offset: number; length: number }): Promise<ArrayBuffer> };

/** The one worker that decodes every open TIFF. It ends with the last of them. */
let shared: { worker: WorkerCalls<TiffCalls>; files: Map<number, ReadBytes> } | undefined;
let opened = 0;

function startShared(source: string): NonNullable<typeof shared> {
  const files = new Map<number, ReadBytes>();
  const read: PageCalls['read'] = ({ file, offset, length }) =>
    files.get(file)!(offset, length).then((bytes) => handOver(bytes, [bytes]));
  return { worker: WorkerCalls.connect(startWorker(source, 'TIFF'), { read }), files };
}

async function openInWorker(read: ReadBytes): Promise<Tiff> {
  if (!hasWorkers()) throw new WorkerLost('', false);
  const { source } = await loadWorkerSource();
  if (!shared || shared.worker.ended) shared = startShared(source);
  const { worker, files } = shared;
  const file = opened++;
  files.set(file, read);
  const close = (): void => {
    files.delete(file);
    if (files.size) worker.call('close', file).catch(() => {});
    else worker.end();
  };
  try {
    return {
      info: await worker.call('open', file),
      colors: (part, style, signal) => worker.call('colors', { file, part, style }, signal),
      heights: (part, signal) => worker.call('heights', { file, part }, signal),
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}

/** Opens a TIFF in a worker. If that cannot start, or dies, `onFallback` is told and this thread takes over. */
export async function openTiff(
  readBytes: ReadBytes,
  signal?: AbortSignal,
  onFallback?: (error: SceneError) => void,
): Promise<Tiff> {
  // Tiles share blocks, so a download ends only with the file.
  const life = new AbortController();
  const abort = (): void => life.abort();
  const read: ReadBytes = (offset, length) => readBytes(offset, length, life.signal);
  let here: Promise<Tiff> | undefined;

  function takeOver(cause: unknown): Promise<Tiff> {
    if (!(cause instanceof WorkerLost) || life.signal.aborted) throw cause;
    const fate = cause.hadStarted
      ? ` stopped: ${cause.message}`
      : "'s worker cannot start (worker-src blob: allows it)";
    if (!here) onFallback?.(new SceneError('worker-failed', `the TIFF decoder${fate}; decoding goes on in the page`));
    return (here ??= loadTiffFile().then(({ openTiffFile }) => openTiffFile(read)));
  }

  signal?.addEventListener('abort', abort);
  try {
    const tiff = await openInWorker(read).catch(takeOver);
    const run = <T>(call: (file: Tiff) => Promise<T>): Promise<T> =>
      here?.then(call) ?? call(tiff).catch((cause: unknown) => takeOver(cause).then(call));
    return {
      info: tiff.info,
      colors: (part, style, signal) => run((file) => file.colors(part, style, signal)),
      heights: (part, signal) => run((file) => file.heights(part, signal)),
      close() {
        abort();
        tiff.close();
        here?.then(
          (file) => file.close(),
          () => {},
        );
      },
    };
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}
