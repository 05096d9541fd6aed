import type { SpatialReference } from '../crs/spatial-reference.js';

export interface XY {
  x: number;
  y: number;
}

/** `z` and `m` are NaN where they are not known. */
export interface Vertex extends XY {
  z: number;
  m: number;
}

export type Path = Vertex[];

/** What a result takes over from its input. */
export interface Traits {
  spatialReference: SpatialReference | null;
  hasZ: boolean;
  hasM: boolean;
}

/**
 * The form in which the engine works on a geometry. A point is a path of one vertex. Rings are closed, do not cross,
 * and have the inside on their left.
 */
export interface Figure extends Traits {
  dimension: number;
  paths: Path[];
}

export function vertex(x: number, y: number, z = NaN, m = NaN): Vertex {
  return { x, y, z, m };
}

function mix(from: number, to: number, t: number): number {
  return t === 0 ? from : t === 1 ? to : from + t * (to - from);
}

/** The vertex a share `t` of the way from `a` to `b`, or one at `place` with the z and m found there. */
export function between(a: Vertex, b: Vertex, t: number, place?: XY): Vertex {
  return vertex(place?.x ?? mix(a.x, b.x, t), place?.y ?? mix(a.y, b.y, t), mix(a.z, b.z, t), mix(a.m, b.m, t));
}

export function samePlace(a: XY, b: XY): boolean {
  return a.x === b.x && a.y === b.y;
}

export function reversed<T>(path: readonly T[]): T[] {
  return path.slice().reverse();
}

export function withoutRepeats<T extends XY>(path: readonly T[]): T[] {
  return path.filter((point, i) => !i || !samePlace(point, path[i - 1]));
}

export function flatTraits(spatialReference: SpatialReference | null): Traits {
  return { spatialReference, hasZ: false, hasM: false };
}
