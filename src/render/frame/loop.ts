/** Something that the loop steps once for each time that it asks. */
export interface Stepper {
  step(now: number): void;
}

/** A hidden tab gets no animation frames; an urgent step runs after this long instead. */
const FALLBACK_MS = 120;

let waiting = new Set<Stepper>();
let frame = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function run(): void {
  cancelAnimationFrame(frame);
  clearTimeout(timer);
  frame = 0;
  timer = undefined;
  const steppers = waiting;
  const now = performance.now();
  waiting = new Set();
  for (const stepper of steppers) {
    try {
      stepper.step(now);
    } catch (error) {
      reportError(error); // the other views go on
    }
  }
}

/** Asks the page's one animation loop for a step. The loop sleeps when nobody asks. */
export function schedule(stepper: Stepper, urgent: boolean): void {
  waiting.add(stepper);
  // At once, so that a script's own animation frame, asked for after a change, comes after ours.
  frame ||= requestAnimationFrame(run);
  if (urgent) timer ??= setTimeout(run, FALLBACK_MS);
}

export function unschedule(stepper: Stepper): void {
  waiting.delete(stepper);
}
