import { parseJson, parseObject } from '../core/json-value.js';
import { checkPosition, parsePositions, type PositionsInput } from '../core/positions.js';
import { SceneError, invalid } from '../core/scene-error.js';
import type { TimeInput } from '../core/time/parse-time.js';
import { parseDuration } from '../core/units.js';
import type { SpatialReference } from '../geometry/crs/spatial-reference.js';
import { Geometry, Polyline, type AnyGeometry, type GeometryInput } from '../geometry/shapes/index.js';
import type { Curve } from './curve-between.js';
import type { Properties } from './fields.js';
import { oneOf } from './members.js';
import type { GraphicSymbol } from './symbols/parse-symbol.js';

/** What an `animation` may change for one frame. */
export interface AnimatedStyle {
  color?: string;
  opacity?: number;
  width?: number;
  size?: number;
  dashOffset?: number;
}

/** Called each frame with the view's time and the wall-clock milliseconds since it was set. */
export type GraphicAnimation = (currentTime: number, elapsedTime: number) => AnimatedStyle | null | undefined;
export type TimeFilter = (time: number) => boolean;
const PLACEMENTS = ['auto', 'draped-billboarded', 'draped-flat', 'absolute', 'relative', 'relative-to-scene'] as const;
/** How heights are read: `auto` is `absolute` where the geometry has heights, else draped. */
export type SurfacePlacement = (typeof PLACEMENTS)[number];
export type { GeometryInput };
export type TimesInput = ArrayLike<TimeInput> | readonly (readonly TimeInput[])[] | string;

/** The fields of a `Graphic`. Null or undefined gives a field its default. */
export interface GraphicInit {
  id?: string | number | null;
  geometry?: GeometryInput | null;
  /** Short for a line's geometry. */
  points?: PositionsInput | null;
  /** Copied, so later writes go through `graphic.properties`. */
  properties?: object | null;
  symbol?: GraphicSymbol | string | null;
  curve?: Curve | 'loxodrome' | null;
  surfacePlacement?: SurfacePlacement | null;
  extruded?: boolean | null;
  start?: TimeInput | null;
  end?: TimeInput | null;
  times?: TimesInput | null;
  trail?: number | string | null;
  isVisibleAt?: TimeFilter | null;
  animation?: GraphicAnimation | null;
  visible?: boolean | null;
  selected?: boolean | null;
  zIndex?: number | null;
}

export function parseId(value: unknown): string | number {
  if (typeof value === 'string' || Number.isFinite(value)) return value as string | number;
  throw invalid(value, 'an id (text or a number)');
}

export function parseProperties(value: unknown): Properties {
  return { ...parseObject(value, 'an object') };
}

/** Milliseconds, or Infinity for `all`. */
export function parseTrail(value: unknown): number {
  if (value === Infinity || (typeof value === 'string' && /^\s*(all|infinity)\s*$/i.test(value))) return Infinity;
  const duration = parseDuration(value);
  if (duration < 0) throw invalid(value, 'a duration of zero or more, or "all"');
  return duration;
}

export function parseSurfacePlacement(value: unknown): SurfacePlacement {
  return oneOf(...PLACEMENTS)(value);
}

export function parseFlag(value: unknown): boolean {
  if (value === true || value === 1 || value === '' || value === 'true') return true;
  if (value === false || value === 0 || value === 'false') return false;
  throw invalid(value, 'true or false');
}

export function parseCallback<T>(value: unknown): T {
  if (typeof value !== 'function') throw invalid(value, 'a function');
  return value as T;
}

/** A line through positions, which are longitudes and latitudes unless a `spatialReference` is given. */
export function lineThrough(points: unknown, spatialReference?: SpatialReference): Polyline {
  const { coords, hasHeights } = parsePositions(points, !spatialReference);
  return Polyline.fromCoords(coords === points ? coords.slice() : coords, { hasZ: hasHeights, spatialReference });
}

export function isWgs84(geometry: Geometry): boolean {
  return geometry.spatialReference?.wkid === 4326 && !geometry.spatialReference.verticalWkid;
}

/** A geometry that has a place on the Earth. */
export function parseGeometry(value: unknown): AnyGeometry {
  const geometry = value instanceof Geometry ? (value as AnyGeometry) : Geometry.from(value as object);
  if (!geometry.spatialReference) {
    throw new SceneError('spatial-reference', 'a geometry in a local plane has no place on the Earth');
  }
  if (geometry.type === 'point') {
    if (Math.abs(geometry.y) > 90.000001 && isWgs84(geometry)) checkPosition(geometry.x, geometry.y, 0);
  } else if (isWgs84(geometry)) {
    const { coords } = geometry;
    for (let i = 0; i < coords.length; i += 3) {
      // Published outlines overshoot a pole by a rounding error.
      if (!(Math.abs(coords[i + 1]) <= 90.000001)) checkPosition(coords[i], coords[i + 1], coords[i + 2]);
    }
  }
  return geometry;
}

/** GeoJSON's edges are straight in longitude and latitude, and borders along parallels depend on it. */
export function isGeoJSONArea(value: unknown): boolean {
  if (typeof value === 'string') return /^\s*\{/.test(value) && isGeoJSONArea(parseJson(value));
  const { type, geometry, geometries } = (value ?? {}) as { type?: unknown; geometry?: unknown; geometries?: unknown };
  if (type === 'Feature') return isGeoJSONArea(geometry);
  if (type === 'GeometryCollection') return Array.isArray(geometries) && geometries.some(isGeoJSONArea);
  return type === 'Polygon' || type === 'MultiPolygon';
}

export const sameGeometry = (a: Geometry | null, b: Geometry | null): boolean => (a ? a.equals(b) : !b);
