import { SceneError, quote } from '../../core/scene-error.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import type { SegmentCurve } from './curve.js';

/** What goes with a flat array of coordinates. */
export interface CoordsOptions {
  /** The index of the vertex where each part begins. By default there is one part. */
  partStarts?: ArrayLike<number>;
  hasZ?: boolean;
  /** One for each vertex; NaN where it has none. */
  measures?: Float64Array | null;
  /** WGS 84 by default. */
  spatialReference?: SpatialReference | null;
  /** Curves, by the index of the vertex at which they end. */
  curves?: ReadonlyMap<number, SegmentCurve> | null;
  /** Part indexes of a polygon as `[outer, ...holes][]`. By default they follow from how the rings nest. */
  ringGroups?: readonly (readonly number[])[] | null;
  /** False if `ringGroups` only passes on what nesting found. */
  statesGroups?: boolean;
  /** Write a single part as a MultiLineString or MultiPolygon, as it was read. */
  multi?: boolean;
}

/** Coordinates on their way into a shape. Constructors adopt these arrays as they are. */
export class Vertices {
  constructor(
    readonly coords: Float64Array,
    readonly options: CoordsOptions = {},
  ) {}
}

/** Stands in a list of positions for a vertex that is reached along a curve. */
export class CurveTo {
  constructor(
    readonly end: unknown,
    readonly curve: SegmentCurve,
  ) {}
}

/** Which numbers follow x and y in a position. Left open, the third is z and the fourth m. */
export interface OrdinateLayout {
  hasZ?: boolean;
  hasM?: boolean;
  /** A missing height is taken from its neighbours, and not as 0. */
  fillsHeights?: boolean;
}

export function invalidGeometry(value: unknown, expected: string): SceneError {
  return new SceneError('invalid-geometry', `${quote(value)} is not ${expected}`);
}

export function checkList(value: unknown, expected: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw invalidGeometry(value, expected);
}

/** A finite number, which some exporters put in quotes. `position` is what an error shows. */
export function readOrdinate(value: unknown, position: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (Number.isFinite(number)) return number as number;
  const shown = value === undefined ? 'a coordinate is missing' : `${quote(value)} is not a finite number`;
  throw new SceneError('invalid-geometry', `${quote(position)} is not a position: ${shown}`);
}

/** As `readOrdinate`, for a z or m, which may be absent. */
export function readOptional(value: unknown, position: unknown): number | undefined {
  const absent = typeof value === 'number' ? Number.isNaN(value) : value == null || value === 'NaN';
  return absent ? undefined : readOrdinate(value, position);
}

/** The x, y, z and m of a position written with named fields. */
export function namedOrdinates(value: unknown): unknown[] {
  if (!value || typeof value !== 'object') throw invalidGeometry(value, 'a position such as [x, y]');
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  const at = value as Record<string, unknown>;
  return [at.x ?? at.lon ?? at.lng ?? at.longitude, at.y ?? at.lat ?? at.latitude, at.z ?? at.height, at.m];
}

/** Gives each missing (NaN) height the value between its neighbours. False if there is no height at all. */
export function fillHeights(coords: Float64Array | number[]): boolean {
  let known = -1;
  for (let at = 2; at < coords.length; at += 3) {
    if (Number.isNaN(coords[at])) continue;
    for (let gap = known < 0 ? 2 : known + 3; gap < at; gap += 3) {
      coords[gap] =
        known < 0 ? coords[at] : coords[known] + ((coords[at] - coords[known]) * (gap - known)) / (at - known);
    }
    known = at;
  }
  for (let at = known < 0 ? 2 : known + 3; at < coords.length; at += 3) coords[at] = known < 0 ? 0 : coords[known];
  return known >= 0;
}

/** Checks lists of positions and copies them into flat arrays. Empty lists are left out. */
export function packVertices(parts: readonly unknown[], options: CoordsOptions, layout: OrdinateLayout = {}): Vertices {
  let count = 0;
  for (const part of parts) count += checkList(part, 'a list of positions').length;
  const coords = new Float64Array(count * 3);
  const partStarts: number[] = [];
  const thirdIsM = layout.hasM && !layout.hasZ;
  let hasZ = !!layout.hasZ;
  let measures = layout.hasM ? new Float64Array(count).fill(NaN) : null;
  let curves: Map<number, SegmentCurve> | undefined;
  let vertex = 0;
  for (const part of parts as unknown[][]) {
    if (part.length) partStarts.push(vertex);
    for (let i = 0; i < part.length; i++, vertex++) {
      let position = part[i];
      if (!Array.isArray(position) && position instanceof CurveTo) {
        if (!i) throw new SceneError('invalid-geometry', 'a part must begin with a position, not with a curve');
        (curves ??= new Map()).set(vertex, position.curve);
        position = position.end;
      }
      const values = Array.isArray(position) ? position : namedOrdinates(position);
      coords[vertex * 3] = readOrdinate(values[0], position);
      coords[vertex * 3 + 1] = readOrdinate(values[1], position);
      if (layout.fillsHeights) coords[vertex * 3 + 2] = NaN;
      if (values.length < 3) continue;
      const shifted = thirdIsM && values.length === 3;
      const z = shifted ? undefined : readOptional(values[2], position);
      const m = shifted || values.length > 3 ? readOptional(values[shifted ? 2 : 3], position) : undefined;
      if (z !== undefined) {
        coords[vertex * 3 + 2] = z;
        hasZ = true;
      }
      if (m !== undefined) (measures ??= new Float64Array(count).fill(NaN))[vertex] = m;
    }
  }
  if (layout.fillsHeights) fillHeights(coords);
  const { spatialReference, ringGroups, multi } = options;
  return new Vertices(coords, { partStarts, hasZ, measures, curves, spatialReference, ringGroups, multi });
}
