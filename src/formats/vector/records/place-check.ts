import { SceneError } from '../../../core/scene-error.js';
import { shapesOf, type FlatGeometry } from './flat-geometry.js';

/** Rounding leaves the poles of many real files a little past 90°. */
const MAX_LATITUDE = 90.001;
const MAX_LONGITUDE = 540;

/** Tells a few bad positions from a whole file that is projected, or has latitude and longitude swapped. */
export class PlaceCheck {
  /** What to do about swapped coordinates. */
  swapAdvice = 'set swap-xy';
  #good = 0;
  #bad = 0;
  #projected = 0;
  #couldBeSwapped = true;
  #example = '';

  /** Why these cannot be a longitude and a latitude, if they cannot. */
  fault(x: number, y: number): string | undefined {
    const fault = this.#fault(x, y);
    if (!fault) this.#good++;
    return fault;
  }

  /** The same for a whole geometry, which counts as one. */
  geometryFault(geometry: FlatGeometry): string | undefined {
    for (const { coords } of shapesOf(geometry)) {
      for (let at = 0; at < coords.length; at += 3) {
        const fault = this.#fault(coords[at], coords[at + 1]);
        if (fault) return fault;
        if (Math.abs(coords[at + 1]) > 90) coords[at + 1] = Math.sign(coords[at + 1]) * 90;
      }
    }
    this.#good++;
  }

  /** Throws if the faults so far are a habit of the file, so that the positions which passed are wrong too. */
  conclude(): void {
    const total = this.#good + this.#bad;
    const most = this.#bad > this.#good;
    const share = `${this.#bad} of ${total} positions, such as ${this.#example},`;
    if (this.#couldBeSwapped && (most || this.#bad >= Math.max(2, total / 10))) {
      const message = `${share} have a latitude beyond ±90°: latitude and longitude look swapped; ${this.swapAdvice}`;
      throw new SceneError('ambiguous-data', message);
    }
    if (most && this.#projected) throw unreferenced(`${share} are too large for degrees`);
    this.#good = this.#bad = this.#projected = 0;
    this.#couldBeSwapped = true;
    this.#example = '';
  }

  #fault(x: number, y: number): string | undefined {
    if (Math.abs(x) > MAX_LATITUDE) this.#couldBeSwapped = false;
    if (Math.abs(y) <= MAX_LATITUDE && Math.abs(x) <= MAX_LONGITUDE) return;
    this.#bad++;
    this.#example ||= `${x} ${y}`;
    if (Math.abs(x) <= MAX_LATITUDE && Math.abs(y) <= 360) {
      return `latitude ${y} is beyond ±90° (if latitude and longitude are swapped, ${this.swapAdvice})`;
    }
    this.#couldBeSwapped = false;
    this.#projected++;
    return `${x} ${y} is not a longitude and a latitude`;
  }
}

/** The error for projected coordinates whose system is not named. */
export function unreferenced(evidence: string): SceneError {
  const advice = 'set spatial-reference to the code of their system, such as 27700';
  return new SceneError('spatial-reference', `${evidence}: they look projected, and no reference is named; ${advice}`);
}
