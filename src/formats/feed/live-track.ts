import { Point, Polyline } from '../../geometry/shapes/index.js';
import { fillHeights } from '../../geometry/shapes/vertices.js';
import type { Graphic } from '../../graphics/graphic.js';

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
