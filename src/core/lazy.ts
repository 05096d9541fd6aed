import { SceneError } from './scene-error.js';

/** The address in a failed import's message. Browsers remember such a failure for as long as the page lives. */
const FAILED_URL = /dynamically imported module:? (\S+)/;

/**
 * Wraps `() => import(...)` so that it loads once, fails with a SceneError that names `what`,
 * and is tried afresh by the next call after a failure.
 */
export function lazy<T>(what: string, load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  let failures = 0;

  async function attempt(): Promise<T> {
    try {
      return await load();
    } catch (error) {
      const url = FAILED_URL.exec(String(error))?.[1];
      if (!url || !failures) throw error;
      return (await import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}?retry=${failures}`)) as T;
    }
  }

  return () =>
    (loading ??= attempt().catch((cause: unknown) => {
      loading = undefined;
      failures++;
      throw SceneError.from(cause, 'load-failed', `the code for ${what} did not load`);
    }));
}
