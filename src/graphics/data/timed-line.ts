/** The vertices of a line: x, y, z triples, the first vertex of each part, and any fourth coordinates. */
export interface LineVertices {
  coords: Float64Array | number[];
  partStarts?: readonly number[];
  measures?: Float64Array | null;
}

/** `kind` is a plural that reads well after a count, for when many records share the fault. */
export type Warn = (message: string, kind?: string) => void;

/**
 * Gives the times that make a line a track. Vertices with no time (NaN) are dropped, and those of each part are put in order.
 * If the times cannot be the line's, it gives none, with a warning that begins with `name`.
 */
export function timeLine(
  line: LineVertices,
  times: number[],
  name: string,
  log: { warn: Warn },
): Float64Array | undefined {
  const count = line.coords.length / 3;
  const refuse = (reason: string): undefined => {
    log.warn(`${name} ${reason}, and is drawn with no times`, 'lines are drawn with no times');
  };
  if (times.length !== count) return refuse(`has ${times.length} times for ${count} vertices`);
  if (times.every((time, vertex) => time >= times[vertex && vertex - 1])) return new Float64Array(times);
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
    log.warn(
      `${name} has ${count - order.length} vertices with no time, which are skipped`,
      'lines have vertices with no time',
    );
  const { coords, measures } = line;
  if (measures) line.measures = Float64Array.from(order, (vertex) => measures[vertex]);
  line.coords = Float64Array.from(
    { length: order.length * 3 },
    (_, at) => coords[order[Math.floor(at / 3)] * 3 + (at % 3)],
  );
  let next = 0;
  if (line.partStarts) line.partStarts = parts.map(({ length }) => (next += length) - length);
  return Float64Array.from(order, (vertex) => times[vertex]);
}
