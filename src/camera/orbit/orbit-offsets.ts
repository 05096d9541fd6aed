import { clamp } from '../../core/angles.js';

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
export function limitOffset(axis: OrbitAxis, value: number, limits: OrbitLimits, moving = false): number {
  const [min, max] = limits[axis];
  return axis === 'heading' && (!moving || max - min >= 360)
    ? normalizeHeading(value, min, max)
    : clamp(value, min, max);
}
