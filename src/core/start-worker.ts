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

/** Lets the page handle input and draw. Unlike a timer, it is not throttled in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
