import type { FlatShape } from './flat-geometry.js';
import type { Reading } from './reading.js';
import type { GraphicRecord } from './records.js';

/**
 * Makes a line a track. Vertices with no time (NaN) are dropped, and those of each part are put in order.
 * If the times cannot be the line's, it stays a plain line, with a warning that begins with `name`.
 */
export function setTimes(record: GraphicRecord, times: number[], name: string, reading: Reading): void {
  const line = record.geometry as FlatShape;
  const count = line.coords.length / 3;
  const refuse = (reason: string): void =>
    reading.warn(`${name} ${reason}, and is drawn with no times`, 'lines are drawn with no times');
  if (times.length !== count) return refuse(`has ${times.length} times for ${count} vertices`);
  if (times.every((time, vertex) => time >= (times[vertex - 1] ?? -Infinity))) {
    record.times = new Float64Array(times);
    return;
  }
  const starts = line.partStarts ?? [0];
  const parts = starts
    .map((start, part) => Array.from({ length: (starts[part + 1] ?? count) - start }, (_, offset) => start + offset))
    .map((vertices) => vertices.filter((vertex) => !Number.isNaN(times[vertex])).sort((a, b) => times[a] - times[b]))
    .filter(({ length }) => length)
    .sort((a, b) => times[a[0]] - times[b[0]]);
  const order = parts.flat();
  if (order.length < Math.max(2, count / 2))
    return refuse(`has a readable time for only ${order.length} of ${count} vertices`);
  if (order.some((vertex, at) => times[vertex] < times[order[at - 1]])) return refuse('has parts that overlap in time');
  if (order.length < count)
    reading.warn(
      `${name} has ${count - order.length} vertices with no time, which are skipped`,
      'lines have vertices with no time',
    );
  const { coords } = line;
  line.coords = Float64Array.from(
    { length: order.length * 3 },
    (_, at) => coords[order[Math.floor(at / 3)] * 3 + (at % 3)],
  );
  let next = 0;
  if (line.partStarts) line.partStarts = parts.map(({ length }) => (next += length) - length);
  record.times = Float64Array.from(order, (vertex) => times[vertex]);
}
