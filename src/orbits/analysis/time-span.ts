import { SceneError } from '../../core/scene-error.js';
import { parseTime, type TimeInput } from '../../core/time/parse-time.js';
import { DAY_MS } from '../../core/units.js';

export interface TimeSpan {
  start: TimeInput;
  end: TimeInput;
}

/** @internal The span in epoch milliseconds. Throws if it runs backward or is longer than `what` allows. */
export function parseTimeSpan(span: TimeSpan, what: string, maxDays: number): [start: number, end: number] {
  if (span?.start == null || span.end == null)
    throw new SceneError('invalid-value', `${what} needs a start and an end`);
  const start = parseTime(span.start);
  const end = parseTime(span.end);
  if (end < start) throw new SceneError('invalid-value', `the end given to ${what} is before the start`);
  if (end - start <= maxDays * DAY_MS) return [start, end];
  throw new SceneError(
    'limit-exceeded',
    `${what} spans at most ${maxDays} days, not ${Math.ceil((end - start) / DAY_MS)}`,
  );
}
