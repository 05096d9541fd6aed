import { invalid } from '../../core/scene-error.js';
import { TimeColumn } from '../../core/time/time-column.js';
import { writtenDates } from '../../core/time/written-date.js';
import { Point, Polyline } from '../../geometry/shapes/index.js';
import { fillHeights } from '../../geometry/shapes/vertices.js';
import type { Graphic } from '../../graphics/graphic.js';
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

/** The recent positions of one graphic, in order of time. */
export class LiveTrack {
  /** x, y, z; a missing height is NaN. */
  readonly #coords: number[] = [];
  readonly #times: number[] = [];

  /** Continues from the graphic's own track, if it is one. */
  constructor({ geographic, trackTimes }: Graphic) {
    if (!geographic || !trackTimes) return;
    this.#coords = Array.from(geographic.coords, (value, at) => (at % 3 < 2 || geographic.hasZ ? value : NaN));
    this.#times = Array.from(trackTimes);
  }

  /** A late position is put in its place, and one that is sent again replaces the first. */
  add(x: number, y: number, z: number, time: number): void {
    let index = this.#times.length;
    while (index && this.#times[index - 1] >= time) index--;
    const replaced = this.#times[index] === time ? 1 : 0;
    this.#times.splice(index, replaced, time);
    this.#coords.splice(index * 3, replaced * 3, x, y, z);
  }

  /** Forgets what is older than `history` before its latest position, or beyond `maxPoints`, and updates the graphic. */
  writeTo(graphic: Graphic, history: number, maxPoints: number): void {
    const times = this.#times;
    let dropped = Math.max(0, times.length - maxPoints);
    // Measured from the last but one, so that a single wrong time far in the future does not take all the rest.
    while (times[dropped] < times[times.length - 2] - history) dropped++;
    times.splice(0, dropped);
    this.#coords.splice(0, dropped * 3);
    const coords = new Float64Array(this.#coords);
    const options = { hasZ: fillHeights(coords) };
    const geometry = times.length > 1 ? Polyline.fromCoords(coords, options) : Point.fromCoords(coords, options);
    graphic.assign({ geometry, times });
  }
}
