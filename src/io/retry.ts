// Every wait between two tries. docs/loading.md states the same figures.
import { SceneError } from '../core/scene-error.js';
import { RequestError } from './request-error.js';

/** The waits before the tries that a request makes by itself, before it fails. */
export const QUICK_RETRY_MS = [200, 600, 1800];
const MIN_PAUSE_MS = 1000;
const FIRST_PAUSE_MS = 5000;
export const FIRST_SLOW_RETRY_MS = 15_000;
const MAX_SLOW_RETRY_MS = 300_000;
/** Live data comes back sooner than tiles do. */
const MAX_LIVE_RETRY_MS = 30_000;
/** The longest delay that `setTimeout` takes. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Lengthens a wait by up to a quarter, so that many requests do not come back at one instant. */
export const spread = (wait: number): number => wait * (1 + Math.random() / 4);

const isFinal = (error: unknown): boolean => error instanceof RequestError && error.status > 0 && error.isFromCelesTrak;
const pauseLeft = (error: unknown): number => (error instanceof RequestError ? error.retryAt - Date.now() : 0);

/** How long a response tells its whole source to wait, after `earlier` such answers in a row. 0 if it does not. */
export function pauseAfter({ status, headers }: Response, earlier: number): number {
  if (status !== 429 && status !== 503) return 0;
  const header = headers.get('retry-after')?.trim() ?? '';
  // Against the server's own clock, if it shows it.
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const asked = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  if (!Number.isNaN(asked)) return Math.min(Math.max(asked, MIN_PAUSE_MS), MAX_TIMER_MS);
  // Another origin's header is hidden unless the server exposes it.
  return status === 429 ? Math.min(FIRST_PAUSE_MS * 3 ** earlier, MAX_SLOW_RETRY_MS) : 0;
}

/** The wait before a tile is asked for again, after its `failures`th failure in a row. Infinity if that is no use. */
export function slowRetryDelay(error: unknown, failures: number): number {
  const mayPass =
    error instanceof RequestError ? error.isTransient : error instanceof SceneError && error.code === 'load-failed';
  if (!mayPass || isFinal(error)) return Infinity;
  if (error instanceof RequestError && error.retryAt) return Math.max(pauseLeft(error), MIN_PAUSE_MS);
  return spread(Math.min(FIRST_SLOW_RETRY_MS * 3 ** (failures - 1), MAX_SLOW_RETRY_MS));
}

/** A wait that doubles from `first` with each failure in a row, and lasts at least as long as the server has asked. */
export function backOff(first: number, failures: number, error?: unknown): number {
  const wait = Math.min(first * 2 ** failures, Math.max(first, MAX_LIVE_RETRY_MS));
  return Math.min(Math.max(wait, pauseLeft(error)), MAX_TIMER_MS);
}

/** The wait before the next `refresh`, after `failures` in a row that ended with `error`. Infinity after a refusal. */
export function refreshDelay(period: number, failures = 0, error?: unknown): number {
  const isRefused = error instanceof RequestError && error.status >= 400 && !error.isTransient && error.status !== 404;
  return isRefused || isFinal(error) ? Infinity : backOff(period, failures, error);
}
