import type { Vec3 } from '../../../core/ellipsoid.js';
import { length, subtract } from '../../../core/vec3.js';
import type { Keyframes } from '../../../orbits/ephemeris/keyframes.js';

/** Metres a millisecond that nothing in orbit exceeds. */
const TOP_SPEED = 11.2;
/** How far the eye and a satellite may close in before the shortlist is drawn up again. */
const MARGIN = 700_000;
const place: Vec3 = [0, 0, 0];

/** Finds the satellites near the eye, looking through all of them only now and then. */
export class Nearby {
  #shortlist: number[] = [];
  #eye: Vec3 = [0, 0, 0];
  #time = NaN;
  #radius = 0;

  /** `eye` is in the inertial frame. */
  collect(keyframes: Keyframes, time: number, eye: Vec3, radius: number, found: Set<number>): void {
    const within = (index: number, limit: number): boolean =>
      keyframes.position(index, place) &&
      (place[0] - eye[0]) ** 2 + (place[1] - eye[1]) ** 2 + (place[2] - eye[2]) ** 2 < limit * limit;
    const closedIn = length(subtract(eye, this.#eye)) + TOP_SPEED * Math.abs(time - this.#time) + radius - this.#radius;
    if (!(closedIn < MARGIN)) {
      const { before, after } = keyframes;
      const nearer = time - before.time < after.time - time ? before : after;
      const reach = radius + MARGIN + TOP_SPEED * Math.abs(time - nearer.time);
      this.#shortlist = statesWithin(nearer.states, eye, reach).filter((index) => within(index, radius + MARGIN));
      this.#eye = [...eye];
      this.#time = time;
      this.#radius = radius;
    }
    for (const index of this.#shortlist) if (within(index, radius)) found.add(index);
  }
}

function statesWithin(states: Float32Array, [x, y, z]: Vec3, reach: number): number[] {
  const found: number[] = [];
  for (let at = 0; at < states.length; at += 6) {
    const dx = states[at] - x;
    const dy = states[at + 1] - y;
    const dz = states[at + 2] - z;
    if (dx * dx + dy * dy + dz * dz < reach * reach) found.push(at / 6);
  }
  return found;
}
