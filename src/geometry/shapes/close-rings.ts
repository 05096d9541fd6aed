import type { SegmentCurve } from './curve.js';
import { Vertices } from './vertices.js';

/** The same vertices if every ring ends where it began, else a copy in which each does. */
export function closeRings(vertices: Vertices): Vertices {
  const { coords, options } = vertices;
  const count = coords.length / 3;
  const starts = count ? Array.from(options.partStarts ?? [0]) : [];
  const open = starts.map((start, part) => {
    const last = ((starts[part + 1] ?? count) - 1) * 3;
    return coords[start * 3] !== coords[last] || coords[start * 3 + 1] !== coords[last + 1];
  });
  const added = open.filter(Boolean).length;
  if (!added) return vertices;
  const closed = new Float64Array((count + added) * 3);
  const measures = options.measures && new Float64Array(count + added);
  const curves = new Map<number, SegmentCurve>();
  let next = 0;
  const copy = (vertex: number): void => {
    for (let axis = 0; axis < 3; axis++) closed[next * 3 + axis] = coords[vertex * 3 + axis];
    if (measures) measures[next] = options.measures![vertex];
    const curve = options.curves?.get(vertex);
    if (curve) curves.set(next, curve);
    next++;
  };
  const partStarts = starts.map((start, part) => {
    const first = next;
    for (let vertex = start; vertex < (starts[part + 1] ?? count); vertex++) copy(vertex);
    if (open[part]) copy(start);
    return first;
  });
  return new Vertices(closed, { ...options, partStarts, measures, curves });
}
