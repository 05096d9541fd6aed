import { EQUATORIAL_RADIUS, FLATTENING } from '../../core/ellipsoid.js';
import type { Extent } from '../../core/positions.js';
import type { StepRecord } from './datums/step-record.js';

/** The figure of the Earth that a datum uses. */
export interface Ellipsoid {
  /** Metres. */
  readonly semiMajorAxis: number;
  /** 0 for a sphere. */
  readonly flattening: number;
}

/** The unit of a reference's coordinates. */
export interface Unit {
  readonly name: string;
  readonly type: 'linear' | 'angular';
  /** Metres in a linear unit, degrees in an angular one. */
  readonly factor: number;
}

/** Changes the x, y, z triple at `at` in place. It writes NaN where there is no answer. */
export type Operation = (coords: Float64Array, at: number) => void;

/** An operation and the one that undoes it. */
export interface Reversible {
  forward: Operation;
  inverse: Operation;
}

/** What is known of a loaded horizontal system. */
export interface Definition {
  /** 0 where the system has no code. */
  wkid: number;
  /** Equal for systems that give equal coordinates. */
  identity: string;
  name: string;
  ellipsoid: Ellipsoid;
  unit: Unit;
  area: Extent | null;
  /** The code of the datum's main geographic system, or a text. One that starts with `?` names only an ellipsoid. */
  datum: number | string;
  /** Forward is from degrees east of Greenwich and north, on the system's own datum. Null if it is just that. */
  projection: Reversible | null;
  /** The vertical part of a compound or three-dimensional system. */
  verticalWkid?: number;
  /** The shift that the system's own text states. */
  toWgs84?: StepRecord;
}

/** What is known of a loaded vertical system. */
export interface VerticalDefinition {
  wkid: number;
  name: string;
  unit: Unit;
  /** -1 for depths. */
  direction: 1 | -1;
  /** Equal for systems that measure from the same surface. */
  datum: string;
  /** For heights above an ellipsoid, its horizontal datum. Otherwise 0. */
  ellipsoidOf: number;
}

export const WGS84_ELLIPSOID: Ellipsoid = { semiMajorAxis: EQUATORIAL_RADIUS, flattening: FLATTENING };
export const METRE: Unit = { name: 'metre', type: 'linear', factor: 1 };
export const DEGREE: Unit = { name: 'degree', type: 'angular', factor: 1 };
