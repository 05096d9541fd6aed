/**
 * Long work runs in slices, so that the page can handle input and draw. All jobs on a thread share one budget and
 * take turns, so many jobs hold up a frame no longer than one does.
 */
const SLICE_MS = 10;

/** Long work that yields often, so that a worker can run it at one go and the main thread in slices. */
export type Steps<T> = Generator<void, T, void>;

const waiting: (() => void)[] = [];
let sliceEnd: number | undefined;
let isTurnPosted = false;

/** Queues a task that ends this slice and resumes one job. Unlike a timer, it is not throttled in a hidden tab. */
function postTurn(): void {
  if (isTurnPosted) return;
  isTurnPosted = true;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    isTurnPosted = false;
    sliceEnd = undefined;
    waiting.shift()?.();
    if (waiting.length) postTurn();
  };
  port2.postMessage(null);
}

/** Whether the budget is spent. The first call in a task starts the slice, so short work never has to wait. */
export function isSliceOver(): boolean {
  const now = performance.now();
  sliceEnd ??= now + SLICE_MS;
  postTurn();
  return now > sliceEnd;
}

/** Resolves in a later task with a fresh budget, after the jobs that were already waiting. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    postTurn();
  });
}

export function runAtOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs the work without holding up the page. Rejects with the signal's reason once it is aborted. */
export async function runInSlices<T>(steps: Steps<T>, signal?: AbortSignal): Promise<T> {
  for (;;) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
    if (isSliceOver()) await nextTask();
  }
}
