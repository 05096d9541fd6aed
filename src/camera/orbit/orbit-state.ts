import { RAD, clamp } from '../../core/angles.js';
import { ecefOf, type Vec3 } from '../../core/ellipsoid.js';
import { SceneError } from '../../core/scene-error.js';
import { type Vector, along, length, subtract } from '../../core/vec3.js';
import { type Angles, horizonAt, toLocal } from '../pose.js';
import type { Rig, TransitionOptions } from '../rig.js';

export const ORBIT_AXES = ['distance', 'heading', 'pitch'] as const;
export type OrbitAxis = (typeof ORBIT_AXES)[number];
/** Where a camera stands from its target: metres, degrees clockwise from behind it, and degrees down from above it. */
export type OrbitOffsets = Record<OrbitAxis, number>;
export type OrbitLimits = Record<OrbitAxis, readonly [min: number, max: number]>;

/** A heading outside its limits comes inside by whole turns. If none brings it there, it is the limit it passed. */
export function normalizeHeading(heading: number, min: number, max: number): number {
  if (heading < min) {
    const raised = heading + 360 * (Math.floor((min - heading) / 360) + 1);
    return raised < max ? raised : min;
  }
  if (heading <= max) return heading;
  const lowered = heading - 360 * (Math.floor((heading - max) / 360) + 1);
  return lowered > min ? lowered : max;
}

/** Brings an offset within its limits. One reached by `moving` stops at a limit, and does not leap the gap. */
function limitOffset(axis: OrbitAxis, value: number, limits: OrbitLimits, moving = false): number {
  const [min, max] = limits[axis];
  return axis === 'heading' && (!moving || max - min >= 360)
    ? normalizeHeading(value, min, max)
    : clamp(value, min, max);
}

export const DEFAULT_OFFSETS: Readonly<OrbitOffsets> = { distance: 10_000, heading: 0, pitch: 45 };
export const FOLLOWED_ANGLES = ['heading', 'pitch', 'roll'] as const;
/** A move that would reach the target, or pass it, stops this far from it. */
const LEAST_DISTANCE = 0.001;

/** The offsets that put a camera at `from`, about a target at `to` that faces north. */
export function offsetsBetween(from: Vector, to: Vector): OrbitOffsets {
  const [east, north, up] = toLocal(horizonAt(to), ecefOf(from));
  const [level, distance] = [Math.hypot(east, north), length([east, north, up])];
  if (distance < LEAST_DISTANCE)
    throw new SceneError('invalid-value', 'the camera cannot be at its target: the distance is zero');
  return { distance, heading: level < 1e-6 ? 0 : Math.atan2(-east, -north) / RAD, pitch: Math.atan2(level, up) / RAD };
}

/** The values of an orbit, apart from its target. They can be read and set before there is a view. */
export class OrbitState {
  limits: OrbitLimits = { distance: [0, Infinity], heading: [-180, 180], pitch: [0, 180] };
  /** The offsets as the page last set them. */
  readonly home: OrbitOffsets = { ...DEFAULT_OFFSETS };
  /** From the target to the point looked at: metres to its right, ahead of it and above it. */
  targetOffset: Vec3 = [0, 0, 0];
  verticalScreenFactor = 0.5;
  follow: readonly (keyof Angles)[] = FOLLOWED_ANGLES;
  lock: readonly OrbitAxis[] = [];

  /** Limited only when read, so that an offset may be set before the limits that allow it. */
  #asked: OrbitOffsets = { ...DEFAULT_OFFSETS };

  get offsets(): OrbitOffsets {
    const limited = (axis: OrbitAxis) => limitOffset(axis, this.#asked[axis], this.limits);
    return { distance: limited('distance'), heading: limited('heading'), pitch: limited('pitch') };
  }

  set(axis: OrbitAxis, value: number): void {
    this.#asked[axis] = this.home[axis] = value;
  }

  /** Makes the limited offsets the real ones: widening a limit later does not move the camera. */
  commit(): void {
    this.#asked = this.offsets;
  }

  /** Moves one offset as far toward `value` as its limits allow. True if it changed. */
  moveTo(axis: OrbitAxis, value: number): boolean {
    const before = this.offsets[axis];
    return (this.#asked[axis] = limitOffset(axis, value, this.limits, true)) !== before;
  }

  /** Adds to the offsets over time. The heading's delta is not wrapped, so 720 goes round twice. */
  move(rig: Rig, deltas: Partial<OrbitOffsets>, options: TransitionOptions): Promise<boolean> {
    const from = this.offsets;
    const moves = ORBIT_AXES.filter((axis) => deltas[axis]).map((axis) => {
      const start = from[axis];
      const [min, max] = this.limits[axis];
      const wanted = Math.max(axis === 'distance' ? LEAST_DISTANCE : -Infinity, start + deltas[axis]!);
      const end = axis === 'heading' && max - min >= 360 ? wanted : limitOffset(axis, wanted, this.limits, true);
      // Equal ratios of distance look like an even speed.
      const between = (t: number) => (axis === 'distance' ? start * (end / start) ** t : start + (end - start) * t);
      return (t: number) => this.moveTo(axis, t < 1 ? between(t) : end);
    });
    return rig.transition('orbit', (t) => moves.forEach((move) => move(t)), options);
  }

  moveTargetOffset(rig: Rig, to: Vec3, options: TransitionOptions): Promise<boolean> {
    const from = this.targetOffset;
    const apply = (t: number) => void (this.targetOffset = t < 1 ? along(from, subtract(to, from), t) : to);
    return rig.transition('target offset', apply, options);
  }
}
