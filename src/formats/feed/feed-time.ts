import { invalid } from '../../core/scene-error.js';
import type { Settings } from '../read-options.js';
import { TimeColumn } from '../table/time-column.js';

/** The time of a live position, in any spelling that a table takes. Small numbers are milliseconds. */
export function parseFeedTime(value: unknown, settings: Settings): number {
  const isSmall = typeof value === 'number' && Math.abs(value) < 1e9;
  const column = new TimeColumn('time', isSmall ? { timeUnit: settings.timeUnit ?? 'ms' } : settings);
  column.observe(value);
  const time = column.read(value, () => '');
  if (Number.isNaN(time)) throw invalid(value, 'a time (ISO 8601, or epoch seconds or milliseconds)');
  return time;
}
