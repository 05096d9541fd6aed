import { BYTES_IN_A_TASK, joinBytes } from './join-bytes.js';
import { SceneError } from './scene-error.js';
import { nextTask } from './slices.js';

/** A stand-in for `fetch`, such as one that adds a token. */
export type Fetcher = (url: string, init: RequestInit) => Promise<Response>;

export interface RequestOptions {
  fetch?: Fetcher | null;
  crossOrigin?: string | null;
  signal?: AbortSignal;
  headers?: Record<string, string>;
  cache?: RequestCache;
}

/** A server's refusal or failure. */
export class HttpError extends SceneError {
  constructor(
    readonly status: number,
    statusText: string,
  ) {
    super('load-failed', `the server answered ${status} ${statusText}`.trim());
  }
}

/** Fetches as a layer's attributes ask, and throws unless the answer is a success. */
export async function request(url: string, options: RequestOptions = {}): Promise<Response> {
  const { fetch: fetcher, crossOrigin, ...init } = options;
  let response: Response;
  try {
    response = await (fetcher ?? fetch)(url, {
      ...init,
      credentials: crossOrigin === 'use-credentials' ? 'include' : 'same-origin',
    });
  } catch (cause) {
    if (init.signal?.aborted) throw cause;
    throw SceneError.from(cause, 'load-failed', 'the request failed (no connection, or CORS does not allow it)');
  }
  if (response.ok) return response;
  void response.body?.cancel();
  throw new HttpError(response.status, response.statusText);
}

/** A response's body. `total` is 0 where it is not known. */
export async function readBody(
  response: Response,
  maxBytes: number,
  onProgress?: (loaded: number, total: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const total = response.headers.has('content-encoding') ? 0 : Number(response.headers.get('content-length'));
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  while (reader) {
    if (Math.max(loaded, total) > maxBytes) {
      void reader.cancel();
      throw new SceneError('limit-exceeded', `it is larger than the limit of ${Math.round(maxBytes / 2 ** 20)} MiB`);
    }
    const { done, value } = await reader.read().catch((cause: unknown) => {
      throw SceneError.from(cause, 'load-failed', `the download broke off after ${loaded} bytes`);
    });
    if (done) break;
    chunks.push(value);
    loaded += value.length;
    onProgress?.(loaded, loaded <= total ? total : 0);
    // A file from the cache arrives as fast as it is read, all in one task.
    if (loaded % BYTES_IN_A_TASK < value.length) await nextTask();
  }
  return joinBytes(chunks);
}
