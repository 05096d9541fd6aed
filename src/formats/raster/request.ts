import { SceneError } from '../../core/scene-error.js';

/** `fetch`, with a layer's credentials or its user's own function applied. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** A request that failed: with an HTTP `status`, or 0 if no whole answer came. */
export class RequestError extends SceneError {
  readonly status: number;
  /** The wait that the server asked for, in milliseconds. */
  readonly retryAfter: number;

  constructor(url: string, reason: Response | unknown) {
    const response = isResponse(reason) ? reason : null;
    const why = response
      ? `HTTP ${response.status} ${response.statusText}`.trim()
      : `${reason instanceof Error ? reason.message : reason} (no connection, a cut reply, or no CORS header)`;
    super('load-failed', `${shortUrl(url)}: ${why}`, response ? undefined : { cause: reason });
    this.status = response?.status ?? 0;
    this.retryAfter = Number(response?.headers.get('retry-after')) * 1000 || 0;
  }

  get isAbsent(): boolean {
    return this.status === 404 || this.status === 410;
  }

  /** Whether asking again may help. */
  get isTransient(): boolean {
    return this.status === 0 || this.status === 408 || this.status === 429 || this.status >= 500;
  }
}

function isResponse(value: unknown): value is Response {
  return typeof (value as Response | null)?.status === 'number' && 'headers' in (value as Response);
}

/** A URL for a message: without its query, which may hold a key, and without a data URL's content. */
export function shortUrl(url: string): string {
  return url.startsWith('data:') ? `${url.slice(0, 24)}…` : url.replace(/\?.*/s, '?…');
}

/** Runs a request and the reading of its body, so that either one's failure is a RequestError. */
export async function request<T>(
  url: string,
  fetch: Fetch,
  init: RequestInit,
  read: (response: Response) => Promise<T>,
): Promise<T> {
  try {
    const response = await fetch(url, init);
    if (response.ok) return await read(response);
    response.body?.cancel().catch(() => {});
    throw new RequestError(url, response);
  } catch (cause) {
    init.signal?.throwIfAborted();
    throw cause instanceof SceneError ? cause : new RequestError(url, cause);
  }
}

/** The file at a URL, or null if the server says that there is none. */
export async function requestOptional(url: string, fetch: Fetch, signal?: AbortSignal): Promise<Blob | null> {
  try {
    const blob = await request(url, fetch, { signal }, (response) => response.blob());
    return blob.size ? blob : null;
  } catch (error) {
    if (error instanceof RequestError && error.isAbsent) return null;
    throw error;
  }
}
