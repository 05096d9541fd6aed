import { SceneError, type SceneErrorCode } from '../core/scene-error.js';

/** The functions that one thread offers another. The signal is that of the call. */
type Calls = Record<string, (input: never, signal: AbortSignal) => unknown>;
type Port = Pick<Worker, 'postMessage' | 'onmessage'> & { terminate?(): void };
type Message =
  | { type: 'ready' }
  | { type: 'call'; id: number; name: string; value: unknown }
  | { type: 'abort'; id: number }
  | { type: 'answer'; id: number; value?: unknown; error?: { code: SceneErrorCode; message: string } };

const MAX_THROWN = 64;
const transfers = /* @__PURE__ */ new WeakMap<object, Transferable[]>();

/** Marks the buffers in a call's input or result that pass to the other thread, instead of being copied. */
export function handOver<T extends object>(value: T, buffers: ArrayBufferLike[]): T {
  transfers.set(value, buffers as Transferable[]);
  return value;
}

/** The worker was refused, or has died. Its caller goes on without it. */
export class WorkerLost extends SceneError {
  constructor(
    message: string,
    readonly hadStarted: boolean,
  ) {
    super('worker-failed', message);
  }
}

/** One end of the line between the page and a worker. Each end may call the other. */
export class WorkerCalls<Remote extends Calls> {
  /** Why it has ended, if it has. */
  ended?: unknown;
  readonly #port: Port | null;
  readonly #own: Calls;
  readonly #waiting = new Map<number, { resolve(value: unknown): void; reject(reason: unknown): void }>();
  readonly #running = new Map<number, AbortController>();
  /** Our latest errors by message, so that one which comes back from the other thread is itself again. */
  readonly #thrown = new Map<string, unknown>();
  #nextId = 0;
  #hasHeard = false;

  /** The page's end, for what `startWorker` gave. Calls reject with `WorkerLost` if the worker cannot run. */
  static connect<Remote extends Calls>(worker: Worker | null, own: Calls = {}): WorkerCalls<Remote> {
    const calls = new WorkerCalls<Remote>(worker, own);
    if (!worker) calls.end(new WorkerLost('', false));
    else
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault();
        calls.end(new WorkerLost((event as ErrorEvent).message ?? '', calls.#hasHeard));
      };
    return calls;
  }

  /** The worker's end. */
  static serve<Remote extends Calls>(own: Calls, port = globalThis as unknown as Port): WorkerCalls<Remote> {
    const calls = new WorkerCalls<Remote>(port, own);
    calls.#send({ type: 'ready' });
    return calls;
  }

  private constructor(port: Port | null, own: Calls) {
    this.#port = port;
    this.#own = own;
    if (port) port.onmessage = ({ data }: MessageEvent<Message>) => this.#receive(data);
  }

  async call<Name extends keyof Remote & string>(
    name: Name,
    value: Parameters<Remote[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Remote[Name]>>> {
    signal?.throwIfAborted();
    if (this.ended) throw this.ended;
    const id = this.#nextId++;
    const abort = (): void => this.#send({ type: 'abort', id });
    signal?.addEventListener('abort', abort);
    try {
      return await new Promise<never>((resolve, reject) => {
        this.#waiting.set(id, { resolve, reject });
        this.#send({ type: 'call', id, name, value }, value);
      });
    } finally {
      this.#waiting.delete(id);
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Ends the worker. Calls that are waiting, and all later ones, reject with `reason`. */
  end(reason: unknown = new DOMException('The worker was ended', 'AbortError')): void {
    if (this.ended) return;
    this.ended = reason;
    this.#port?.terminate?.();
    for (const call of this.#waiting.values()) call.reject(reason);
  }

  #send(message: Message, value?: unknown): void {
    if (!this.ended) this.#port!.postMessage(message, transfers.get(value as object) ?? []);
  }

  #receive(message: Message): void {
    this.#hasHeard = true;
    if (this.ended || message.type === 'ready') return;
    if (message.type === 'call') return void this.#answer(message.id, message.name, message.value);
    if (message.type === 'abort') return this.#running.get(message.id)?.abort();
    const { id, value, error } = message;
    if (!error) this.#waiting.get(id)?.resolve(value);
    else this.#waiting.get(id)?.reject(this.#thrown.get(error.message) ?? new SceneError(error.code, error.message));
  }

  async #answer(id: number, name: string, input: unknown): Promise<void> {
    const controller = new AbortController();
    this.#running.set(id, controller);
    try {
      const value = await this.#own[name](input as never, controller.signal);
      this.#send({ type: 'answer', id, value }, value);
    } catch (cause) {
      const { code, message } = SceneError.from(cause, 'invalid-data');
      this.#thrown.set(message, cause);
      if (this.#thrown.size > MAX_THROWN) this.#thrown.delete(this.#thrown.keys().next().value!);
      this.#send({ type: 'answer', id, error: { code, message } });
    } finally {
      this.#running.delete(id);
    }
  }
}
