import { invalid } from '../../core/scene-error.js';

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(zone: string): Intl.DateTimeFormat {
  const two = '2-digit';
  const timeZone = zone === 'local' ? undefined : zone;
  const parts = { year: 'numeric', month: two, day: two, hour: two, minute: two, second: two } as const;
  if (!formats.has(zone))
    formats.set(zone, new Intl.DateTimeFormat('en', { ...parts, hourCycle: 'h23', timeZone, timeZoneName: 'short' }));
  return formats.get(zone)!;
}

/** `UTC`, `local`, or a name such as `Europe/Zurich`. */
export function parseTimeZone(value: unknown): string {
  const name = String(value).trim();
  try {
    return /^local$/i.test(name) ? 'local' : formatFor(name).resolvedOptions().timeZone;
  } catch {
    throw invalid(value, 'a time zone (UTC, local, or a name such as Europe/Zurich)');
  }
}

/** Year first and 24 hours, which reads the same in every country. */
export function formatTime(time: number, zone: string): string {
  const parts = Object.fromEntries(
    formatFor(zone)
      .formatToParts(time)
      .map(({ type, value }) => [type, value]),
  );
  return `${parts.year}-${parts.month}-${parts.day} ${parts.hour}:${parts.minute}:${parts.second} ${parts.timeZoneName}`;
}
