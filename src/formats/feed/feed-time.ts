import { invalid } from '../../core/scene-error.js';
import { TimeColumn } from '../../core/time/time-column.js';
import { writtenDates } from '../../core/time/written-date.js';
import type { Settings } from '../vector/read-options.js';

/** The time of a live position, in any spelling that a table takes. Small numbers are milliseconds. */
export function parseFeedTime(value: unknown, settings: Settings): number {
  // One number alone can look like a date and an hour: 1801011200 is in 2027, and not in 1801.
  const timeUnit = settings.timeUnit ?? (Number(value) >= 1e9 && Number(value) < 2e9 ? 's' : undefined);
  const column = new TimeColumn('time', { ...settings, timeUnit, smallAreMs: true }, writtenDates);
  column.observe(value);
  const time = column.read(value, () => '');
  if (Number.isNaN(time)) throw invalid(value, 'a time (ISO 8601, or epoch seconds or milliseconds)');
  return time;
}
