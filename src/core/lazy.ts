import { hasMovedModules, importAgain } from './import-again.js';
import { SceneError } from './scene-error.js';

/** Gives a module, and once that has come, has it at hand as `loaded`. */
export type Lazy<T> = (() => Promise<T>) & { loaded?: T };

/**
 * Wraps `() => import(...)` so that it loads once, fails with a SceneError that names `what`,
 * and is tried afresh by the next call after a failure.
 */
export function lazy<T>(what: string, load: () => Promise<T>): Lazy<T> {
  let loading: Promise<T> | undefined;
  let hasFailed = false;

  async function attempt(): Promise<T> {
    try {
      return await load();
    } catch (error) {
      if (!hasFailed && !hasMovedModules()) throw error;
      return importAgain(load, error);
    }
  }

  function fail(cause: unknown): never {
    loading = undefined;
    hasFailed = true;
    throw SceneError.from(cause, 'load-failed', `the code for ${what} did not load`);
  }

  const get: Lazy<T> = () => (loading ??= attempt().then((module) => (get.loaded = module), fail));
  return get;
}
