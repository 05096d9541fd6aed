import { lazy } from '../../../core/lazy.js';
import { SceneError, blameFile } from '../../../core/scene-error.js';
import type { ReadBytes } from '../../../io/byte-source.js';
import { hasWorkers, startWorker } from '../../../io/start-worker.js';
import type { TiffFile, TiffInfo } from './tiff-file.js';
import type { FromWorker, TiffCall, ToWorker } from './tiff-messages.js';

/** An open TIFF, on whichever thread decodes it. */
export type Tiff = Pick<TiffFile, 'info' | 'colors' | 'heights' | 'close'>;

const loadWorkerSource = /* @__PURE__ */ lazy('TIFF', () => import('./tiff-worker-source.js'));
const loadTiffFile = /* @__PURE__ */ lazy('TIFF', () => import('./tiff-file.js'));

/** Failed reads are remembered only until the calls that waited on them have been answered. */
const MAX_FAULTS = 64;

/** The page's end of the one worker that decodes every open TIFF. It ends with the last of them. */
class TiffThread {
  readonly #worker: Worker;
  readonly #files = new Map<number, ReadBytes>();
  readonly #calls = new Map<number, { resolve(value: unknown): void; reject(reason: unknown): void }>();
  readonly #faults = new Map<number, unknown>();
  #nextId = 0;
  /** Why it has ended, if it has. */
  ended?: Error;

  constructor(worker: Worker) {
    this.#worker = worker;
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => void this.#receive(data);
    worker.onerror = (event) =>
      this.#end(new SceneError('worker-failed', `the TIFF decoder stopped: ${event.message}`));
  }

  async open(read: ReadBytes): Promise<Tiff> {
    const file = this.#nextId++;
    this.#files.set(file, read);
    const close = (): void => {
      if (!this.#files.delete(file)) return;
      this.#send({ type: 'close', file });
      if (!this.#files.size) this.#end(new DOMException('The TIFF was closed', 'AbortError'));
    };
    try {
      return {
        info: await this.#call<TiffInfo>(file, { type: 'open' }),
        colors: (part, style, signal) => this.#call(file, { type: 'colors', part, style }, signal),
        heights: (part, signal) => this.#call(file, { type: 'heights', part }, signal),
        close,
      };
    } catch (error) {
      close();
      throw error;
    }
  }

  #send(message: ToWorker, transfer: Transferable[] = []): void {
    this.#worker.postMessage(message, transfer);
  }

  async #call<T>(file: number, call: TiffCall, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (this.ended) throw this.ended;
    const id = this.#nextId++;
    const abort = (): void => this.#send({ type: 'abort', id });
    signal?.addEventListener('abort', abort);
    try {
      this.#send({ ...call, id, file });
      return (await new Promise((resolve, reject) => this.#calls.set(id, { resolve, reject }))) as T;
    } finally {
      this.#calls.delete(id);
      signal?.removeEventListener('abort', abort);
    }
  }

  async #receive(message: FromWorker): Promise<void> {
    if (message.type === 'result') {
      const { id, value, failure } = message;
      if (!failure) return this.#calls.get(id)?.resolve(value);
      this.#calls
        .get(id)
        ?.reject(this.#faults.get(failure.fault ?? -1) ?? new SceneError(failure.code, failure.message));
    } else if (message.type === 'read') {
      const { id, file, offset, length } = message;
      const bytes = await this.#files
        .get(file)?.(offset, length)
        .catch((error: unknown) => {
          this.#faults.set(id, error);
          if (this.#faults.size > MAX_FAULTS) this.#faults.delete(this.#faults.keys().next().value!);
          return undefined;
        });
      this.#send({ type: 'bytes', id, bytes }, bytes && [bytes]);
    }
  }

  #end(reason: Error): void {
    this.ended ??= reason;
    this.#worker.terminate();
    for (const call of this.#calls.values()) call.reject(reason);
  }
}

let starting: Promise<TiffThread | null> | undefined;

async function startThread(): Promise<TiffThread | null> {
  const worker = hasWorkers() ? startWorker((await loadWorkerSource()).source, 'TIFF') : null;
  if (!worker) return null;
  return new Promise((resolve) => {
    worker.onmessage = () => resolve(new TiffThread(worker));
    worker.onerror = () => resolve(null);
  });
}

const explain = /* @__PURE__ */ blameFile('the TIFF is damaged');

/** The running worker, or null where none may start. */
async function runningThread(): Promise<TiffThread | null> {
  const started = (starting ??= startThread());
  const thread = await started.catch((error: unknown) => {
    starting = undefined;
    throw error;
  });
  if (thread && !thread.ended) return thread;
  if (starting === started) starting = undefined;
  return thread && runningThread();
}

async function openHere(read: ReadBytes): Promise<Tiff> {
  const file = await (await loadTiffFile()).TiffFile.open(read).catch(explain);
  return {
    info: file.info,
    colors: (part, style, signal) => file.colors(part, style, signal).catch(explain),
    heights: (part, signal) => file.heights(part, signal).catch(explain),
    close: () => file.close(),
  };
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
    if (!(cause instanceof SceneError) || cause.code !== 'worker-failed' || life.signal.aborted) throw cause;
    if (!here) onFallback?.(new SceneError('worker-failed', `${cause.message}; decoding goes on in the page`));
    return (here ??= openHere(read));
  }

  signal?.addEventListener('abort', abort);
  try {
    const thread = await runningThread();
    const refused = new SceneError(
      'worker-failed',
      "the TIFF decoder's worker cannot start (worker-src blob: allows it)",
    );
    const tiff = await (thread ? thread.open(read).catch(takeOver) : takeOver(refused));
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
