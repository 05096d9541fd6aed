import { clamp, wrap180 } from '../../core/angles.js';
import { DEGREES_PER_PIXEL, RESET_MS, type Navigation, type ScreenPoint } from '../navigation.js';
import type { Rig } from '../rig.js';
import { ORBIT_AXES, type OrbitAxis, type OrbitOffsets, type OrbitState } from './orbit-state.js';

/** The user's range of distances, where the page sets no narrower one. */
const NEAREST = 1;
const FURTHEST = 2e9;

/** Input under an orbit: it changes the offsets that are not locked, and never the target. */
export class OrbitNavigation implements Navigation {
  readonly #rig: Rig;
  readonly #state: OrbitState;

  constructor(rig: Rig, state: OrbitState) {
    this.#rig = rig;
    this.#state = state;
  }

  pan(from: ScreenPoint, to: ScreenPoint): void {
    this.rotate((to.x - from.x) * DEGREES_PER_PIXEL);
    this.tilt((from.y - to.y) * DEGREES_PER_PIXEL);
  }

  zoom(factor: number): void {
    const { distance } = this.#state.offsets;
    this.#go('distance', clamp(distance / factor, Math.min(NEAREST, distance), Math.max(FURTHEST, distance)));
  }

  rotate(degrees: number): void {
    this.#go('heading', this.#state.offsets.heading + degrees);
  }

  turn(degrees: number): void {
    this.rotate(degrees);
  }

  tilt(degrees: number): void {
    this.#go('pitch', this.#state.offsets.pitch + degrees);
  }

  elevate(factor: number): void {
    this.zoom(1 / factor);
  }

  reset(what: 'heading' | 'pitch' | 'view'): void {
    const state = this.#state;
    const deltas: Partial<OrbitOffsets> = {};
    for (const axis of what === 'view' ? ORBIT_AXES : [what]) {
      if (!state.lock.includes(axis)) deltas[axis] = (what === 'view' ? state.home[axis] : 0) - state.offsets[axis];
    }
    const [min, max] = state.limits.heading;
    if (deltas.heading && max - min >= 360) deltas.heading = wrap180(deltas.heading);
    void state.move(this.#rig, deltas, { duration: RESET_MS });
  }

  #go(axis: OrbitAxis, value: number): void {
    if (!this.#state.lock.includes(axis) && this.#state.moveTo(axis, value)) this.#rig.navigated();
  }
}
