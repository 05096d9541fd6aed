import { quote } from '../../../core/scene-error.js';
import { fillHeights } from '../../../geometry/shapes/vertices.js';
import type { Properties } from '../../../graphics/fields.js';
import type { ReadContext } from '../read-context.js';
import type { FlatShape } from '../records/flat-geometry.js';
import type { GraphicRecord } from '../records/records.js';

interface Track<Row> {
  key: string;
  /** x, y, z, time. */
  samples: number[];
  /** The row of each sample, kept only while it might become the first of a part. */
  rows: Row[];
  earliest: number;
}

/** Gathers rows, in any order, into tracks. Each has the properties of its earliest row. */
export class Tracks<Row> {
  readonly #context: ReadContext;
  readonly #properties: (row: Row) => Properties;
  readonly #tracks = new Map<string, Track<Row>>();
  #latest?: Track<Row>;

  constructor(context: ReadContext, properties: (row: Row) => Properties) {
    this.#context = context;
    this.#properties = properties;
  }

  /** `z` and `time` may be NaN. */
  add(key: string, x: number, y: number, z: number, time: number, row: Row): void {
    let track = this.#latest?.key === key ? this.#latest : this.#tracks.get(key);
    if (!track) this.#tracks.set(key, (track = { key, samples: [], rows: [], earliest: Infinity }));
    this.#latest = track;
    track.samples.push(x, y, z, time);
    if (this.#context.settings.trackGap) track.rows.push(row);
    else if (time < track.earliest || !track.rows.length) track.rows[0] = row;
    if (time < track.earliest) track.earliest = time;
  }

  async finish(): Promise<void> {
    const context = this.#context;
    const where = ({ key }: Track<Row>): string => `track ${quote(key)}`;
    await context.each([...this.#tracks.values()], where, (track) => this.#addParts(track), [0.9, 1]);
  }

  #addParts(track: Track<Row>): void {
    const { key, samples } = track;
    const timeOf = (sample: number): number => samples[sample * 4 + 3];
    const all = Array.from({ length: samples.length / 4 }, (_, sample) => sample);
    const timed = all.filter((sample) => !Number.isNaN(timeOf(sample))).sort((a, b) => timeOf(a) - timeOf(b));
    if (!timed.length) return this.#context.addChecked(this.#record(track, key, all, false));
    if (timed.length < all.length) {
      const message = `track ${quote(key)} has ${all.length - timed.length} rows with no time, which are skipped`;
      this.#context.warn(message, 'tracks have rows with no time');
    }
    const gap = this.#context.settings.trackGap ?? Infinity;
    for (let start = 0, end = 1, part = 1; start < timed.length; end++) {
      if (end < timed.length && timeOf(timed[end]) - timeOf(timed[end - 1]) <= gap) continue;
      this.#context.addChecked(this.#record(track, part > 1 ? `${key}:${part}` : key, timed.slice(start, end), true));
      start = end;
      part++;
    }
  }

  #record({ samples, rows }: Track<Row>, id: string, order: number[], timed: boolean): GraphicRecord {
    const coords = new Float64Array(order.length * 3);
    const times = new Float64Array(order.length);
    order.forEach((sample, vertex) => {
      for (let axis = 0; axis < 3; axis++) coords[vertex * 3 + axis] = samples[sample * 4 + axis];
      times[vertex] = samples[sample * 4 + 3];
    });
    const geometry: FlatShape = { type: order.length > 1 ? 'LineString' : 'Point', coords, hasZ: fillHeights(coords) };
    const record: GraphicRecord = { id, geometry, properties: this.#properties(rows[order[0]] ?? rows[0]) };
    if (timed && order.length > 1) record.times = times;
    else if (timed) record.start = record.end = times[0];
    return record;
  }
}
