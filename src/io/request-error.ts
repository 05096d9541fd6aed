import { SceneError, type SceneErrorCode } from '../core/scene-error.js';
import { shortUrl } from './redact.js';

/** A server that sends nothing for this long has failed. */
export const SILENCE_MS = 60_000;

/** A request that failed. Its message names the address, without the query, and the cause. */
export class RequestError extends SceneError {
  /** When the server may be asked again, in epoch milliseconds, if it has told its source to wait. */
  retryAt = 0;
  readonly #host: string;

  /** `status` is 0 if no whole answer came. */
  constructor(
    url: string,
    readonly status: number,
    reason: string,
    options?: ErrorOptions & { code?: SceneErrorCode },
  ) {
    super(options?.code ?? 'load-failed', `${shortUrl(url)}: ${reason}`, options);
    this.#host = /^\w+:\/\/([^/:?#]*)/.exec(url)?.[1] ?? '';
  }

  get isAbsent(): boolean {
    return this.status === 404 || this.status === 410;
  }

  /** Whether the fault may pass by itself. */
  get isTransient(): boolean {
    return [0, 408, 429].includes(this.status) || this.status >= 500;
  }

  /** CelesTrak's usage policy forbids asking again after an error, and it blocks those who do. */
  get isFromCelesTrak(): boolean {
    return /(^|\.)celestrak\.(org|com)\.?$/i.test(this.#host);
  }
}

export const silenceError = (url: string, milliseconds = SILENCE_MS): RequestError =>
  new RequestError(url, 0, `nothing arrived for ${milliseconds / 1000} s`);
