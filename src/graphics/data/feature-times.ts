import { listOf, objectOf, type Json } from '../../core/json-value.js';
import { SceneError } from '../../core/scene-error.js';
import { parseTime } from '../../core/time/parse-time.js';
import { isPlainMs, TimeColumn, type TimeSettings, type WrittenDateReader } from '../../core/time/time-column.js';
import { timeLine, type LineVertices, type Warn } from './timed-line.js';

/** What reading a GeoJSON feature depends on, whether it comes from a file, an object or a feed. */
export interface FeatureContext {
  settings: TimeSettings;
  writtenDates?: WrittenDateReader;
  warn: Warn;
}

/** A feature's span: its own `start` and `end`, else JSON-FG's `time`, else the `when` of GeoJSON-T. */
export function featureSpan(feature: Json, name: string, context: FeatureContext): { start?: number; end?: number } {
  const { interval, timestamp, date } = objectOf(feature.time);
  const when = objectOf(feature.when);
  const stated = {
    start: listOf(interval)[0] ?? timestamp ?? date ?? when.start,
    end: listOf(interval)[1] ?? when.end,
  };
  const span: { start?: number; end?: number } = {};
  for (const edge of ['start', 'end'] as const) {
    const value = feature[edge] ?? stated[edge];
    try {
      if (value != null && value !== '..') span[edge] = parseTime(value);
    } catch (cause) {
      const error = SceneError.from(cause, 'invalid-value', edge);
      if (feature[edge] != null) throw error;
      context.warn(`${name} is drawn with no ${error.message}`, 'features have a time that cannot be read');
    }
  }
  return span;
}

/** The list among a line's properties that holds the times of its vertices, wherever the common tools put it. */
export function findTimesProperty(properties: Json, line: LineVertices): [holder: Json, key: string] | undefined {
  const nested = objectOf(properties.coordinateProperties);
  if (Array.isArray(properties.coordTimes)) return [properties, 'coordTimes'];
  if (Array.isArray(nested.times)) return [nested, 'times'];
  // These names have other uses, so they count only with one value for each vertex.
  const key = ['times', 'timestamps', 'time'].find((name) => {
    const list = properties[name];
    return Array.isArray(list) && flat(list).length * 3 === line.coords.length;
  });
  return key ? [properties, key] : undefined;
}

const flat = (list: unknown[]): unknown[] => (Array.isArray(list[0]) ? list.flat() : list);

/**
 * The times of a line's vertices, from the feature's own `times`, its properties or a fourth coordinate.
 * `line` is given new arrays if its vertices are not in order of time.
 */
export function vertexTimes(
  feature: Json,
  line: LineVertices,
  name: string,
  context: FeatureContext,
): Float64Array | undefined {
  const { settings } = context;
  const [holder, key] =
    feature.times == null ? (findTimesProperty(objectOf(feature.properties), line) ?? []) : [feature, 'times'];
  // A smaller fourth coordinate is a measure, such as a distance along the line.
  const fourths = line.measures && line.measures[0] >= 1e9 ? line.measures : undefined;
  const cells = key ? flat(listOf(holder![key])) : fourths && Array.from(fourths, (time) => time || null);
  if (!cells) return undefined;
  // A graphic's own `times` are always in milliseconds.
  const timeUnit = settings.timeUnit ?? (holder === feature ? 'ms' : undefined);
  if ((timeUnit ?? 'ms') === 'ms' && cells.every(isPlainMs)) return timeLine(line, cells, name, context);
  const column = new TimeColumn(key ?? 'times', { ...settings, timeUnit }, context.writtenDates);
  for (const cell of cells) column.observe(cell);
  const where = (): string => name;
  const times = cells.map((cell) => column.read(cell, where));
  const ordered = timeLine(line, times, name, context);
  column.report(context, false);
  return ordered;
}
