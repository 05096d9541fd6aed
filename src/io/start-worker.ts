/** False in Node, where a worker's source need not be loaded. */
export const hasWorkers = (): boolean => typeof Worker !== 'undefined';

/**
 * Starts a worker from its source text, since one cannot be started from another origin's URL.
 * Gives null where that is refused at once. A content security policy may also refuse later, by an `error` event.
 */
export function startWorker(source: string, name: string): Worker | null {
  let url = '';
  try {
    url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    return new Worker(url, { name });
  } catch {
    return null;
  } finally {
    URL.revokeObjectURL(url);
  }
}
