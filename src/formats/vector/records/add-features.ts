import { quote } from '../../../core/scene-error.js';
import { TimeColumn } from '../../../core/time/time-column.js';
import { writtenDates } from '../../../core/time/written-date.js';
import type { Properties } from '../../../graphics/fields.js';
import type { ReadContext } from '../read-context.js';
import { Columns, joined } from '../table/columns.js';
import { readNumber } from '../table/number-column.js';
import { Tracks } from '../table/tracks.js';
import { setHeights } from './flat-geometry.js';
import type { GraphicRecord } from './records.js';

/** Features have many dates that are not their own, so only these names are taken unasked. */
const START_NAMES = /^(start|begin|(start|begin)_?time|time|timestamp|date_?time)$/i;
const END_NAMES = /^(end|end_?time)$/i;
const NAMED_FEATURES = 1000;

/** ISO 8601, or an epoch time of this century. */
const isPlainTime = (value: unknown): boolean =>
  typeof value === 'number' ? value >= 1e9 : typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value);

interface Fields {
  time: string[];
  end?: string;
  z?: string;
  track: string[];
}

function findFields(records: GraphicRecord[], context: ReadContext): Fields {
  const { timeField, zField, trackField } = context.settings;
  const head = records.slice(0, NAMED_FEATURES).map(({ properties }) => properties);
  const columns = new Columns([...new Set(head.flatMap((properties) => Object.keys(properties)))]);
  const named = (attribute: string, field?: string): string[] =>
    field ? columns.named(attribute, field).map((index) => columns.names[index]) : [];
  const usual = (pattern: RegExp): string[] =>
    columns.names
      .filter((name) => pattern.test(name) && isPlainTime(head.find((row) => row[name] != null)?.[name]))
      .slice(0, 1);
  // Lines are tracks already, whatever the attribute says.
  const track = records.some(({ geometry }) => geometry.type === 'Point') ? named('track-field', trackField) : [];
  let time = timeField ? named('time-field', timeField) : usual(START_NAMES);
  if (!timeField && track.length)
    time = columns
      .time(
        {},
        columns.names.map((name) => head[0][name]),
      )
      .map((index) => columns.names[index]);
  return { time, end: time.length ? usual(END_NAMES)[0] : undefined, z: named('z-field', zField)[0], track };
}

/**
 * Adds the features of GeoJSON, a shapefile and their like, applying the options that name properties.
 * `toRecord` gives null for a feature with no geometry, and throws at a bad one.
 */
export async function addFeatures<T>(
  features: readonly T[],
  toRecord: (feature: T, index: number) => GraphicRecord | null,
  context: ReadContext,
): Promise<void> {
  const records: GraphicRecord[] = [];
  const numbers: number[] = [];
  const where = (feature: T, index: number): string => {
    const id = (feature as { id?: unknown } | null)?.id;
    return `feature ${index + 1}${id == null ? '' : ` (id ${quote(id)})`}`;
  };
  const convert = (feature: T, index: number): void => {
    const record = toRecord(feature, index);
    if (!record) return context.warn(`${where(feature, index)} has no geometry`, 'features have no geometry');
    context.check(record.geometry);
    records.push(record);
    numbers.push(index + 1);
  };
  await context.each(features, where, convert, [0.3, 0.6]);
  context.places.conclude();
  if (!records.length) return;

  const { settings } = context;
  const fields = findFields(records, context);
  const [times, ends] = [fields.time.join(','), fields.end ?? ''].map(
    (name) => new TimeColumn(name, settings, writtenDates),
  );
  const at = (_: unknown, index: number): string => `feature ${numbers[index]}`;
  const observe = ({ properties }: GraphicRecord): void => {
    times.observe(joined(properties, fields.time, ' '));
    if (fields.end) ends.observe(properties[fields.end]);
  };
  if (fields.time.length) await context.each(records, at, observe, [0.6, 0.6]);

  const tracks = new Tracks<Properties>(context, (properties) => properties);
  const add = (record: GraphicRecord, index: number): void => {
    const { geometry, properties } = record;
    const z = fields.z ? readNumber(properties[fields.z], '.') : NaN;
    setHeights(geometry, z * (settings.metresPerZ ?? 1), settings.metresPerZ);
    const place = (): string => at(record, index);
    const isTimed = fields.time.length && !record.times && record.start === undefined;
    const time = isTimed ? times.read(joined(properties, fields.time, ' '), place) : (record.start ?? NaN);
    const key = fields.track.length ? String(joined(properties, fields.track, '-') ?? '') : '';
    if (key && geometry.type === 'Point') {
      const { coords, hasZ } = geometry;
      return tracks.add(key, coords[0], coords[1], hasZ ? coords[2] : NaN, time, properties);
    }
    if (isTimed && !Number.isNaN(time)) record.start = time;
    const end = isTimed && fields.end ? ends.read(properties[fields.end], place) : NaN;
    if (end >= time) record.end ??= end;
    context.addChecked(record);
  };
  await context.each(records, at, add, [0.6, 0.9]);
  times.report(context, !!(settings.timeField || fields.track.length));
  ends.report(context, false);
  await tracks.finish();
}
